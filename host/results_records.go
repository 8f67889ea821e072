package host

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"pstt-script/builtins"
	"pstt-script/core"
	"pstt-script/host/internal/store"
)

// loadResults serves the builtin load_results. The stores stay open until the session ends, since records read
// their details from them.
func (s *session) loadResults(paths, where []string, latest bool) ([]core.Record, error) {
	if len(paths) == 0 {
		paths = []string{cmp.Or(s.storePath, DefaultStore)}
	}
	var union store.Union
	for _, path := range paths {
		opened, err := s.openToRead(path)
		if err != nil {
			return nil, err
		}
		s.opened = append(s.opened, opened)
		if err := union.Include(opened); err != nil {
			return nil, err
		}
	}
	if union.Retimed > 0 {
		s.warn(retimedWarning(union.Retimed))
	}
	rows, err := chosenRows(&union, latest, where)
	if err != nil {
		// The fault is the script's, and not that of the command line.
		return nil, errors.New(strings.TrimPrefix(err.Error(), "--"))
	}
	if slices.ContainsFunc(rows, func(row storedRow) bool { return row.Disputed }) {
		return nil, conflictError(union.Conflicts, "neither result can be used")
	}
	if len(rows) == 0 && len(union.Members) > 0 {
		return nil, fmt.Errorf("none of %s matches %s", countOfRuns(len(union.Members)), strings.Join(where, ", "))
	}
	return recordsOf(rows), nil
}

// opener makes stores tell the user of a wait, and end it with the session.
func (s *session) opener() store.Opener {
	return store.Opener{
		Context: func() context.Context { return s.ctx },
		Say:     func(message string) { s.console.Printf("%s\n", message) },
	}
}

func (s *session) openToRead(path string) (*store.Store, error) {
	if s.snapshot == nil {
		return s.opener().OpenExisting(path)
	}
	snapshot, err := s.snapshot(path)
	if err != nil {
		return nil, err
	}
	return store.OpenSnapshot(path, snapshot)
}

func (s *session) closeOpened() {
	for _, opened := range s.opened {
		_ = opened.Close() // It was only read.
	}
	s.opened = nil
}

// recordsOf returns stored runs as scripts see them, by school, algorithm and number.
func recordsOf(rows []storedRow) []core.Record {
	algorithms := algorithmNames(rows)
	schools := schoolNames(rows)
	version := Version()
	records := make([]core.Record, len(rows))
	for i, row := range rows {
		otherBuild := row.Setup.CoreDigest != builtins.SourceDigest() || row.Setup.Version != version
		records[i] = core.Record{
			Algorithm: algorithms[i],
			School:    schools[i],
			Run:       row.Run,
			Seed:      row.Seed,
			End:       row.End,
			Feasible:  row.Feasible,
			Origin:    row.Setup.Origin(&row.Outcome, row.MasterSeed, otherBuild),
			Details:   row.Details,
		}
	}
	slices.SortStableFunc(records, func(a, b core.Record) int {
		return cmp.Or(cmp.Compare(a.School, b.School), cmp.Compare(a.Algorithm, b.Algorithm), cmp.Compare(a.Run, b.Run))
	})
	return records
}

// schoolNames names the school of each row. Different schools of one name are told apart by their digests.
func schoolNames(rows []storedRow) []string {
	digests := map[string]string{}
	shared := map[string]bool{}
	for _, row := range rows {
		name := row.Setup.School
		digests[name] = cmp.Or(digests[name], row.Setup.SchoolDigest)
		shared[name] = shared[name] || digests[name] != row.Setup.SchoolDigest
	}
	names := make([]string, len(rows))
	for i, row := range rows {
		names[i] = row.Setup.School
		if shared[names[i]] {
			names[i] += fmt.Sprintf(" (%.8s)", row.Setup.SchoolDigest)
		}
	}
	return names
}

// An aspect is a way in which runs of one name on one school may differ.
type aspect struct {
	of func(storedRow) string
	// eachRun says that runs may differ in it and still be one sample, as long as no run is there twice.
	eachRun bool
}

// algorithmNames names the algorithm of each row. Where the runs of one name on some school are no one sample,
// the name says on all schools how they differ.
func algorithmNames(rows []storedRow) []string {
	code := codeOfJobs(rows)
	aspects := []aspect{
		{of: func(r storedRow) string { return r.Setup.Budget.String() }},
		{of: func(r storedRow) string { return fmt.Sprint("seed ", r.MasterSeed) }},
		{of: func(r storedRow) string { return fmt.Sprintf("code %.8s", code[r.Setup.CodeDigest]) }},
		{of: storedRow.observation},
		{of: func(r storedRow) string { return fmt.Sprintf("core %.8s", r.Setup.CoreDigest) }, eachRun: true},
		{of: func(r storedRow) string { return fmt.Sprintf("fingerprint %.8s", r.Setup.Fingerprint) }, eachRun: true},
	}
	type group struct {
		algorithm, differences, school, schoolDigest string
		run                                          int
	}
	differences := make([][]string, len(rows))
	for _, a := range aspects {
		seen := map[group]string{}
		splits := map[string]bool{}
		for i, row := range rows {
			g := group{row.Algorithm, strings.Join(differences[i], ", "), row.Setup.School, row.Setup.SchoolDigest, 0}
			if a.eachRun {
				g.run = row.Run
			}
			value := a.of(row)
			seen[g] = cmp.Or(seen[g], value)
			splits[row.Algorithm] = splits[row.Algorithm] || seen[g] != value
		}
		for i, row := range rows {
			if splits[row.Algorithm] {
				differences[i] = append(differences[i], a.of(row))
			}
		}
	}
	names := make([]string, len(rows))
	for i, row := range rows {
		names[i] = row.Algorithm
		if differences[i] != nil {
			names[i] += " (" + strings.Join(differences[i], ", ") + ")"
		}
	}
	return names
}

func (r storedRow) observation() string {
	if r.Setup.Observed {
		return "observed"
	}
	return "unobserved"
}

// codeOfJobs maps each digest of code to the first one that did the same job. They differ only in the library.
func codeOfJobs(rows []storedRow) map[string]string {
	code := map[string]string{}
	ofJob := map[string]string{}
	for _, row := range rows {
		own := row.Setup.CodeDigest
		code[own] = cmp.Or(code[own], ofJob[row.Setup.Job], own)
		if row.Setup.Job != "" {
			ofJob[row.Setup.Job] = cmp.Or(ofJob[row.Setup.Job], code[own])
		}
	}
	return code
}
