package store

import (
	"cmp"
	"fmt"
	"slices"
)

// A Member is a run of a union of stores, with the first store that has it.
type Member struct {
	Setup *Setup
	Outcome
	From *Store
}

// A Union is the runs of several stores, each once.
type Union struct {
	Members []Member
	// Conflicts describes each repeatable run for which two stores have different results.
	Conflicts []string
	index     map[runKey]int
}

type runKey struct {
	fingerprint string
	seed        int64
}

// Include adds the runs of a store. Of two results of a run under a time budget, the first stays.
func (u *Union) Include(s *Store) error {
	setups, err := s.Setups()
	if err != nil {
		return err
	}
	if u.index == nil {
		u.index = map[runKey]int{}
	}
	for i := range setups {
		outcomes, err := s.Outcomes(setups[i].Fingerprint)
		if err != nil {
			return err
		}
		for _, outcome := range outcomes {
			if err := u.include(Member{&setups[i], outcome, s}); err != nil {
				return err
			}
		}
	}
	return nil
}

func (u *Union) include(m Member) error {
	key := runKey{m.Setup.Fingerprint, m.Seed}
	i, known := u.index[key]
	if !known {
		u.index[key], u.Members = len(u.Members), append(u.Members, m)
		return nil
	}
	first := &u.Members[i]
	for _, label := range m.Labels {
		if !slices.Contains(first.Labels, label) {
			first.Labels = append(first.Labels, label)
		}
	}
	if m.Setup.Budget.Seconds > 0 {
		return nil
	}
	a, err := first.result()
	if err != nil {
		return err
	}
	b, err := m.result()
	if err == nil && a != b {
		u.Conflicts = append(u.Conflicts, fmt.Sprintf("run %d of %s on %s (seed %d) has %s in %s, but %s in %s",
			m.Labels[0].Run, m.Labels[0].Algorithm, m.Setup.School, m.Seed, a.summary, first.From.path,
			cmp.Or(map[bool]string{true: "another timetable"}[a.summary == b.summary], b.summary), m.From.path))
	}
	return err
}

// A result is what must be equal between two repetitions of a run.
type result struct{ summary, timetable string }

func (m *Member) result() (r result, err error) {
	r.summary = fmt.Sprintf("hard %d, soft %d, penalty %v after %d evaluations", m.End.Hard, m.End.Soft, m.End.Penalty, m.End.Evaluations)
	err = m.From.db.QueryRow("SELECT timetable FROM timetables WHERE outcome = ?", m.id).Scan(&r.timetable)
	return r, m.From.explain(err)
}

// CopyTo adds the union's runs to a store, and returns how many it lacked. The store must be part
// of the union, so that conflicts with it are known.
func (u *Union) CopyTo(s *Store) (added int, err error) {
	const batchSize = 500
	for members := range slices.Chunk(u.Members, batchSize) {
		runs := make([]Run, len(members))
		for i, m := range members {
			if runs[i] = (Run{Setup: m.Setup, Outcome: m.Outcome}); m.From != s {
				if runs[i].Details, err = m.From.details(m.id); err != nil {
					return added, err
				}
				added++
			}
		}
		if err := s.Add(runs); err != nil {
			return added, err
		}
	}
	return added, nil
}
