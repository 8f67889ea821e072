package core

// Repeat is the inner loop of the thesis's Table 8.1. It applies a climber to the whole school and
// keeps each step that lowers the penalty.
type Repeat struct {
	// Climber makes the steps.
	Climber *Climber
	// MaxFailures is how many steps may fail. As many as there are genes may succeed.
	MaxFailures int
}

// Improve returns a solution that is no worse.
func (p *Repeat) Improve(r *Run, s *Solution) (*Solution, error) {
	if r.Done() {
		return s, nil
	}
	w := r.acquire(s)
	defer r.release(w)
	for successes, failures := 0, 0; successes < len(r.school.genes) && failures < p.MaxFailures && !r.Done(); {
		delta, err := w.climb(p.Climber, r.school.Whole())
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
