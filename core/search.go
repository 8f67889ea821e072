package core

import (
	"errors"
	"slices"

	"pstt-script/core/internal/search"
)

// A Search is a compiled local search. It serves as an improver and as a climber.
type Search struct {
	// Method is how it accepts the moves that it draws from Mix.
	Method Method
	Mix    []Neighbourhood
	// Evaluations is its budget each time that it is applied. If that is 0, a climber has
	// 100 moves for each meeting of its level, and an improver has Share of what is left of the run's.
	// A Share of 0 is all of it.
	Evaluations int64
	Share       float64
	// AdaptMix shifts the chances of the neighbourhoods towards those that pay for their time.
	AdaptMix bool
	// AdaptWeights raises the weight of hard violations where they persist.
	AdaptWeights bool
}

// A Method is how a search accepts moves.
type Method struct {
	name string
	// A method either walks a mix or has moves of its own.
	walk func(*search.Method)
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
	return Method{name: "anneal", walk: func(m *search.Method) { m.Anneal(c.Hot, c.Cold, c.Replicas) }}
}

// Descend accepts every move that makes nothing worse.
func Descend() Method { return Method{name: "descend", walk: (*search.Method).Descend} }

// LateAcceptance also accepts a result that is no worse than that of so many moves ago.
func LateAcceptance(length int) Method {
	return Method{name: "late_acceptance", walk: func(m *search.Method) { m.LateAcceptance(length) }}
}

// Tabu makes the best of every so many candidates, and rests what it changed for tenure steps or more.
func Tabu(candidates, tenure int) Method {
	return Method{name: "tabu", walk: func(m *search.Method) { m.Tabu(candidates, tenure) }}
}

// Iterate is iterated local search: a descent that ends after patience failures, and a kick of random moves.
func Iterate(kick, patience int) Method {
	return Method{name: "iterate", walk: func(m *search.Method) { m.Iterate(kick, patience) }}
}

// Construct builds the genes anew, the most constrained first, with matching for open roles.
func Construct() Method {
	return Method{name: "construct", own: (*search.State).Construct, finite: true}
}

// Pack looks for starts at which no fixed resources clash, heeds no other rule, and ends when it has them.
func Pack() Method { return Method{name: "pack", own: (*search.State).Pack} }

// Fit looks for a timetable that breaks no hard rule, by placing one meeting at a time, and ends when it has one.
// With soft, it goes on to fit in again the meetings that break soft rules.
func Fit(soft bool) Method {
	return Method{name: "fit", own: func(s *search.State, meter search.Meter) { s.Fit(meter, soft) }}
}

// Improve returns the best timetable of the search, by hard and then soft cost. Construct, Pack and Fit
// return what they built. Under a budget of seconds alone, it puts all the run's threads to work.
func (s *Search) Improve(r *Run, start *Solution) (*Solution, error) {
	start, err := r.Admit(start)
	if err != nil {
		return start, err
	}
	s.warnIfStarved(r)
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
func (s *Search) apply(w *Workspace, level *Level, evaluations int64) (err error) {
	defer catchCallback(&err)
	if s.Method.own == nil && (s.Method.walk == nil || len(s.Mix) == 0) {
		return errors.New("a search needs a Method, such as Descend(), and a Mix of neighbourhoods")
	}
	r := w.run
	beganInTime := !r.Done()
	budget := s.newBudget(r, evaluations)
	searchers := make([]*Workspace, len(budget.meters))
	mixes := make([]*search.Mix, len(searchers))
	for thread, m := range budget.meters {
		searcher := r.acquireAny()
		defer r.releaseSearcher(searcher, m)
		searcher.become(w.eval.Alleles())
		searcher.level = level
		mixes[thread], err = searcher.compileMix(s.Mix, level)
		if err != nil {
			return err
		}
		searcher.eval.Effort = m.effort
		searchers[thread] = searcher
	}
	s.warnIfStranded(r, mixes[0], level)
	searchOn := func(thread int) { s.search(searchers[thread].state, mixes[thread], budget.meters[thread]) }
	if len(searchers) == 1 {
		searchOn(0)
	} else {
		inParallel(len(searchers), r.Stop, func(thread int) {
			r.options.CPU.Measure(func() { searchOn(thread) })
		})
	}
	if budget.ranOut && s.takesAll(evaluations) {
		r.spentBySearch = true
	}
	best := slices.MinFunc(searchers, func(a, b *Workspace) int { return a.eval.Cost().Compare(b.eval.Cost()) })
	w.eval.Adopt(best.eval.Alleles())
	// The search has counted the pricing of its result, which stands even if the run ended meanwhile.
	w.counted = w.eval.Version()
	if beganInTime {
		r.offer(w.eval, priceOf(w.eval))
	}
	w.noteIfBest()
	return nil
}

func (s *Search) search(state *search.State, mix *search.Mix, m *meter) {
	state.Begin(m.rng, mix.Scope)
	m.longest = longestBatchOf(mix)
	if mix.Movable() == 0 {
		return
	}
	if s.Method.own != nil {
		s.Method.own(state, m)
		return
	}
	options := search.Options{AdaptMix: s.AdaptMix, AdaptWeights: s.AdaptWeights, Meter: m}
	if m.run.observer != nil {
		options.Observe = m.observe
	}
	method := state.NewMethod(mix, options)
	if method == nil {
		return
	}
	s.Method.walk(method)
	method.Finish()
	for i, n := range s.Mix {
		m.count(n, mix.TakeTally(i))
	}
}

// releaseSearcher leaves a workspace as operators expect to find it, however the search has ended.
func (r *Run) releaseSearcher(w *Workspace, m *meter) {
	m.handInEffort()
	w.eval.Effort = &r.effort
	w.level = nil
	w.eval.Relax()
	w.searchState().End(r.rng)
	r.release(w)
}

// callsBack reports whether the search calls a function of its caller, which it must do on one thread.
func (s *Search) callsBack() bool {
	return slices.ContainsFunc(s.Mix, func(n Neighbourhood) bool { return n.Own != nil })
}
