package store

import (
	"database/sql"
	"errors"
	"fmt"
	"strings"
	"time"

	"pstt-script/core"
)

// add stores runs, all or none, and describes each repeatable run for which the file has another result. It returns
// errBusy if the file stays locked for longer than its patience.
func (f *file) add(runs []Run, patience time.Duration) (conflicts []string, err error) {
	err = f.write(patience, func(tx *sql.Tx) error {
		conflicts = nil
		w := &writer{tx: tx, statements: map[string]*sql.Stmt{}, setups: map[string]int64{}}
		for _, run := range runs {
			known := w.add(run)
			if known != 0 && w.disputes(known, run) {
				conflicts = append(conflicts, fmt.Sprintf(
					"%s should be the same everywhere, but came back with %s, and %s keeps another result",
					run.name(run.Setup), run.summary(), f.path))
			}
		}
		return w.err
	})
	return conflicts, err
}

// A writer keeps its first error, and does nothing after it.
type writer struct {
	tx *sql.Tx
	// statements are keyed by their text or, for an insertion, by its table.
	statements map[string]*sql.Stmt
	setups     map[string]int64
	err        error
}

// insert adds a row, unless its key is taken, and returns its id or 0.
func (w *writer) insert(table string, columns []column) (id int64) {
	if w.statements[table] == nil && w.err == nil {
		w.statements[table], w.err = w.tx.Prepare(insertion(table, columns))
	}
	if w.err != nil {
		return 0
	}
	values := make([]any, len(columns))
	for i, c := range columns {
		values[i] = c.field.stored()
	}
	var result sql.Result
	result, w.err = w.statements[table].Exec(values...)
	if w.err != nil {
		return 0
	}
	if added, _ := result.RowsAffected(); added > 0 {
		id, w.err = result.LastInsertId()
	}
	return id
}

func insertion(table string, columns []column) string {
	names := make([]string, len(columns))
	for i, c := range columns {
		names[i] = c.name
	}
	return fmt.Sprintf("INSERT INTO %s (%s) VALUES (?%s) ON CONFLICT DO NOTHING",
		table, strings.Join(names, ", "), strings.Repeat(", ?", len(columns)-1))
}

// find returns the id that a query selects, or 0.
func (w *writer) find(query string, args ...any) (id int64) {
	if w.statements[query] == nil && w.err == nil {
		w.statements[query], w.err = w.tx.Prepare(query)
	}
	if w.err != nil {
		return 0
	}
	err := w.statements[query].QueryRow(args...).Scan(&id)
	if !errors.Is(err, sql.ErrNoRows) {
		w.err = err
	}
	return id
}

func (w *writer) disputes(id int64, run Run) bool {
	if run.Details == nil || run.Setup.Budget.Seconds > 0 {
		return false
	}
	const differing = `SELECT id FROM outcomes JOIN timetables ON outcome = id
		WHERE id = ? AND (hard, soft, penalty, evaluations, timetable) <> (?, ?, ?, ?, ?)`
	end := run.End
	return w.find(differing, id, end.Hard, end.Soft, end.Penalty, end.Evaluations, run.Details.Timetable) != 0
}

func (w *writer) setup(s *Setup) int64 {
	if w.setups[s.Fingerprint] == 0 {
		w.insert("setups", new(checksum).seal(setupColumns(s)))
		w.setups[s.Fingerprint] = w.find("SELECT id FROM setups WHERE fingerprint = ?", s.Fingerprint)
	}
	return w.setups[s.Fingerprint]
}

// add returns the id that the run had before, or 0.
func (w *writer) add(run Run) (known int64) {
	setup := w.setup(run.Setup)
	known = w.find("SELECT id FROM outcomes WHERE setup = ? AND seed = ?", setup, run.Seed)
	id := known
	if id == 0 && run.Details != nil {
		row := outcomeRow{Outcome: run.Outcome, setup: setup, isFeasible: run.Feasible != nil}
		if row.isFeasible {
			row.feasible = *run.Feasible
		}
		id = w.insert("outcomes", new(checksum).seal(row.columns()))
		w.details(id, run.Details)
	}
	if id != 0 {
		for _, label := range run.Labels {
			w.insert("labels", new(checksum).seal(labelColumns(&id, &label)))
		}
	}
	return known
}

func (w *writer) details(id int64, d *core.Details) {
	var sum checksum
	violationList.write(w, id, &sum, d.Violations)
	traceList.write(w, id, &sum, d.Trace)
	climberList.write(w, id, &sum, d.Climbers)
	sampleList.write(w, id, &sum, d.Samples)
	w.insert("timetables", sum.seal(timetableColumns(&id, d)))
}

func (l list[T]) write(w *writer, outcome int64, sum *checksum, items []T) {
	for position := range items {
		columns := l.columns(&items[position])
		sum.add(columns)
		w.insert(l.table, append(columns, plain("outcome", &outcome), plain("position", &position)))
	}
}
