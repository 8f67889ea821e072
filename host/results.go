package host

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"pstt-script/core/suggest"
	"pstt-script/core/table"
	"pstt-script/host/internal/script"
	"pstt-script/host/internal/store"
)

// ResultsOptions say what to do with the union of some result stores. By default it is listed.
type ResultsOptions struct {
	// Stores are the files to read.
	Stores []string
	// Format is how the list prints; by default for a terminal.
	Format table.Format
	// Where keeps the rows that match each COLUMN=VALUE. The start of a digest will do.
	Where []string
	// Latest keeps, of an algorithm that has run in several versions on a school, the one that ran last.
	Latest bool
	// Merge is a store to copy the runs into.
	Merge string
	// Code asks for the code of the one algorithm that Where leaves.
	Code bool
	// Timetable, if it names a school, asks for the best timetable of the one run that Where leaves.
	Timetable SchoolOptions
}

// Results lists, merges or exports stored runs. If stores disagree on a repeatable run, it lists
// each result, merges none of them, and returns an error.
func (h *Host) Results(_ context.Context, o ResultsOptions) error {
	exporting := o.Code || o.Timetable.School != ""
	if o.Merge != "" && (exporting || len(o.Where) > 0 || o.Latest) || o.Code && o.Timetable.School != "" {
		return script.Usagef(
			"--merge, --code and --timetable exclude each other, and --merge takes no --where or --latest")
	}
	keep, err := rowFilter(o.Where)
	if err != nil {
		return err
	}
	var stores []*store.Store
	defer func() {
		for _, s := range stores {
			_ = s.Close() // Whatever was written is committed.
		}
	}()
	var union store.Union
	include := func(open func(string) (*store.Store, error), path string) error {
		s, err := open(path)
		if err != nil {
			return err
		}
		stores = append(stores, s)
		return union.Include(s)
	}
	if o.Merge != "" {
		if err := store.CheckExisting(o.Stores); err != nil {
			return err
		}
		if err := include(store.Open, o.Merge); err != nil {
			return err
		}
	}
	for _, path := range o.Stores {
		if err := include(store.OpenExisting, path); err != nil {
			return err
		}
	}
	if union.Retimed > 0 {
		fmt.Fprintf(h.Err, "warning: %s under a time budget ended differently in a later store; "+
			"the first result is kept\n", countOfRuns(union.Retimed))
	}
	rows := storedRows(&union)
	if o.Latest {
		rows = latestRows(rows)
	}
	rows = slices.DeleteFunc(rows, func(row storedRow) bool { return !keep(row) })
	switch {
	case o.Merge != "":
		err = h.merge(&union, stores[0])
	case o.Code:
		err = h.writeCode(rows)
	case exporting:
		err = h.writeTimetable(rows, o.Timetable)
	default:
		format := cmp.Or(o.Format, table.Terminal)
		h.warnOfVersions(rows)
		if len(rows) == 0 && len(union.Members) > 0 {
			fmt.Fprintf(h.Err, "warning: none of %s matches --where\n", countOfRuns(len(union.Members)))
		}
		err = tableOfRows(rows, format == table.CSV || format == table.JSON).Write(h.Out, format)
	}
	return errors.Join(err, conflictError(union.Conflicts, o.Merge != ""))
}

func (h *Host) merge(union *store.Union, into *store.Store) error {
	added, err := union.CopyTo(into)
	if err == nil {
		_, err = fmt.Fprintf(h.Out, "%s added to %s\n", countOfRuns(added), into.Path())
	}
	return err
}

func conflictError(conflicts []string, merging bool) error {
	const shown = 10
	if len(conflicts) == 0 {
		return nil
	}
	if len(conflicts) > shown {
		conflicts = append(conflicts[:shown:shown], fmt.Sprintf("… and %d more", len(conflicts)-shown))
	}
	outcome := "each result has a row"
	if merging {
		outcome = "those were not merged"
	}
	return fmt.Errorf("the stores are in conflict over runs that should be the same everywhere; %s:\n  %s",
		outcome, strings.Join(conflicts, "\n  "))
}

func (h *Host) writeCode(rows []storedRow) error {
	err := checkOne(rows, func(a, b storedRow) bool {
		return a.Setup.CodeDigest == b.Setup.CodeDigest
	})
	if err != nil {
		return fmt.Errorf("--code: %w", err)
	}
	_, err = io.WriteString(h.Out, rows[0].Setup.Code+"\n")
	return err
}

func (h *Host) writeTimetable(rows []storedRow, o SchoolOptions) error {
	if err := checkOne(rows, func(a, b storedRow) bool { return a.Member == b.Member }); err != nil {
		return fmt.Errorf("--timetable: %w", err)
	}
	row := rows[0]
	school, err := o.open()
	if err != nil {
		return err
	}
	compact, err := row.Timetable()
	if err != nil {
		return err
	}
	solution, err := school.ParseCompact(compact)
	if err != nil {
		return fmt.Errorf("%s: %w", o.School, err)
	}
	if school.Digest() != row.Setup.SchoolDigest {
		fmt.Fprintf(h.Err, "warning: %s is not the school of that run in every respect, so the costs may differ\n",
			o.School)
	}
	data, err := solution.Encode(fmt.Sprintf("Algorithm %s of pstt-script, seed %d, %s.",
		row.Algorithm, row.Seed, row.Setup.Budget))
	if err == nil {
		_, err = h.Out.Write(data)
	}
	return err
}

// checkOne returns an error, with a way out, unless there are rows and all are alike.
func checkOne(rows []storedRow, alike func(a, b storedRow) bool) error {
	if len(rows) == 0 {
		return errors.New("no stored run matches")
	}
	if i := slices.IndexFunc(rows, func(row storedRow) bool { return !alike(row, rows[0]) }); i >= 0 {
		for _, c := range storedColumns {
			if a := c.cell(rows[0]).String(); a != c.cell(rows[i]).String() {
				return fmt.Errorf("%s match, and they differ; narrow them down, as with --where %s",
					countOfRuns(len(rows)), script.Quote(c.name+"="+a))
			}
		}
	}
	return nil
}

// rowFilter reads conditions of the form COLUMN=VALUE.
func rowFilter(conditions []string) (keep func(storedRow) bool, err error) {
	var names []string
	for _, c := range storedColumns {
		names = append(names, c.name)
	}
	var fails []func(storedRow) bool
	for _, condition := range conditions {
		name, value, ok := strings.Cut(condition, "=")
		i := slices.Index(names, name)
		if !ok {
			return nil, script.Usagef("--where: got %q, want COLUMN=VALUE", condition)
		}
		if i < 0 {
			return nil, script.Usagef("--where: there is no column %q%s", name, suggest.Hint(name, names))
		}
		fails = append(fails, func(row storedRow) bool { return !storedColumns[i].matches(row, value) })
	}
	return func(row storedRow) bool {
		return !slices.ContainsFunc(fails, func(fail func(storedRow) bool) bool { return fail(row) })
	}, nil
}
