package store

import (
	"cmp"
	"database/sql"
	"errors"
	"fmt"
	"strings"

	"pstt-script/core"
)

// Add stores runs, all or none. A run that is there already only gains labels.
func (s *Store) Add(runs []Run) error {
	_, err := s.Merge(runs)
	return err
}

// Merge is Add that describes each repeatable run for which the store already has another result.
func (s *Store) Merge(runs []Run) (conflicts []string, err error) {
	if len(runs) == 0 {
		return nil, nil
	}
	err = s.transact(func(tx *sql.Tx) error {
		w := &writer{tx: tx, statements: map[string]*sql.Stmt{}, setups: map[string]int64{}}
		for _, run := range runs {
			if known := w.add(run); known != 0 && w.disputes(known, run) {
				conflicts = append(conflicts, fmt.Sprintf("run %d of %q on %s (seed %d) should be the same "+
					"everywhere, but came back with %s, and %s keeps another result",
					run.Labels[0].Run, run.Labels[0].Algorithm, run.Setup.School, run.Seed, run.summary(), s.path))
			}
		}
		return w.err
	})
	return conflicts, s.explain(err)
}

func (w *writer) disputes(id int64, run Run) bool {
	return run.Details != nil && run.Setup.Budget.Seconds == 0 &&
		w.find(`SELECT id FROM outcomes JOIN timetables ON outcome = id
		WHERE id = ? AND (hard, soft, penalty, evaluations, timetable) <> (?, ?, ?, ?, ?)`,
			id, run.End.Hard, run.End.Soft, run.End.Penalty, run.End.Evaluations, run.Details.Timetable) != 0
}

// CheckWritable finds out, before any work is done, whether Add will be allowed. It changes nothing.
func (s *Store) CheckWritable() error {
	errDone := errors.New("done")
	err := s.transact(func(tx *sql.Tx) error {
		_, err := tx.Exec(fmt.Sprint("PRAGMA application_id = ", applicationID))
		return cmp.Or(err, errDone)
	})
	if errors.Is(err, errDone) {
		return nil
	}
	return s.explain(err)
}

// A writer keeps its first error, and does nothing after it.
type writer struct {
	tx         *sql.Tx
	statements map[string]*sql.Stmt
	setups     map[string]int64
	err        error
}

func (w *writer) prepared(query string) *sql.Stmt {
	if w.statements[query] == nil && w.err == nil {
		w.statements[query], w.err = w.tx.Prepare(query)
	}
	return w.statements[query]
}

// insert adds a row, unless its key is taken, and returns its id or 0.
func (w *writer) insert(table string, values ...any) (id int64) {
	statement := w.prepared("INSERT INTO " + table + " VALUES (?" + strings.Repeat(",?",
		len(values)-1) + ") ON CONFLICT DO NOTHING")
	if w.err != nil {
		return 0
	}
	var result sql.Result
	result, w.err = statement.Exec(values...)
	if w.err != nil {
		return 0
	}
	if added, _ := result.RowsAffected(); added > 0 {
		id, w.err = result.LastInsertId()
	}
	return id
}

// find returns the id that a query selects, or 0.
func (w *writer) find(query string, args ...any) (id int64) {
	if statement := w.prepared(query); w.err == nil {
		w.err = statement.QueryRow(args...).Scan(&id)
		if errors.Is(w.err, sql.ErrNoRows) {
			w.err = nil
		}
	}
	return id
}

func orNull[T comparable](value T) sql.Null[T] {
	var zero T
	return sql.Null[T]{V: value, Valid: value != zero}
}

func (w *writer) setup(s *Setup) int64 {
	if w.setups[s.Fingerprint] == 0 {
		w.insert("setups", nil, s.Fingerprint, s.Version, s.CoreDigest, s.CodeDigest, s.Code, s.School, s.SchoolDigest,
			orNull(s.Budget.Generations), orNull(s.Budget.Evaluations), orNull(s.Budget.Seconds))
		w.setups[s.Fingerprint] = w.find("SELECT id FROM setups WHERE fingerprint = ?", s.Fingerprint)
	}
	return w.setups[s.Fingerprint]
}

// add returns the id that the run had before, or 0.
func (w *writer) add(run Run) (known int64) {
	setup := w.setup(run.Setup)
	id := w.find("SELECT id FROM outcomes WHERE setup = ? AND seed = ?", setup, run.Seed)
	known = id
	if id == 0 && run.Details != nil {
		end := run.End
		feasible := [3]any{}
		if f := run.Feasible; f != nil {
			feasible = [3]any{f.Evaluations, f.Generation, f.Seconds}
		}
		id = w.insert("outcomes", nil, setup, run.Seed, end.Hard, end.Soft, end.Penalty, end.Evaluations,
			end.Generation, end.Seconds,
			feasible[0], feasible[1], feasible[2], run.Finished)
		w.details(id, run.Details)
	}
	for _, label := range run.Labels {
		if id != 0 {
			w.insert("labels", id, label.Algorithm, label.Run, label.MasterSeed)
		}
	}
	return known
}

func (w *writer) details(id int64, d *core.Details) {
	w.insert("timetables", id, d.Timetable)
	for i, v := range d.Violations {
		w.insert("violations", id, i, v.Constraint, v.Type, v.Hard, v.Count)
	}
	for i, m := range d.Trace {
		w.insert("trace", id, i, m.Evaluations, m.Generation, m.Seconds, m.Hard, m.Soft, m.Penalty)
	}
	for i, c := range d.Climbers {
		w.insert("climbers", id, i, c.Name, c.Attempts, c.Successes)
	}
	for i, s := range d.Samples {
		w.insert("samples", id, i, s.Name, s.Evaluations, s.Generation, sql.Null[float64]{
			V: s.Number, Valid: s.JSON == "",
		}, orNull(s.JSON))
	}
}
