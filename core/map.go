package core

import (
	"cmp"
	"math"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"pstt-script/core/internal/random"
)

// Map calls do for each number below n, on up to so many threads, each time with a run of its own: a
// part of this one. The parts divide a share of what is left of the budget evenly. A part's random
// stream and budget depend only on its number, and what the parts spend and find is added to this run
// in their order. Unless the budget has seconds, the result is thus the same on any number of threads.
//
// do must not use this run, and the solutions that it shares must be priced. If its CPU time matters, it
// must measure that itself. Map returns the error of the lowest number that has one.
func (r *Run) Map(n, threads int, share float64, do func(i int, part *Run) error) error {
	threads = max(1, min(threads, n))
	r.threads = max(r.threads, threads)
	m := &mapping{run: r, seed: r.rng.Uint64(), parts: make([]*Run, n), errors: make([]error, n)}
	m.left = r.budgetLeft(share)
	m.left.Seconds /= math.Ceil(float64(n) / float64(threads))
	m.done = r.Done()
	m.begun = r.now()
	r.mapping.Store(m)
	inParallel(threads, r.Stop, func(int) {
		for !m.failed.Load() {
			i := int(m.next.Add(1) - 1)
			if i >= n {
				return
			}
			m.work(i, do)
		}
	})
	r.mapping.Store(nil)
	for _, part := range m.parts {
		if part != nil {
			r.absorb(part)
		}
	}
	return cmp.Or(m.errors...)
}

// A mapping is one call of Map.
type mapping struct {
	run  *Run
	seed uint64
	// left is what the parts divide. Its seconds are those of one part, since several run at once.
	left Budget
	done bool
	// begun is when the parts begin.
	begun Moment

	next   atomic.Int64
	failed atomic.Bool
	errors []error
	// mutex guards parts, which has nil for those that have not begun.
	mutex sync.Mutex
	parts []*Run
}

func (m *mapping) work(i int, do func(i int, part *Run) error) {
	part := m.newPart(i)
	m.mutex.Lock()
	m.parts[i] = part
	m.mutex.Unlock()
	if m.run.stopped.Load() {
		part.Stop()
	}
	m.errors[i] = do(i, part)
	part.end()
	if m.errors[i] != nil {
		// Earlier parts go on, since the error of one of them comes first.
		m.failed.Store(true)
		m.stopFrom(i + 1)
		return
	}
	part.returnWorkspaces()
	if part.isSolved() && m.run.options.Budget.Seconds > 0 {
		m.run.Stop()
	}
}

func (m *mapping) stopFrom(first int) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	for _, part := range m.parts[first:] {
		if part != nil {
			part.Stop()
		}
	}
}

func (m *mapping) newPart(i int) *Run {
	r := m.run
	n := int64(len(m.parts))
	shareOf := func(total int64) int64 {
		if int64(i) < total%n {
			return total/n + 1
		}
		return total / n
	}
	whole := r.options.Budget
	budget := Budget{
		Generations: shareOf(m.left.Generations),
		Evaluations: shareOf(m.left.Evaluations),
		Effort:      shareOf(m.left.Effort),
		Seconds:     m.left.Seconds,
	}
	options := RunOptions{Budget: budget, Started: time.Now(), Verify: r.options.Verify, Observe: r.options.Observe}
	if improved := r.options.Improved; improved != nil {
		base := m.begun
		base.Seconds = options.Started.Sub(r.options.Started).Seconds()
		options.Improved = func(moment Moment) { improved(moment.after(base)) }
	}
	part := newRun(r.school, options, r.spare)
	part.rng = random.New(random.New(m.seed).Uint64() + uint64(i))
	part.parent = r
	part.start = r.start
	// A share of 0 would read as no limit.
	part.mayNotBreed = r.mayNotBreed || whole.Generations > 0 && budget.Generations == 0
	if m.done || whole.Evaluations > 0 && budget.Evaluations == 0 || whole.Effort > 0 && budget.Effort == 0 {
		part.exhaust()
	}
	return part
}

// budgetLeft is a share of what is left of each limit that the run has.
func (r *Run) budgetLeft(share float64) Budget {
	limits := r.options.Budget
	left := func(limit, spent int64) int64 {
		if share >= 1 {
			return max(0, limit-spent)
		}
		return int64(float64(max(0, limit-spent)) * share)
	}
	budget := Budget{
		Generations: left(limits.Generations, r.generation),
		Evaluations: left(limits.Evaluations, r.evaluations),
		Effort:      left(limits.Effort, r.Effort()),
	}
	if limits.Seconds > 0 {
		const instant = 1e-6
		budget.Seconds = max(instant, (limits.Seconds-r.Seconds())*share)
	}
	return budget
}

// absorb adds what a part spent and found, as if it had run after all that the run has done so far.
func (r *Run) absorb(part *Run) {
	part.absorbed = true
	base := r.now()
	base.Seconds = part.options.Started.Sub(r.options.Started).Seconds()
	shift := func(moment Moment) Moment { return moment.after(base) }
	if r.observer != nil {
		r.observer.absorb(part.observer, shift)
	}
	if !r.spent {
		for _, moment := range part.progress.trace {
			moment = shift(moment)
			if r.progress.isEmpty() || moment.Less(r.progress.best.cost()) {
				r.trace(moment)
			}
		}
		r.adoptBest(&part.progress)
	}
	for _, sample := range part.samples {
		sample.Evaluations += base.Evaluations
		sample.Generation += base.Generation
		sample.Effort += base.Effort
		sample.Seconds += base.Seconds
		r.samples = append(r.samples, sample)
	}
	for _, count := range slices.DeleteFunc(part.climbers, ClimberCount.isUnused) {
		own := &r.climbers[r.counter(count.Name)]
		own.Attempts += count.Attempts
		own.Successes += count.Successes
	}
	for _, message := range part.warned {
		r.warn(message)
	}
	r.generation += part.generation
	r.effortOfParts += part.Effort()
	r.spend(part.evaluations)
	if r.isSolved() {
		r.exhaust()
	}
}

// after moves a moment of a part to the clocks of its run, on which the part began at base.
func (m Moment) after(base Moment) Moment {
	m.Evaluations += base.Evaluations
	m.Generation += base.Generation
	m.Effort += base.Effort
	m.Seconds += base.Seconds
	return m
}

// onlyRecords passes on the moments that beat all before them, one at a time. The parts of a Map report theirs as
// they come, and again when they are absorbed.
func onlyRecords(improved func(Moment)) func(Moment) {
	var mutex sync.Mutex
	var record *Cost
	return func(moment Moment) {
		mutex.Lock()
		defer mutex.Unlock()
		if record == nil || moment.Less(*record) {
			record = &moment.Cost
			improved(moment)
		}
	}
}

// heir is the run that prices what this one has left unpriced: itself, or the one that has absorbed it.
func (r *Run) heir() *Run {
	for r.absorbed {
		r = r.parent
	}
	return r
}
