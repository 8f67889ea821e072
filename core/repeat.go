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
	maxFailures := cmp.Or(p.MaxFailures, usualFailures)
	for successes, failures := 0, 0; successes < len(r.school.genes) && failures < maxFailures && !r.Done(); {
		climber := p.climberFor(w)
		if climber == nil {
			break
		}
		delta, err := w.climb(climber, r.school.Whole())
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

// climberFor returns nil if it is to choose and nothing is violated.
func (p *Repeat) climberFor(w *Workspace) *Climber {
	if p.Climber != nil {
		return p.Climber
	}
	step := Step{Work: w, Level: w.run.school.Whole(), vdhc: &VDHC{}}
	return step.Directed()
}
