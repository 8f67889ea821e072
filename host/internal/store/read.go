package store

import (
	"cmp"
	"database/sql"
	"slices"

	"pstt-script/core"
)

// A reader reads a file of any version, within one transaction.
type reader struct {
	tx      *sql.Tx
	version int
}

// each runs a query, fills some columns with each row, and calls visit after each.
func (r reader) each(columns []column, visit func() error, query string, args ...any) error {
	rows, err := r.tx.Query(query, args...)
	if err != nil {
		return err
	}
	defer rows.Close()
	fields := make([]any, len(columns))
	for i, c := range columns {
		fields[i] = c.field
	}
	for rows.Next() {
		if err := rows.Scan(fields...); err != nil {
			return damaged(err.Error())
		}
		if err := visit(); err != nil {
			return err
		}
	}
	return rows.Err()
}

// Setups lists the setups in the order in which they were first stored.
func (f *file) Setups() (setups []Setup, err error) {
	var setup Setup
	var sum checksum
	own := setupColumns(&setup)
	all := append(slices.Clone(own), sum.column())
	visit := func() error {
		setups = append(setups, setup)
		sum.computed = 0
		return sum.verify(own)
	}
	err = f.read(func(r reader) error {
		setups = nil
		return r.each(all, visit, "SELECT "+selection("setups", all, r.version)+" FROM setups ORDER BY id")
	})
	return setups, err
}

// Outcomes lists the runs of the setup with a fingerprint, by seed.
func (f *file) Outcomes(fingerprint string) (outcomes []Outcome, err error) {
	var row outcomeRow
	var label Label
	var rowSum, labelSum checksum
	ownOfRow := row.columns()
	ownOfLabel := labelColumns(&row.id, &label)
	allOfRow := append(slices.Clone(ownOfRow), rowSum.column())
	allOfLabel := append(slices.Clone(ownOfLabel), labelSum.column())
	visit := func() error {
		if len(outcomes) == 0 || outcomes[len(outcomes)-1].id != row.id {
			outcome := row.Outcome
			outcome.from = f
			if row.isFeasible {
				outcome.Feasible = new(row.feasible)
			}
			outcomes = append(outcomes, outcome)
		}
		last := &outcomes[len(outcomes)-1]
		last.Labels = append(last.Labels, label)
		rowSum.computed = 0
		labelSum.computed = 0
		return cmp.Or(rowSum.verify(ownOfRow), labelSum.verify(ownOfLabel))
	}
	err = f.read(func(r reader) error {
		outcomes = nil
		query := "SELECT " + selection("outcomes", allOfRow, r.version) + ", " +
			selection("labels", allOfLabel, r.version) +
			" FROM setups JOIN outcomes ON setup = setups.id JOIN labels ON outcome = outcomes.id" +
			" WHERE fingerprint = ? ORDER BY seed"
		return r.each(slices.Concat(allOfRow, allOfLabel), visit, query, fingerprint)
	})
	return outcomes, err
}

// ReadDetails reads the rest of an outcome that was read from a store.
func (o *Outcome) ReadDetails() (*core.Details, error) {
	var d core.Details
	err := o.from.read(func(r reader) error {
		d = core.Details{}
		var sum checksum
		err := cmp.Or(
			violationList.read(r, o.id, &sum, &d.Violations),
			traceList.read(r, o.id, &sum, &d.Trace),
			climberList.read(r, o.id, &sum, &d.Climbers),
			sampleList.read(r, o.id, &sum, &d.Samples),
		)
		if err != nil {
			return err
		}
		own := timetableColumns(new(int64), &d)
		if err := r.timetable(o.id, append(slices.Clone(own), sum.column())); err != nil {
			return err
		}
		return sum.verify(own)
	})
	return &d, err
}

// timetable fills some columns with an outcome's row in the table of timetables.
func (r reader) timetable(outcome int64, columns []column) error {
	found := false
	visit := func() error {
		found = true
		return nil
	}
	query := "SELECT " + selection("timetables", columns, r.version) + " FROM timetables WHERE outcome = ?"
	err := r.each(columns, visit, query, outcome)
	if err == nil && !found {
		return damaged("a stored run has no timetable")
	}
	return err
}

func (l list[T]) read(r reader, outcome int64, sum *checksum, items *[]T) error {
	var item T
	columns := l.columns(&item)
	visit := func() error {
		*items = append(*items, item)
		sum.add(columns)
		return nil
	}
	query := "SELECT " + selection(l.table, columns, r.version) + " FROM " + l.table +
		" WHERE outcome = ? ORDER BY position"
	return r.each(columns, visit, query, outcome)
}

// A source is a store, or one of its files.
type source interface {
	Setups() ([]Setup, error)
	Outcomes(fingerprint string) ([]Outcome, error)
}

// wholeRuns reads all that a source holds.
func wholeRuns(from source) ([]Run, error) {
	setups, err := from.Setups()
	if err != nil {
		return nil, err
	}
	var runs []Run
	for i := range setups {
		outcomes, err := from.Outcomes(setups[i].Fingerprint)
		if err != nil {
			return nil, err
		}
		for _, outcome := range outcomes {
			details, err := outcome.ReadDetails()
			if err != nil {
				return nil, err
			}
			runs = append(runs, Run{Setup: &setups[i], Outcome: outcome, Details: details})
		}
	}
	return runs, nil
}
