package core

import (
	"cmp"
	"errors"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// usualFailures is how many steps of VDHC or Repeat may fail unless another number is given.
const usualFailures = 10

// VDHC is violation-directed hierarchical hill climbing (thesis, Tables 7.4 to 7.6). Each
// decision that is left nil is made as the thesis makes it.
type VDHC struct {
	// FirstLevel returns the level of the first step. It is asked at the whole school.
	FirstLevel func(*Step) (*Level, error)
	// Choose returns the climber for a step.
	Choose func(*Step) (*Climber, error)
	// Accept says whether to keep a step.
	Accept func(*Step) (bool, error)
	// OnFailure and OnSuccess return the level of the next step.
	OnFailure, OnSuccess func(*Step) (*Level, error)
	// Climbers stand in for those of the types that they name.
	Climbers []*Climber
	// Strategy is that of the types' own climbers.
	Strategy Strategy
	// MaxFailures is 10 if it is zero, and MaxSuccesses the number of genes. If either is negative, no step is made.
	MaxFailures, MaxSuccesses int
}

// A Step is the state of VDHC when it asks for a decision.
type Step struct {
	// Work holds the timetable that is being improved.
	Work *Workspace
	// Level is the one that VDHC is at.
	Level *Level
	// Successes and Failures count the steps that were kept and taken back so far.
	Successes, Failures int
	// Delta is how the last climber changed the penalty.
	Delta float64

	vdhc *VDHC
	// The last climber is chosen, or else that of the type typ, which is negative if it has none.
	chosen *Climber
	typ    int
}

// Improve returns the solution as VDHC leaves it. With the thesis's acceptance it is never worse.
func (v *VDHC) Improve(r *Run, s *Solution) (*Solution, error) {
	if slices.Contains(v.Climbers, nil) {
		return nil, errors.New("one of the Climbers of VDHC is nil")
	}
	if err := v.Strategy.check(); err != nil {
		return nil, err
	}
	s, err := r.Admit(s)
	if err != nil || r.Done() {
		return s, err
	}
	w := r.acquire(s)
	defer r.release(w)
	step := &Step{Work: w, Level: r.school.Whole(), vdhc: v, typ: -1}
	if err := step.moveOn(v.FirstLevel, "FirstLevel"); err != nil {
		return nil, err
	}
	maxSuccesses := cmp.Or(v.MaxSuccesses, len(r.school.genes))
	maxFailures := cmp.Or(v.MaxFailures, usualFailures)
	for step.Successes < maxSuccesses && step.Failures < maxFailures && !r.Done() {
		if len(w.Violated(step.Level)) == 0 {
			step.Level = r.school.Whole()
			if len(w.Violated(step.Level)) == 0 {
				break
			}
		}
		if err := step.take(); err != nil {
			return nil, err
		}
		if err := step.judge(); err != nil {
			return nil, err
		}
	}
	return w.Solution(), nil
}

func (s *Step) take() (err error) {
	w, v := s.Work, s.vdhc
	if v.Choose == nil {
		s.typ = s.moreViolated(w.types)
		s.chosen = v.standIn(w.run.school, s.typ)
	} else {
		s.chosen, err = v.Choose(s)
		if err != nil {
			return err
		}
		if s.chosen == nil {
			return errors.New("the decision Choose of VDHC returned no climber")
		}
		s.typ = -1
		if s.chosen.Type != "" {
			s.typ, err = w.run.school.TypeIndex(s.chosen.Type)
			if err != nil {
				return err
			}
		}
	}
	if s.chosen == nil {
		s.Delta = inPenaltyUnits(w.climbType(s.typ, v.Strategy, s.Level, v.ignoresDelta()))
		return nil
	}
	s.Delta, err = w.Climb(s.chosen, s.Level)
	return err
}

func (s *Step) judge() (err error) {
	v := s.vdhc
	accepted := s.Delta < 0
	if v.Accept != nil {
		// The callback may try things, but must not be able to keep the step unasked.
		leave := s.Work.nest()
		accepted, err = v.Accept(s)
		s.Work.Undo()
		leave()
		if err != nil {
			return err
		}
	}
	next := v.OnSuccess
	if accepted {
		s.Work.Keep()
		s.Successes++
	} else {
		s.Work.Undo()
		s.Failures++
		next = v.OnFailure
		if next == nil {
			s.Level = s.Narrower()
		}
	}
	return s.moveOn(next, "OnFailure or OnSuccess")
}

// moveOn goes to the level that a decision returns, or stays if there is no such decision.
func (s *Step) moveOn(decide func(*Step) (*Level, error), name string) (err error) {
	if decide == nil {
		return nil
	}
	s.Level, err = decide(s)
	if err != nil {
		return err
	}
	if s.Level == nil {
		return errors.New("the decision " + name + " of VDHC returned no level")
	}
	return s.Work.Owns(s.Level)
}

// ignoresDelta reports whether no decision can see the Delta of a step that failed.
func (v *VDHC) ignoresDelta() bool { return v.Choose == nil && v.Accept == nil && v.OnFailure == nil }

func (v *VDHC) standIn(school *School, typ int) *Climber {
	for _, c := range v.Climbers {
		if c.Type == school.model.Types[typ].Name {
			return c
		}
	}
	return nil
}

// moreViolated is a tournament of two among the violated types.
func (s *Step) moreViolated(types []int) int {
	rng := s.Work.run.rng
	first, second := random.Pick(rng, types), random.Pick(rng, types)
	if first != second && s.Work.Violations(s.Level, second) > s.Work.Violations(s.Level, first) {
		return second
	}
	return first
}

func (s *Step) climberOf(typ int) *Climber {
	school := s.Work.run.school
	if c := s.vdhc.standIn(school, typ); c != nil {
		return c
	}
	return TypeClimber(school.model.Types[typ].Name, s.vdhc.Strategy)
}

// Climber is the last climber that was applied, or nil before the first step.
func (s *Step) Climber() *Climber {
	if s.chosen == nil && s.typ >= 0 {
		return s.climberOf(s.typ)
	}
	return s.chosen
}

// Directed is the thesis's choice of a climber (Table 7.4), or nil if the level has no violation.
func (s *Step) Directed() *Climber {
	types := s.Work.Violated(s.Level)
	if len(types) == 0 {
		return nil
	}
	return s.climberOf(s.moreViolated(types))
}

// Narrower is the thesis's next level (Table 7.6): the more violated of two random levels just
// below, in the family of the last climber. Below a gene comes the whole school.
func (s *Step) Narrower() *Level {
	school := s.Work.run.school
	rng := s.Work.run.rng
	family := 0
	if s.typ >= 0 {
		family = school.model.Types[s.typ].Family
	} else {
		family = rng.Below(len(school.problem.Families))
	}
	below := school.problem.Narrower(s.Level.level, family)
	if len(below) == 0 {
		return school.Whole()
	}
	return &school.levels[below[moreViolatedLevel(s.Work.eval, rng, below)].Index]
}

// moreViolatedLevel is a tournament of two among levels. It returns the winner's index.
func moreViolatedLevel(w *eval.Workspace, rng *random.Stream, levels []*eval.Level) int {
	first, second := rng.Below(len(levels)), rng.Below(len(levels))
	if first != second && w.FamilyViolations(levels[second]) > w.FamilyViolations(levels[first]) {
		return second
	}
	return first
}
