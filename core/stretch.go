package core

// movesPerMeeting makes a generation of a search: so many moves for each meeting of the school.
const movesPerMeeting = 100

// A Stretch is the part of a run's budget that one search may spend.
type Stretch struct {
	run *Run
	// It ends after so many evaluations and so much effort, counted from those at its beginning. If both
	// are 0, it ends when the run's progress has gone from first to last, and counts generations too.
	evaluations, firstEvaluations int64
	effort, firstEffort           int64
	first, last                   float64
	// generationEnd is the run's count of evaluations at which the present generation ends.
	generationEnd int64
}

// Stretch begins a stretch of so many evaluations or so much effort, whichever is spent first. If both
// are 0, it is a share of what is left of the run's budget, and 100 evaluations for each meeting of the
// school count as a generation.
func (r *Run) Stretch(share float64, evaluations, effort int64) *Stretch {
	s := &Stretch{
		run:         r,
		evaluations: evaluations, firstEvaluations: r.evaluations,
		effort: effort, firstEffort: r.Effort(),
		first:         r.progressWithin(min(1, float64(r.generation))),
		generationEnd: r.evaluations,
	}
	s.last = s.first + float64((1-s.first)*share)
	return s
}

// Next returns the share of the stretch that is spent, and whether there is more of it.
func (s *Stretch) Next() (progress float64, more bool) {
	r := s.run
	if s.evaluations > 0 {
		progress = float64(r.evaluations-s.firstEvaluations) / float64(s.evaluations)
	}
	if s.effort > 0 {
		progress = max(progress, float64(r.Effort()-s.firstEffort)/float64(s.effort))
	}
	if s.isShare() {
		progress = s.progressOfShare()
	}
	// The comparison is also false if nothing was left to take a share of.
	if r.Done() || !(progress < 1) {
		return 1, false
	}
	return progress, true
}

func (s *Stretch) isShare() bool { return s.evaluations == 0 && s.effort == 0 }

func (s *Stretch) progressOfShare() float64 {
	r := s.run
	generation := int64(movesPerMeeting * len(r.school.problem.Meetings))
	if r.evaluations >= s.generationEnd {
		if r.progressWithin(min(1, float64(r.generation))) >= s.last || !r.NextGeneration() {
			return 1
		}
		s.generationEnd = r.evaluations + generation
	}
	within := 1 - float64(s.generationEnd-r.evaluations)/float64(generation)
	return (r.progressWithin(within) - s.first) / (s.last - s.first)
}

// evaluationsLeft is how many may be made before Next must be asked again.
func (s *Stretch) evaluationsLeft() int64 {
	left := s.run.evaluationsLeft()
	if s.evaluations > 0 {
		left = min(left, s.firstEvaluations+s.evaluations-s.run.evaluations)
	}
	if s.isShare() {
		left = min(left, s.generationEnd-s.run.evaluations)
	}
	return left
}
