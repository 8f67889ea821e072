package core

import (
	"fmt"
	"sync"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
	"pstt-script/core/internal/search"
)

// A Search is a compiled local search. It serves as an improver and as a climber.
type Search struct {
	// Method is how it accepts the moves that it draws from Mix.
	Method Method
	Mix    []Neighbourhood
	// Evaluations is its budget each time that it is applied. If that is 0, a climber has
	// 100 moves for each meeting of its level, and an improver has Share of what is left of the run's.
	Evaluations int64
	Share       float64
	// AdaptMix shifts the chances of the neighbourhoods towards those that pay for their time.
	AdaptMix bool
	// AdaptWeights raises the weight of hard violations where they persist.
	AdaptWeights bool
}

// movesPerMeeting makes a generation of a search: so many moves for each meeting of the school.
const movesPerMeeting = 100

// A Method is how a search accepts moves.
type Method struct {
	name string
	// A method either walks a mix or has moves of its own.
	walk func(*search.Walk)
	own  func(*search.State, search.Meter)
	// finite is true if it takes what it needs of the budget, not a share.
	finite bool
}

// A Cooling is the schedule of annealing.
type Cooling struct {
	// Hot and Cold are in units of the penalty. Either may be 0, to take it from the school's weights.
	Hot, Cold float64
	// Replicas is how many timetables may cool together, if the budget is long for the school.
	Replicas int
}

// Anneal is simulated annealing.
func Anneal(c Cooling) Method {
	return Method{name: "anneal", walk: func(w *search.Walk) { w.Anneal(c.Hot, c.Cold, c.Replicas) }}
}

// Descend accepts every move that makes nothing worse.
func Descend() Method { return Method{name: "descend", walk: (*search.Walk).Descend} }

// LateAcceptance also accepts a result that is no worse than that of so many moves ago.
func LateAcceptance(length int) Method {
	return Method{name: "late_acceptance", walk: func(w *search.Walk) { w.LateAcceptance(length) }}
}

// Tabu makes the best of every so many candidates, and rests what it changed for tenure steps or more.
func Tabu(candidates, tenure int) Method {
	return Method{name: "tabu", walk: func(w *search.Walk) { w.Tabu(candidates, tenure) }}
}

// Iterate is iterated local search: a descent that ends after patience failures, and a kick of random moves.
func Iterate(kick, patience int) Method {
	return Method{name: "iterate", walk: func(w *search.Walk) { w.Iterate(kick, patience) }}
}

// Construct builds the genes anew, the most constrained first, with matching for open roles.
func Construct() Method {
	return Method{name: "construct", own: (*search.State).Construct, finite: true}
}

// Pack looks for starts at which no fixed resources clash, heeds no other rule, and ends when it has them.
func Pack() Method { return Method{name: "pack", own: (*search.State).Pack} }

// Improve returns the best timetable of the search, by hard and then soft cost. Construct and Pack
// return what they built. Under a budget of seconds alone, it puts all the run's threads to work.
func (s *Search) Improve(r *Run, start *Solution) (*Solution, error) {
	if r.Done() {
		return start, nil
	}
	w := r.acquire(start)
	defer r.release(w)
	if err := s.apply(w, r.school.Whole(), s.Evaluations); err != nil {
		return nil, err
	}
	return w.Solution(), nil
}

// Climber returns the search as a climber, which changes only the genes of its level.
func (s *Search) Climber() *Climber {
	return &Climber{Name: s.Method.name, Climb: func(w *Workspace, level *Level) error {
		evaluations := s.Evaluations
		for i := 0; s.Evaluations == 0 && i < len(level.level.Genes); i++ {
			g := &w.eval.Genes[level.level.Genes[i]]
			evaluations += movesPerMeeting * int64(g.End-g.First)
		}
		return s.apply(w, level, evaluations)
	}}
}

// apply searches on workspaces of its own, so that in w the result is one change that can be undone.
func (s *Search) apply(w *Workspace, level *Level, evaluations int64) error {
	r := w.run
	if len(s.Mix) > search.MostNeighbourhoods {
		return fmt.Errorf("got %d neighbourhoods, want at most %d", len(s.Mix), search.MostNeighbourhoods)
	}
	options := search.Options{Level: level.level, AdaptMix: s.AdaptMix, AdaptWeights: s.AdaptWeights}
	for _, n := range s.Mix {
		compiled, err := n.compile(r.school)
		if err != nil {
			return err
		}
		options.Mix = append(options.Mix, compiled)
	}
	beganInTime := !r.Done()
	budget := newSearchBudget(r, evaluations, s.Share, !s.Method.finite)
	states := r.searchStates(budget.threads)
	inParallel(len(states), r.options.CPU, r.Stop, func(thread int) {
		s.search(states[thread], w.eval.Alleles(), options, budget.meters[thread])
	})
	best := states[0]
	for _, state := range states {
		if state.Cost().Less(best.Cost()) {
			best = state
		}
	}
	w.eval.Adopt(best.Alleles())
	// The search has counted the pricing of its result, which stands even if the run ended meanwhile.
	w.counted = w.eval.Version()
	if beganInTime {
		r.offer(w.eval, priceOf(w.eval))
	}
	return nil
}

func (s *Search) search(state *search.State, start eval.Alleles, options search.Options, m *meter) {
	if !state.Begin(m.rng, start, options.Level.Genes) {
		return
	}
	if s.Method.own != nil {
		s.Method.own(state, m)
		return
	}
	options.Meter = m
	if walk := state.NewWalk(options); walk != nil {
		s.Method.walk(walk)
		for i, tally := range walk.Finish() {
			m.count(movesOf(s.Mix[i]), tally)
		}
	}
}

// movesOf names the counter of a neighbourhood's single moves, apart from that of a climber of its name.
func movesOf(n Neighbourhood) string { return n.Name + " moves" }

func (r *Run) searchStates(threads int) []*search.State {
	for len(r.states) < threads {
		r.states = append(r.states, search.NewState(r.newEvaluator()))
	}
	return r.states[:threads]
}

// inParallel calls do for each thread. If one panics, it calls stop and hands the panic to its caller.
func inParallel(threads int, cpu *CPUMeter, stop func(), do func(thread int)) {
	if threads == 1 {
		do(0)
		return
	}
	var group sync.WaitGroup
	causes := make(chan any, threads)
	for thread := range threads {
		group.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					causes <- cause
					stop()
				}
			}()
			cpu.Measure(func() { do(thread) })
		})
	}
	group.Wait()
	if len(causes) > 0 {
		panic(<-causes)
	}
}

// streamsFor gives each thread of a search a stream. One thread uses the run's own.
func (r *Run) streamsFor(threads int) []*random.Stream {
	streams := []*random.Stream{r.rng}
	for len(streams) < threads {
		streams = append(streams, random.New(r.rng.Uint64()))
	}
	return streams
}
