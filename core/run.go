package core

import (
	"fmt"
	"math"
	"slices"
	"sync/atomic"
	"time"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
	"pstt-script/core/internal/search"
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
	// Warn, if set, hears of things that are probably mistakes.
	Warn func(message string)
	// Improved, if set, hears of each new best cost.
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
	// spent is set by the run itself, and stopped by any goroutine.
	spent   bool
	stopped atomic.Bool

	// Workspaces are reused: operators take theirs from a stack, and Edit has one for each depth.
	stack []*Workspace
	depth int
	edits []*Workspace
	// states has one for each thread that searches have used.
	states []*search.State

	progress progress
	climbers []ClimberCount
	warned   []string
	traded   []bool
}

// NewRun starts a run. The caller must call Finish.
func NewRun(school *School, options RunOptions) *Run {
	if options.Started.IsZero() {
		options.Started = time.Now()
	}
	r := &Run{school: school, options: options, rng: random.New(uint64(options.Seed))}
	r.progress.best.score.Hard = math.MaxInt64
	r.climbers = make([]ClimberCount, len(school.model.Types))
	for i, t := range school.model.Types {
		r.climbers[i].Name = climberPrefix + t.Name
	}
	if limit := options.Budget.Duration(); limit > 0 {
		r.timer = time.AfterFunc(limit-time.Since(options.Started), r.Stop)
	}
	if school.start != nil {
		r.start = r.unpriced(*school.problem.Included)
		r.start.priced()
	}
	return r
}

// School is the school that the run solves.
func (r *Run) School() *School { return r.school }

// Random is the run's stream.
func (r *Run) Random() Random { return Random{r.rng} }

// Evaluations is how many the run has made.
func (r *Run) Evaluations() int64 { return r.evaluations }

// Generation is the number of generations begun.
func (r *Run) Generation() int64 { return r.generation }

// Seconds is the time that the run has taken.
func (r *Run) Seconds() float64 { return time.Since(r.options.Started).Seconds() }

// Stop ends the run early. It may be called from any goroutine.
func (r *Run) Stop() { r.stopped.Store(true) }

// Done reports whether the budget is spent, the run was stopped, or a timetable without
// violations was found. From then on operators return at once, and nothing more is counted.
func (r *Run) Done() bool { return r.spent || r.stopped.Load() }

// NextGeneration begins a generation, unless the run is done.
func (r *Run) NextGeneration() bool {
	if limit := r.options.Budget.Generations; limit > 0 && r.generation >= limit {
		r.spent = true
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
	if budget.Seconds > 0 {
		share = max(share, r.Seconds()/budget.Seconds)
	}
	return min(share, 1)
}

// RandomSolution draws each allele from its domain.
func (r *Run) RandomSolution() *Solution { return r.unpriced(r.school.problem.RandomAlleles(r.rng)) }

// Start is the solution that the school says to start from, or nil. It is the run's first
// evaluation, so that no algorithm can end worse.
func (r *Run) Start() *Solution { return r.start }

func (r *Run) unpriced(alleles eval.Alleles) *Solution {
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
	default:
		return r.unpriced(s.alleles), nil
	}
}

// evaluate counts the pricing of a workspace and returns the price.
func (r *Run) evaluate(w *eval.Workspace) price {
	p := priceOf(w)
	if !r.Done() || r.progress.alleles == nil {
		r.spend(1)
		r.offer(w, p)
	}
	return p
}

func (r *Run) spend(evaluations int64) {
	r.evaluations += evaluations
	if limit := r.options.Budget.Evaluations; limit > 0 && r.evaluations >= limit {
		r.spent = true
	}
}

// acquire returns a workspace that holds a solution, for an operator to use until it calls release.
func (r *Run) acquire(s *Solution) *Workspace {
	if r.depth == len(r.stack) {
		r.stack = append(r.stack, r.newWorkspace())
	}
	w := r.stack[r.depth]
	r.depth++
	w.load(s)
	return w
}

func (r *Run) release(w *Workspace) {
	w.session++
	r.depth--
}

// Edit returns a workspace that holds a solution. It serves until the next call of Edit, not
// counting those that an operator's callbacks make.
func (r *Run) Edit(s *Solution) *Workspace {
	for len(r.edits) <= r.depth {
		r.edits = append(r.edits, nil)
	}
	if r.edits[r.depth] == nil {
		r.edits[r.depth] = r.newWorkspace()
	}
	w := r.edits[r.depth]
	w.session++
	w.load(s)
	return w
}

func (r *Run) warn(message string) {
	if r.options.Warn != nil && !slices.Contains(r.warned, message) {
		r.warned = append(r.warned, message)
		r.options.Warn(message)
	}
}
