package store

import (
	"fmt"
	"slices"

	"pstt-script/core"
)

// A Member is a run of a union of stores, with the first store that has it.
type Member struct {
	Setup *Setup
	Outcome
	From *Store
	// Disputed is true if the run is repeatable, and another member has another result for it.
	Disputed bool

	union *Union
}

// A Union is the runs of several stores. Each is there once or, if it is disputed, once for each result.
type Union struct {
	Members []Member
	// Conflicts describes the disputes.
	Conflicts []string
	// Retimed counts the results that were left out because an earlier store has the same run under
	// a time budget, where they may well differ.
	Retimed int
	index   map[runKey][]int
	open    []*Store
}

type runKey struct {
	fingerprint string
	seed        int64
}

// Include adds the runs of a store.
func (u *Union) Include(s *Store) error {
	defer s.main.release()
	setups, err := s.Setups()
	if err != nil {
		return err
	}
	if u.index == nil {
		u.index = map[runKey][]int{}
	}
	for i := range setups {
		outcomes, err := s.Outcomes(setups[i].Fingerprint)
		if err != nil {
			return err
		}
		for _, outcome := range outcomes {
			if err := u.include(Member{Setup: &setups[i], Outcome: outcome, From: s, union: u}); err != nil {
				return err
			}
		}
	}
	return nil
}

func (u *Union) include(m Member) error {
	key := runKey{m.Setup.Fingerprint, m.Seed}
	for _, i := range u.index[key] {
		known := &u.Members[i]
		same, err := known.agreesWith(&m)
		if err != nil {
			return err
		}
		if same || m.Setup.Budget.Seconds > 0 {
			if !same {
				u.Retimed++
			}
			known.addLabels(m.Labels)
			return nil
		}
	}
	if rivals := u.index[key]; rivals != nil {
		first := &u.Members[rivals[0]]
		first.Disputed, m.Disputed = true, true
		other := m.summary()
		if other == first.summary() {
			other = "another timetable"
		}
		u.Conflicts = append(u.Conflicts, fmt.Sprintf("%s has %s in %s, but %s in %s",
			m.name(m.Setup), first.summary(), first.From.Path(), other, m.From.Path()))
	}
	u.index[key] = append(u.index[key], len(u.Members))
	u.Members = append(u.Members, m)
	return nil
}

func (o *Outcome) name(setup *Setup) string {
	return fmt.Sprintf("run %d of %q on %s (seed %d)", o.Labels[0].Run, o.Labels[0].Algorithm, setup.School, o.Seed)
}

func (o *Outcome) summary() string {
	return fmt.Sprintf("hard %d, soft %d, penalty %v after %d evaluations",
		o.End.Hard, o.End.Soft, o.End.Penalty, o.End.Evaluations)
}

func (m *Member) agreesWith(other *Member) (bool, error) {
	if m.End.Cost != other.End.Cost || m.End.Evaluations != other.End.Evaluations {
		return false, nil
	}
	mine, err := m.Details()
	if err != nil {
		return false, err
	}
	theirs, err := other.Details()
	return mine.Timetable == theirs.Timetable, err
}

// Details reads the rest of the run.
func (m *Member) Details() (*core.Details, error) {
	m.union.turnTo(m.From)
	return m.ReadDetails()
}

// turnTo keeps the files of only the last few stores open, since a union may have thousands.
func (u *Union) turnTo(s *Store) {
	const mostOpen = 16
	if slices.Contains(u.open, s) {
		return
	}
	if len(u.open) == mostOpen {
		u.open[0].main.release()
		u.open = u.open[1:]
	}
	u.open = append(u.open, s)
}

// CopyTo adds the runs that are not disputed to a store, and returns how many it lacked. The store must be the
// first of the union, so that conflicts with it are known. It waits for a store that is locked.
func (u *Union) CopyTo(s *Store) (added int, err error) {
	const batchSize = 500
	if err := s.admit(forever); err != nil {
		return 0, err
	}
	for members := range slices.Chunk(u.Members, batchSize) {
		var runs []Run
		for _, m := range members {
			if m.Disputed {
				continue
			}
			run := Run{Setup: m.Setup, Outcome: m.Outcome}
			if m.From != s {
				run.Details, err = m.Details()
				if err != nil {
					return added, err
				}
				added++
			}
			runs = append(runs, run)
		}
		if _, err := s.main.add(runs, forever); err != nil {
			return added, err
		}
	}
	return added, nil
}
