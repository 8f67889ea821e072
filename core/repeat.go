package core

import "cmp"

// Repeat is the inner loop of the thesis's Table 8.1. It applies a climber to the whole school and
// keeps each step that lowers the penalty.
type Repeat struct {
	// Climber makes the steps. If it is nil, each is made by the climber that VDHC would choose.
	Climber *Climber
	// MaxFailures is how many steps may fail: 10 if it is zero. If it is negative, no step is made.
	// As many as there are genes may succeed.
	MaxFailures int
}

// Improve returns a solution that is no worse.
func (p *Repeat) Improve(r *Run, s *Solution) (*Solution, error) {
	s, err := r.Admit(s)
	if err != nil || r.Done() {
		return s, err
	}
	w := r.acquire(s)
	defer r.release(w)
	step := repeatedStep{work: w, climber: p.Climber, typ: -1}
	maxFailures := cmp.Or(p.MaxFailures, usualFailures)
	for successes, failures := 0, 0; successes < len(r.school.genes) && failures < maxFailures && !r.Done(); {
		if p.Climber == nil && !step.choose() {
			break
		}
		delta, err := step.take()
		if err != nil {
			return nil, err
		}
		if delta < 0 {
			w.Keep()
			successes++
		} else {
			w.Undo()
			failures++
		}
	}
	return w.Solution(), nil
}

// A repeatedStep has a climber, and the index of its type once that has been looked up.
type repeatedStep struct {
	work    *Workspace
	climber *Climber
	typ     int
}

// choose takes the climber that VDHC would, and reports whether anything is violated.
func (s *repeatedStep) choose() bool {
	step := Step{Work: s.work, Level: s.work.run.school.Whole(), vdhc: &VDHC{}}
	s.climber = step.Directed()
	s.typ = -1
	return s.climber != nil
}

func (s *repeatedStep) take() (delta int64, err error) {
	w, school := s.work, s.work.run.school
	if s.climber.Climb != nil {
		return w.climb(s.climber, school.Whole())
	}
	if s.typ < 0 {
		s.typ, err = s.climber.typeIn(school)
		if err != nil {
			return 0, err
		}
	}
	return w.climbType(s.typ, s.climber.Strategy, school.Whole(), true), nil
}
