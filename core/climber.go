package core

import (
	"cmp"
	"errors"
	"fmt"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/random"
)

const climberPrefix = "HC_"

// A Strategy says how a climber goes through the genes that violate its type (thesis, chapter 6).
// The zero value is RandomImprovement.
type Strategy string

// The improvement strategies.
const (
	RandomImprovement Strategy = "random" // all of them, in random order
	FirstImprovement  Strategy = "first"  // in the chromosome's order, until one is not improved
	BestImprovement   Strategy = "best"   // all of them, in the chromosome's order
)

func (s Strategy) check() error {
	switch s {
	case "", RandomImprovement, FirstImprovement, BestImprovement:
		return nil
	default:
		return fmt.Errorf("got the strategy %q, want RandomImprovement, FirstImprovement or BestImprovement", s)
	}
}

// A Climber changes the genes of a level in a workspace, hoping to improve it. Whoever applies it
// decides whether to keep the result.
type Climber struct {
	// Name is what its attempts are counted under.
	Name string
	// Type names the constraint type that it works on, if there is one.
	Type string
	// Strategy applies if Climb is nil.
	Strategy Strategy
	// Climb is the climber's own method. If it is nil, the climber is Table 7.3 with the move of Type.
	Climb func(w *Workspace, level *Level) error
}

// TypeClimber returns the climber that comes with a constraint type.
func TypeClimber(typ string, strategy Strategy) *Climber {
	return &Climber{Name: climberPrefix + typ, Type: typ, Strategy: strategy}
}

// typeIn checks a climber that has no method of its own, and returns the index of its type.
func (c *Climber) typeIn(school *School) (int, error) {
	if c.Type == "" {
		return 0, errors.New("a Climber needs a Type or a Climb")
	}
	if err := c.Strategy.check(); err != nil {
		return 0, err
	}
	return school.TypeIndex(c.Type)
}

// Climb applies a climber as one step, and returns the change of penalty. The step is one
// evaluation, and an attempt in the climber's statistics.
func (w *Workspace) Climb(c *Climber, level *Level) (float64, error) {
	if c == nil || level == nil {
		return 0, errors.New("a step needs a climber and a level")
	}
	if err := w.Owns(level); err != nil {
		return 0, err
	}
	delta, err := w.climb(c, level)
	return inPenaltyUnits(delta), err
}

func (w *Workspace) climb(c *Climber, level *Level) (int64, error) {
	if err := cmp.Or(w.Owns(level), w.Complete()); err != nil {
		return 0, err
	}
	if c.Climb == nil {
		typ, err := c.typeIn(w.run.school)
		if err != nil {
			return 0, err
		}
		return w.climbType(typ, c.Strategy, level, false), nil
	}
	if w.run.Done() {
		return 0, nil
	}
	before := w.eval.Cost()
	evaluations := w.run.evaluations
	leave := w.nest()
	w.eval.Effort.Add(effort.Climb, 1)
	err := c.Climb(w, level)
	leave()
	if incomplete := w.Complete(); err == nil && incomplete != nil {
		return 0, fmt.Errorf("the climber %s has ended, but %w", c.Name, incomplete)
	}
	// A climber that prices its own moves has paid for the step already.
	w.priced()
	if w.run.evaluations == evaluations {
		w.run.evaluate(w.eval)
	}
	return w.tally(w.run.counter(c.Name), w.eval.Penalty(w.eval.Cost().Minus(before))), err
}

// climbType is Table 7.3: each gene keeps its move only if it then takes part in fewer violations.
// If onlyGains is set, the caller will undo a step that does not lower the penalty, and does not ask by how
// much it failed. Such a step may then be left out.
func (w *Workspace) climbType(typ int, strategy Strategy, level *Level, onlyGains bool) int64 {
	if w.run.Done() {
		return 0
	}
	e := w.eval
	rng := w.run.rng
	must(w.Complete())
	e.Effort.Add(effort.Climb, 1)
	before := e.Cost()
	w.genes = e.Blamed(w.genes[:0], level.level, typ)
	if strategy == RandomImprovement || strategy == "" {
		random.Shuffle(rng, w.genes)
	}
	switch {
	case len(w.genes) == 0:
	case strategy == FirstImprovement:
		for _, gene := range w.genes {
			if blamed, improved := e.Improve(rng, gene, typ); blamed && !improved {
				break
			}
		}
	case onlyGains:
		e.ImproveUnlessFutile(rng, w.genes, typ)
	default:
		e.ImproveAll(rng, w.genes, typ)
	}
	w.counted = e.Version()
	after := w.run.evaluate(e)
	w.noteIfBest()
	return w.tally(typ, after.penalty-e.Penalty(before))
}

func (w *Workspace) tally(counter int, delta int64) int64 {
	count := &w.run.climbers[counter]
	count.Attempts++
	if delta < 0 {
		count.Successes++
	}
	return delta
}
