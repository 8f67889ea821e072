package core

import (
	"sync"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
	"pstt-script/core/internal/search"
)

// A searchBudget is the part of a run's budget that one application of a search may spend.
type searchBudget struct {
	// mutex guards the run while several threads search.
	mutex sync.Mutex
	run   *Run
	// The search ends after evaluations, if that is not 0, or else when the run's progress has gone
	// from first to last. In that case it counts generations too, if it is a walk.
	evaluations, made int64
	first, last       float64
	isWalk            bool
	generationLeft    int64

	threads int
	meters  []*meter
	// leader is the best timetable of any thread, if there are several.
	leader     eval.Alleles
	leaderCost eval.Cost
}

// A meter is one thread's view of a searchBudget.
type meter struct {
	*searchBudget
	rng *random.Stream
	// The thread next looks for a better timetable of another when progress reaches nextLook.
	progress, nextLook float64
}

func newSearchBudget(r *Run, evaluations int64, share float64, isWalk bool) *searchBudget {
	b := &searchBudget{run: r, evaluations: evaluations, isWalk: isWalk, threads: 1}
	b.first = r.progressWithin(min(1, float64(r.generation)))
	b.last = b.first + float64((1-b.first)*share)
	// Threads would make a run under any other budget impossible to repeat.
	if limits := r.options.Budget; isWalk && evaluations == 0 && limits.Generations == 0 && limits.Evaluations == 0 {
		b.threads = max(1, r.options.Threads)
	}
	// Threads keep apart while the search is young, since its cost then says little of its promise.
	const firstLook = 0.4
	for _, stream := range r.streamsFor(b.threads) {
		b.meters = append(b.meters, &meter{searchBudget: b, rng: stream, nextLook: firstLook})
	}
	return b
}

// Next implements search.Meter.
func (m *meter) Next(made int) (int, float64) {
	const batch = 512
	m.mutex.Lock()
	defer m.mutex.Unlock()
	r, next := m.run, int64(batch)
	r.spend(int64(made))
	m.made += int64(made)
	switch {
	case m.evaluations > 0:
		next, m.progress = min(next, m.evaluations-m.made), float64(m.made)/float64(m.evaluations)
	case m.isWalk:
		generation := int64(movesPerMeeting * len(r.school.problem.Meetings))
		m.generationLeft -= int64(made)
		if m.generationLeft <= 0 && r.progressWithin(min(1, float64(r.generation))) < m.last && r.NextGeneration() {
			m.generationLeft = generation
		}
		m.progress = (r.progressWithin(1-float64(m.generationLeft)/float64(generation)) - m.first) / (m.last - m.first)
		next = min(next, m.generationLeft)
	}
	if limit := r.options.Budget.Evaluations; limit > 0 {
		next = min(next, limit-r.evaluations)
	}
	if r.Done() || !(m.progress < 1) {
		return 0, 1
	}
	return int(max(0, next)), m.progress
}

// Offer implements search.Meter.
func (m *meter) Offer(w *eval.Workspace) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.run.offer(w, priceOf(w))
	if m.threads > 1 && (m.leader.Placements == nil || w.Cost().Less(m.leaderCost)) {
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
	if m.threads == 1 || m.progress < m.nextLook {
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

func (m *meter) count(name string, tally search.Tally) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	count := &m.run.climbers[m.run.counter(name)]
	count.Attempts, count.Successes = count.Attempts+tally.Attempts, count.Successes+tally.Successes
}
