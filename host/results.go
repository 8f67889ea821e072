package host

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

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
	// Tables names the tables to print in place of the list, and Plot a kind of plot to draw.
	Tables []string
	Plot   string
	// Settings are NAME=VALUE for the arguments of the one table or plot, and Output is the file for it.
	Settings []string
	Output   string
	// Report is a file for the standard report.
	Report string
	// Schools are those of the runs, whose best known costs the tables then show.
	Schools []string
}

// Results lists, analyses, merges or exports stored runs. If stores disagree on a repeatable run, it lists
// each result, merges none of them, and returns an error.
func (h *Host) Results(ctx context.Context, o ResultsOptions) error {
	h = h.withStreams()
	exporting := o.Code || o.Timetable.School != ""
	if o.Merge != "" && (exporting || len(o.Where) > 0 || o.Latest) || o.Code && o.Timetable.School != "" {
		return script.Usagef(
			"--merge, --code and --timetable exclude each other, and --merge takes no --where or --latest")
	}
	if err := checkConditions(o.Where); err != nil {
		return err
	}
	if err := o.checkShowing(); err != nil {
		return err
	}
	if o.shows() {
		return h.showResults(ctx, o)
	}
	err := h.listResults(ctx, o)
	if err != nil && ctx.Err() != nil {
		return ErrInterrupted
	}
	return err
}

// listResults is Results for all that needs no script.
func (h *Host) listResults(ctx context.Context, o ResultsOptions) error {
	opener := store.Opener{
		Context: func() context.Context { return ctx },
		Say:     func(message string) { fmt.Fprintln(h.Err, message) },
	}
	var stores []*store.Store
	defer func() {
		for _, s := range stores {
			_ = s.Close() // Whatever was written is committed.
		}
	}()
	for _, path := range o.Stores {
		s, err := opener.OpenExisting(path)
		if err != nil {
			return err
		}
		stores = append(stores, s)
	}
	// The target is opened last, so that bad input creates nothing, and comes first in the union.
	if o.Merge != "" {
		s, err := opener.Open(o.Merge)
		if err != nil {
			return err
		}
		stores = slices.Insert(stores, 0, s)
	}
	var union store.Union
	for _, s := range stores {
		if err := union.Include(s); err != nil {
			return err
		}
	}
	if union.Retimed > 0 {
		warn(h.Err, []string{retimedWarning(union.Retimed)})
	}
	rows, err := chosenRows(&union, o.Latest, o.Where)
	if err != nil {
		return err
	}
	outcome := "each result has a row"
	switch {
	case o.Merge != "":
		outcome = "those were not merged"
		err = h.merge(&union, stores[0])
	case o.Code:
		err = h.writeCode(rows)
	case o.Timetable.School != "":
		err = h.writeTimetable(rows, o.Timetable)
	default:
		format := cmp.Or(o.Format, table.Terminal)
		h.warnOfVersions(rows)
		if len(rows) == 0 && len(union.Members) > 0 {
			fmt.Fprintf(h.Err, "warning: none of %s matches --where\n", countOfRuns(len(union.Members)))
		}
		t := tableOfRows(rows, format == table.CSV || format == table.JSON)
		warn(h.Err, t.Warnings(format))
		err = t.Write(h.Out, format)
	}
	return errors.Join(err, conflictError(union.Conflicts, outcome))
}

func retimedWarning(runs int) string {
	return countOfRuns(runs) + " under a time budget ended differently in a later store; the first result is kept"
}

func (h *Host) merge(union *store.Union, into *store.Store) error {
	added, err := union.CopyTo(into)
	if err == nil {
		_, err = fmt.Fprintf(h.Out, "%s added to %s\n", countOfRuns(added), into.Path())
	}
	return err
}

func conflictError(conflicts []string, outcome string) error {
	const shown = 10
	if len(conflicts) == 0 {
		return nil
	}
	if len(conflicts) > shown {
		conflicts = append(conflicts[:shown:shown], fmt.Sprintf("… and %d more", len(conflicts)-shown))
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
	details, err := row.Details()
	if err != nil {
		return err
	}
	solution, err := school.ParseCompact(details.Timetable)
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
