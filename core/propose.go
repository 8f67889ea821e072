package core

import (
	"fmt"
	"math"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/search"
)

// An Aim says what a proposed move may change, and where it begins. Its zero value leaves all to chance.
type Aim struct {
	// Level holds the genes that may change. Without it, they are those of a walk's level, or else all.
	Level *Level
	// Meeting is the one that the move begins at.
	Meeting *Meeting
	// Start is the slot that Meeting goes to. The neighbourhood does the rest, such as a Kempe chain.
	Start *int
}

// Propose makes one move of a neighbourhood, unjudged, for the caller to Keep or Undo. It returns the
// change of penalty, or in a walk of energy. That is infinite, and nothing has changed, if it found no
// move or the run is done.
func (w *Workspace) Propose(n Neighbourhood, aim Aim) (change float64, err error) {
	defer catchCallback(&err)
	if err := w.Complete(); err != nil {
		return 0, err
	}
	if w.run.Done() {
		return math.Inf(1), nil
	}
	state := w.searchState()
	single, err := w.singleOf(n, aim.Level)
	if err != nil {
		return 0, err
	}
	compiled, err := w.compileAim(n, aim, single.mix.Scope)
	if err != nil {
		return 0, err
	}
	from := state.Origin()
	moved, evaluations := state.ProposeOne(single.mix, compiled, int(min(w.run.evaluationsLeft(), math.MaxInt32)))
	w.run.spend(int64(evaluations))
	w.run.climbers[single.counter].Attempts++
	if !moved {
		return math.Inf(1), nil
	}
	w.counted = w.eval.Version()
	w.run.offer(w.eval, priceOf(w.eval))
	w.noteIfBest()
	rise := state.Rise(from)
	if rise < 0 {
		w.run.climbers[single.counter].Successes++
	}
	return float64(rise) / state.PerPenalty(), nil
}

func (w *Workspace) compileAim(n Neighbourhood, aim Aim, scope search.Scope) (search.Aim, error) {
	compiled := search.Aim{Meeting: noPart, Start: eval.NoTime}
	if aim.Meeting == nil {
		if aim.Start != nil {
			return compiled, fmt.Errorf("got the start %d, but no meeting to send there", *aim.Start)
		}
		return compiled, nil
	}
	m := *aim.Meeting
	if err := w.has(m); err != nil {
		return compiled, err
	}
	if !scope.Holds(m.Gene.index) {
		return compiled, fmt.Errorf("%s is not among the genes of the level %s", m.Gene.Name(), scope.Level.Name)
	}
	compiled.Meeting = m.index
	if aim.Start == nil {
		return compiled, nil
	}
	if !n.takesStart() {
		return compiled, fmt.Errorf("%s cannot be given a start; %s can", n.Name, aimableNames())
	}
	move, allowed := w.MoveTo(m, *aim.Start)
	if !allowed || move.start == eval.NoTime {
		return compiled, fmt.Errorf("the slot %d is outside the domain of this meeting of %s; work.starts(meeting) lists it",
			*aim.Start, m.Gene.Name())
	}
	compiled.Start = move.start
	return compiled, nil
}

// A single is a neighbourhood that is ready to make single moves at a level.
type single struct {
	neighbourhood Neighbourhood
	mix           *search.Mix
	// counter is its place in Run.climbers.
	counter int
}

// mostSingles is how many a workspace remembers.
const mostSingles = 32

func (w *Workspace) singleOf(n Neighbourhood, level *Level) (*single, error) {
	scope, err := w.scopeOf(level)
	if err != nil {
		return nil, err
	}
	for i := range w.singles {
		if known := &w.singles[i]; known.mix.Level == scope.Level && known.neighbourhood == n {
			return known, nil
		}
	}
	compiled, err := n.compile(w)
	if err != nil {
		return nil, err
	}
	compiled.Weight = 1
	if len(w.singles) == mostSingles {
		// A new list leaves alone the single of a move that is under way.
		w.singles = nil
	}
	mix := w.state.NewMix(scope, []search.Neighbourhood{compiled})
	w.singles = append(w.singles, single{n, mix, w.run.counter(movesOf(n))})
	return &w.singles[len(w.singles)-1], nil
}

// scopeOf returns the scope of a level or, for nil, that of the search at work or of the whole school.
func (w *Workspace) scopeOf(level *Level) (search.Scope, error) {
	if level == nil {
		level = w.level
	}
	if level == nil {
		level = w.run.school.Whole()
	}
	if err := w.Owns(level); err != nil {
		return search.Scope{}, err
	}
	for _, scope := range w.scopes {
		if scope.Level == level.level {
			return scope, nil
		}
	}
	if len(w.scopes) == mostSingles {
		w.scopes = w.scopes[:0]
	}
	w.scopes = append(w.scopes, w.searchState().NewScope(level.level))
	return w.scopes[len(w.scopes)-1], nil
}

// searchState returns the index that neighbourhoods need, which is made only once one is used.
func (w *Workspace) searchState() *search.State {
	if w.stateUnsettled {
		w.stateUnsettled = false
		w.unmeasured(func() {
			if w.state == nil {
				w.state = search.NewState(w.eval)
			}
			w.state.Reset(w.run.rng)
		})
	}
	return w.state
}
