package store

import (
	"database/sql"
	"errors"

	"pstt-script/core"
)

// query returns a value for each row. fields lists where in the value a row's columns go.
func query[T any](s *Store, text string, fields func(*T) []any, args ...any) ([]T, error) {
	rows, err := s.db.Query(text, args...)
	if err != nil {
		return nil, s.explain(err)
	}
	defer rows.Close()
	var values []T
	for rows.Next() {
		values = append(values, *new(T))
		if err := rows.Scan(fields(&values[len(values)-1])...); err != nil {
			return nil, s.explain(err)
		}
	}
	return values, s.explain(rows.Err())
}

// Setups lists the setups in the order in which they were first stored.
func (s *Store) Setups() ([]Setup, error) {
	return query(s, `SELECT fingerprint, version, core_digest, code_digest, code, school, school_digest,
		ifnull(max_generations, 0), ifnull(max_evaluations, 0), ifnull(max_seconds, 0) FROM setups ORDER BY id`,
		func(u *Setup) []any {
			return []any{
				&u.Fingerprint, &u.Version, &u.CoreDigest, &u.CodeDigest, &u.Code, &u.School, &u.SchoolDigest,
				&u.Budget.Generations, &u.Budget.Evaluations, &u.Budget.Seconds,
			}
		})
}

// Outcomes lists the runs of the setup with a fingerprint, by seed.
func (s *Store) Outcomes(fingerprint string) ([]Outcome, error) {
	type row struct {
		Outcome
		label      Label
		feasibleAt sql.NullInt64
		feasible   core.Moment
	}
	rows, err := query(s,
		`SELECT outcome, seed, hard, soft, penalty, evaluations, generations, seconds, evaluations_to_feasible,
		ifnull(generations_to_feasible, 0), ifnull(seconds_to_feasible, 0), finished, algorithm, run, master_seed
		FROM setups JOIN outcomes ON setup = setups.id JOIN labels ON outcome = outcomes.id
		WHERE fingerprint = ? ORDER BY seed`,
		func(r *row) []any {
			return []any{
				&r.id, &r.Seed, &r.End.Hard, &r.End.Soft, &r.End.Penalty, &r.End.Evaluations, &r.End.Generation,
				&r.End.Seconds, &r.feasibleAt,
				&r.feasible.Generation, &r.feasible.Seconds, &r.Finished, &r.label.Algorithm,
				&r.label.Run, &r.label.MasterSeed,
			}
		}, fingerprint)
	var outcomes []Outcome
	for _, r := range rows {
		if len(outcomes) == 0 || outcomes[len(outcomes)-1].id != r.id {
			if r.feasibleAt.Valid {
				r.Feasible = &core.Moment{
					Evaluations: r.feasibleAt.Int64, Generation: r.feasible.Generation, Seconds: r.feasible.Seconds,
				}
			}
			outcomes = append(outcomes, r.Outcome)
		}
		last := &outcomes[len(outcomes)-1]
		last.Labels = append(last.Labels, r.label)
	}
	return outcomes, err
}

// Details returns a function that reads the rest of one of the store's outcomes.
func (s *Store) Details(o *Outcome) func() (*core.Details, error) {
	id := o.id
	return func() (*core.Details, error) { return s.details(id) }
}

func (s *Store) details(id int64) (*core.Details, error) {
	const which = " WHERE outcome = ? ORDER BY position"
	var d core.Details
	var errs [5]error
	errs[0] = s.explain(s.db.QueryRow("SELECT timetable FROM timetables WHERE outcome = ?", id).Scan(&d.Timetable))
	d.Violations, errs[1] = query(s, "SELECT name, type, is_hard, count FROM violations"+which,
		func(v *core.Violation) []any { return []any{&v.Constraint, &v.Type, &v.Hard, &v.Count} }, id)
	d.Trace, errs[2] = query(s, "SELECT evaluations, generation, seconds, hard, soft, penalty FROM trace"+which,
		func(m *core.Moment) []any {
			return []any{&m.Evaluations, &m.Generation, &m.Seconds, &m.Hard, &m.Soft, &m.Penalty}
		}, id)
	d.Climbers, errs[3] = query(s, "SELECT name, attempts, successes FROM climbers"+which,
		func(c *core.ClimberCount) []any { return []any{&c.Name, &c.Attempts, &c.Successes} }, id)
	d.Samples, errs[4] = query(s,
		"SELECT name, evaluations, generation, ifnull(number, 0), ifnull(json, '') FROM samples"+which,
		func(m *core.Sample) []any { return []any{&m.Name, &m.Evaluations, &m.Generation, &m.Number, &m.JSON} }, id)
	return &d, errors.Join(errs[:]...)
}
