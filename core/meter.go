package core

import (
	"cmp"
	"math"
	"sync"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
	"pstt-script/core/internal/search"
)

// longestBatch is how many evaluations a search makes between two looks at the budget.
const longestBatch = 512

// longestBatchOf allows for moves on a board, which are quick, and whose result takes time to hand over.
func longestBatchOf(mix *search.Mix) int64 {
	if mix.HasPlan() {
		return 16 * longestBatch
	}
	return longestBatch
}

// A searchBudget is the stretch of one application of a search, which its threads share.
type searchBudget struct {
	// mutex guards the run while several threads search.
	mutex   sync.Mutex
	run     *Run
	stretch *Stretch
	// ranOut is set if the search went on to the end of the stretch.
	ranOut bool

	meters []*meter
	// leader is the best timetable of any thread, if there are several.
	leader     eval.Alleles
	leaderCost eval.Cost
}

// A meter is one thread's view of a searchBudget.
type meter struct {
	*searchBudget
	rng *random.Stream
	// effort is the run's own meter for the first thread.
	effort *effort.Meter
	// longest is the most evaluations of a batch.
	longest int64
	// The thread next looks for a better timetable of another when progress reaches nextLook.
	progress, nextLook float64
}

func (s *Search) newBudget(r *Run, evaluations int64) *searchBudget {
	if s.Method.finite {
		evaluations = cmp.Or(evaluations, math.MaxInt64/2)
	}
	b := &searchBudget{run: r, stretch: r.Stretch(cmp.Or(s.Share, 1), evaluations, 0)}
	threads := 1
	// Threads would make a run under any other budget impossible to repeat.
	if b.stretch.isShare() && r.options.Budget.onlySeconds() && !s.callsBack() {
		threads = max(1, r.options.Threads)
	}
	r.threads = max(r.threads, threads)
	// Threads keep apart while the search is young, since its cost then says little of its promise.
	const firstLook = 0.4
	for thread := range threads {
		m := &meter{searchBudget: b, rng: r.rng, effort: &r.effort, nextLook: firstLook}
		if thread > 0 {
			m.rng = random.New(r.rng.Uint64())
		}
		if threads > 1 {
			m.effort = new(effort.Meter)
		}
		b.meters = append(b.meters, m)
	}
	return b
}

// Next implements search.Meter.
func (m *meter) Next(made int) (int, float64) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.handInEffort()
	m.run.spend(int64(made))
	progress, more := m.stretch.Next()
	m.progress = progress
	if !more {
		m.ranOut = true
		return 0, 1
	}
	return int(min(m.longest, m.stretch.evaluationsLeft())), progress
}

func (m *meter) handInEffort() {
	if m.effort != &m.run.effort {
		m.run.effort.Take(m.effort)
	}
}

// Offer implements search.Meter.
func (m *meter) Offer(w *eval.Workspace) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.run.offer(w, priceOf(w))
	if len(m.meters) > 1 && (m.leader.Placements == nil || w.Cost().Less(m.leaderCost)) {
		if m.leader.Placements == nil {
			m.leader = w.Alleles().Clone()
		}
		m.leader.CopyFrom(w.Alleles())
		m.leaderCost = w.Cost()
	}
}

// Rival implements search.Meter.
func (m *meter) Rival(own eval.Cost) *eval.Alleles {
	const lookEvery = 0.05
	if len(m.meters) == 1 || m.progress < m.nextLook {
		return nil
	}
	m.nextLook += lookEvery
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if m.leader.Placements == nil || !m.leaderCost.Less(own) {
		return nil
	}
	return new(m.leader.Clone())
}

func (m *meter) observe(tried, accepted int64, temperature float64) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.run.observeBatch(tried, accepted, temperature)
}

func (m *meter) count(n Neighbourhood, tally search.Tally) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.run.countMoves(m.run.counter(movesOf(n)), tally)
}
