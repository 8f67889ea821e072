package core

import (
	"fmt"
	"math"
	"slices"
	"sync/atomic"
	"time"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// RunOptions say how one run goes.
type RunOptions struct {
	// Seed starts the run's random stream.
	Seed int64
	// Budget ends the run. Without a limit it goes on until it is stopped.
	Budget Budget
	// Started is when the clock of the budget started, if that was before the run did.
	Started time.Time
	// Threads is how many a search may use under a budget of seconds alone.
	Threads int
	// CPU, if set, gains the processor time of the threads that the run starts.
	CPU *CPUMeter
	// Verify compares the cost after every change with a full evaluation, which is very slow. If
	// they differ, the operator at work panics with an error that names the change and the constraint.
	Verify bool
	// Observe makes the run record the "acceptance" and "temperature" of its walks and searches, and the
	// "diversity" and "spread" of the populations that are given to Observe. It changes nothing else.
	Observe bool
	// Warn, if set, hears of things that are probably mistakes.
	Warn func(message string)
	// Improved, if set, hears of each new best cost. During a Map it is called on the threads of the parts, in turn.
	Improved func(Moment)
}

// A Run is one execution of an algorithm on a school. It holds the random stream, spends the
// budget, and remembers the best timetable that was priced.
//
// An evaluation is each time that the cost of a new timetable is worked out: the first pricing of
// a solution, a step of a climber, or a move that a search tries.
type Run struct {
	school  *School
	options RunOptions
	rng     *random.Stream
	timer   *time.Timer
	start   *Solution

	evaluations, generation int64
	// The effort is that of the core, of the parts that the run has absorbed, and of the interpreter's
	// steps. It stands still at lastEffort once the run is spent.
	effort                    effort.Meter
	effortOfParts, lastEffort int64
	steps                     func() uint64
	// spent is set by the run itself, and stopped by any goroutine.
	spent   bool
	stopped atomic.Bool

	// Workspaces are reused, since a change of timetable costs less than a new one. Operators take theirs
	// from stack, of which depth are in use. Edit has one for each depth.
	stack []*Workspace
	depth int
	edits []*Workspace
	// spare is shared by a run and the parts that Map makes of it.
	spare *spareWorkspaces

	progress progress
	climbers []ClimberCount
	samples  []Sample
	// observer is nil unless the run is observed.
	observer *observer
	warned   []string
	// traded and tradedGenes are buffers of crossovers.
	traded, tradedGenes []bool
	// spentBySearch is set once a search has gone on for all that was left of the budget.
	spentBySearch bool

	// threads is the most that the run has used at once.
	threads int
	// mapping is set while Map is at work.
	mapping atomic.Pointer[mapping]
	// A part of a run has a parent, which has absorbed it once it has ended. It mayNotBreed if its share
	// of the generations is 0.
	parent                *Run
	absorbed, mayNotBreed bool
}

// NewRun starts a run. The caller must call Finish.
func NewRun(school *School, options RunOptions) *Run {
	if options.Started.IsZero() {
		options.Started = time.Now()
	}
	if options.Improved != nil {
		options.Improved = onlyRecords(options.Improved)
	}
	r := newRun(school, options, &spareWorkspaces{})
	r.rng = random.New(uint64(options.Seed))
	if school.start != nil {
		r.start = r.unpriced(*school.problem.Included)
		r.start.priced()
	}
	return r
}

func newRun(school *School, options RunOptions, spare *spareWorkspaces) *Run {
	r := &Run{school: school, options: options}
	r.spare = spare
	if options.Observe {
		r.observer = &observer{}
	}
	r.progress.best.score.Hard = math.MaxInt64
	r.climbers = make([]ClimberCount, len(school.model.Types))
	for i, t := range school.model.Types {
		r.climbers[i].Name = climberPrefix + t.Name
	}
	if limit := options.Budget.Duration(); limit > 0 {
		r.timer = time.AfterFunc(limit-time.Since(options.Started), r.Stop)
	}
	return r
}

// School is the school that the run solves.
func (r *Run) School() *School { return r.school }

// Budget is what the run may spend.
func (r *Run) Budget() Budget { return r.options.Budget }

// Random is the run's stream.
func (r *Run) Random() Random { return Random{r.rng} }

// Evaluations is how many the run has made.
func (r *Run) Evaluations() int64 { return r.evaluations }

// Generation is the number of generations begun.
func (r *Run) Generation() int64 { return r.generation }

// Seconds is the time that the run has taken.
func (r *Run) Seconds() float64 { return time.Since(r.options.Started).Seconds() }

// Effort is the work that the run has done, in units of which 1e9 take a second or two. It is the
// same on every machine.
func (r *Run) Effort() int64 {
	if r.spent {
		return r.lastEffort
	}
	total := r.effort.Total() + r.effortOfParts
	if r.steps != nil {
		total += effort.Of(effort.Step, int64(r.steps()))
	}
	return total
}

// CountSteps adds the work of an interpreter to the effort. steps returns how many it has made for
// the run. Only a host needs it.
func (r *Run) CountSteps(steps func() uint64) { r.steps = steps }

// Stop ends the run early. It may be called from any goroutine.
func (r *Run) Stop() {
	r.stopped.Store(true)
	if m := r.mapping.Load(); m != nil {
		m.stopFrom(0)
	}
}

// Done reports whether the budget is spent, the run was stopped, or a timetable without
// violations was found. From then on operators return at once, and nothing more is counted.
func (r *Run) Done() bool {
	if r.options.Budget.Effort > 0 {
		r.watchEffort()
	}
	return r.spent || r.stopped.Load()
}

func (r *Run) watchEffort() {
	if r.Effort() >= r.options.Budget.Effort {
		r.exhaust()
	}
}

// exhaust marks the budget as spent.
func (r *Run) exhaust() {
	r.lastEffort = r.Effort()
	r.spent = true
}

// NextGeneration begins a generation, unless the run is done.
func (r *Run) NextGeneration() bool {
	if limit := r.options.Budget.Generations; limit > 0 && r.generation >= limit || r.mayNotBreed {
		r.exhaust()
	}
	if r.Done() {
		return false
	}
	r.generation++
	return true
}

// Progress is the share of the budget that is spent, from 0 to 1.
func (r *Run) Progress() float64 { return r.progressWithin(0) }

// progressWithin counts a part of the generation that is under way.
func (r *Run) progressWithin(generation float64) float64 {
	budget, share := r.options.Budget, 0.0
	if budget.Generations > 0 {
		share = (float64(max(0, r.generation-1)) + generation) / float64(budget.Generations)
	}
	if budget.Evaluations > 0 {
		share = max(share, float64(r.evaluations)/float64(budget.Evaluations))
	}
	if budget.Effort > 0 {
		share = max(share, float64(r.Effort())/float64(budget.Effort))
	}
	if budget.Seconds > 0 {
		share = max(share, r.Seconds()/budget.Seconds)
	}
	return min(share, 1)
}

// RandomSolution draws each allele from its domain.
func (r *Run) RandomSolution() *Solution {
	r.effort.Add(effort.Draw, len(r.school.genes))
	return r.unpriced(r.school.problem.RandomAlleles(r.rng))
}

// Start is the solution that the school says to start from, or nil. It is the run's first
// evaluation, so that no algorithm can end worse.
func (r *Run) Start() *Solution { return r.start }

func (r *Run) unpriced(alleles eval.Alleles) *Solution {
	r.effort.Add(effort.Solution, 1)
	r.effort.Add(effort.Meeting, alleles.Size())
	return &Solution{school: r.school, alleles: alleles, pricedBy: r}
}

// Admit returns a solution as one of the run's. That of another version of the run's school, such
// as one with other weights, is priced anew; it must lie inside the domains.
func (r *Run) Admit(s *Solution) (*Solution, error) {
	switch p := r.school.problem; {
	case s.school.problem == p:
		return s, nil
	case s.school.fileDigest != r.school.fileDigest:
		return nil, errOtherSchool("solution", s.school, r.school)
	case !p.SameLayout(s.school.problem) || p.CheckDomains(s.alleles) != nil:
		return nil, fmt.Errorf(
			"the solution does not fit the domains of school %s; school.with_start widens them", r.school.name)
	}
	admitted := r.unpriced(s.alleles)
	// It costs the run the same whether the school was loaded once or twice.
	if s.pricedBy == nil && s.school.digest == r.school.digest {
		admitted.setPrice(s.price)
	}
	return admitted, nil
}

func (r *Run) mustAdmit(s *Solution) *Solution {
	admitted, err := r.Admit(s)
	must(err)
	return admitted
}

// must is for the methods that were released without an error among their results.
func must(err error) {
	if err != nil {
		panic(err)
	}
}

// evaluate counts the pricing of a workspace and returns the price.
func (r *Run) evaluate(w *eval.Workspace) price {
	p := priceOf(w)
	// Even a run that is over before it begins must have a timetable to show.
	if !r.Done() || r.progress.isEmpty() && r.parent == nil {
		r.spend(1)
		r.offer(w, p)
	}
	return p
}

func (r *Run) spend(evaluations int64) {
	r.evaluations += evaluations
	if limit := r.options.Budget.Evaluations; limit > 0 && r.evaluations >= limit {
		r.exhaust()
	}
}

// evaluationsLeft is how many the budget still has.
func (r *Run) evaluationsLeft() int64 {
	if limit := r.options.Budget.Evaluations; limit > 0 {
		return max(0, limit-r.evaluations)
	}
	return math.MaxInt64
}

// Record keeps a value with the run, and notes when it was recorded.
func (r *Run) Record(sample Sample) {
	sample.Evaluations = r.evaluations
	sample.Generation = r.generation
	sample.Effort = r.Effort()
	sample.Seconds = r.Seconds()
	r.samples = append(r.samples, sample)
}

// Samples lists what the run has recorded, and then what it has observed.
func (r *Run) Samples() []Sample {
	if r.observer != nil {
		return r.observer.after(r.samples)
	}
	return slices.Clip(r.samples)
}

func (r *Run) warn(message string) {
	if slices.Contains(r.warned, message) {
		return
	}
	r.warned = append(r.warned, message)
	if r.options.Warn != nil {
		r.options.Warn(message)
	}
}
