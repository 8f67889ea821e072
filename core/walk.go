package core

import (
	"errors"
	"fmt"
	"slices"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/search"
)

// A Walk is a timetable in motion: a workspace of its own that also makes batches of compiled moves,
// and remembers the best timetable that it has seen. Its caller steers it between batches.
//
// It judges moves by their energy. That is the penalty under the walk's own weights, with more weight
// on the hard violations that are under pressure. Costs always use the school's weights. A batch, and
// any change of weights or pressure, first keeps the timetable as it stands.
type Walk struct {
	*Workspace
	walk *search.Walk
	mix  []Neighbourhood
	// counters has the place in Run.climbers of each neighbourhood.
	counters []int

	hardWeight  float64
	typeWeights []float64
	history     *search.History
	bestPrice   price
	// best is nil unless it has been asked for since it last changed.
	best *Solution
}

// Walk begins a walk at a solution. A run may have any number.
func (r *Run) Walk(start *Solution, mix []Neighbourhood) (*Walk, error) {
	start, err := r.Admit(start)
	if err != nil {
		return nil, err
	}
	// A spare workspace would keep the walk's pressure and weights, so a walk makes its own.
	w := &Walk{Workspace: r.adopt(nil), hardWeight: 1}
	w.typeWeights = slices.Repeat([]float64{1}, len(r.school.model.Types))
	w.level = r.school.Whole()
	w.load(start)
	r.effort.Add(effort.NewWalk, w.eval.Size())
	w.bestPrice = priceOf(w.eval)
	w.walk = w.searchState().NewWalk(nil, w.takeBest)
	w.walking = w.walk
	return w, w.SetMix(mix)
}

func (w *Walk) takeBest() {
	w.best = nil
	w.bestPrice = priceOf(w.eval)
	if w.inBatch || !w.run.Done() {
		w.run.offer(w.eval, w.bestPrice)
	}
}

// Best is the best timetable since the walk began or was restarted, by hard and then soft cost.
func (w *Walk) Best() *Solution {
	if w.best == nil {
		w.best = w.run.unpriced(w.walk.Best().Clone())
		w.best.setPrice(w.bestPrice)
	}
	return w.best
}

// A Tally is what the moves of one neighbourhood did in a batch.
type Tally struct {
	// Of the moves that were Tried, some were Accepted. Of those, some Improved the energy and some Worsened it.
	Tried, Accepted, Improved, Worsened int64
	// Gain is the energy that the improving moves took away.
	Gain   float64
	Effort int64
}

// An Acceptance is the rule by which a batch keeps or takes back its moves.
type Acceptance struct {
	compile func(w *Walk) search.Acceptance
}

// Temperature accepts a rise of energy with the chance exp(-rise / temperature).
func Temperature(temperature float64) Acceptance {
	return Acceptance{func(w *Walk) search.Acceptance { return search.Temperature(temperature * w.walk.PerPenalty()) }}
}

// Threshold accepts a move that raises the energy by at most so much. The zero Acceptance is Threshold(0).
func Threshold(rise float64) Acceptance {
	return Acceptance{func(w *Walk) search.Acceptance { return search.Threshold(w.inEnergy(rise)) }}
}

// Ceiling accepts a move that ends at or below an energy, or that raises nothing.
func Ceiling(energy float64) Acceptance {
	return Acceptance{func(w *Walk) search.Acceptance { return search.Ceiling(w.inEnergy(energy)) }}
}

// inEnergy converts a bound. Adding a half keeps rounding errors from refusing a move that just meets it.
func (w *Walk) inEnergy(bound float64) float64 { return float64(bound*w.walk.PerPenalty()) + 0.5 }

// History accepts a move if the result is no worse than the timetable now, or than the one of so many
// moves ago. The walk keeps the history from batch to batch, until the length changes or it restarts.
func History(length int) Acceptance {
	return Acceptance{func(w *Walk) search.Acceptance {
		if w.history == nil || w.history.Len() != max(1, length) {
			w.history = w.walk.NewHistory(max(1, length))
		}
		w.history.Resume(w.walk)
		return w.history
	}}
}

// Judge asks a function about each move, with its change of energy. The walk holds the move's result
// meanwhile. Changes that the function makes are taken back.
func Judge(accepts func(change float64) (bool, error)) Acceptance {
	return Acceptance{func(w *Walk) search.Acceptance {
		return search.Judge(func(rise int64) bool {
			w.counted = w.eval.Version()
			defer w.nest()()
			defer w.Undo()
			accepted, err := accepts(float64(rise) / w.walk.PerPenalty())
			if err != nil {
				panic(callbackError{err})
			}
			return accepted
		})
	}}
}

// Go keeps the timetable as it stands, and makes a batch of so many evaluations, or fewer if the run ends.
// It returns a tally for each neighbourhood of the mix.
func (w *Walk) Go(evaluations int64, rule Acceptance) ([]Tally, error) {
	if err := w.settle(); err != nil {
		return nil, err
	}
	compiled := search.Acceptance(search.Threshold(0))
	if rule.compile != nil {
		compiled = rule.compile(w)
	}
	err := w.batches(evaluations, compiled)
	w.holdAsPriced()
	tallies := make([]Tally, len(w.mix))
	for i, counter := range w.counters {
		t := w.walk.Mix.TakeTally(i)
		w.run.countMoves(counter, t)
		tallies[i] = Tally{t.Tried, t.Accepted, t.Improved, t.Worsened, t.Gain / w.walk.PerPenalty(), t.Effort}
	}
	if w.run.observer != nil {
		var tried, accepted int64
		for _, t := range tallies {
			tried += t.Tried
			accepted += t.Accepted
		}
		w.run.observeBatch(tried, accepted, w.walk.TemperatureOf(compiled))
	}
	return tallies, err
}

func (w *Walk) batches(evaluations int64, rule search.Acceptance) (err error) {
	defer catchCallback(&err)
	w.inBatch = true
	defer func() { w.inBatch = false }()
	for evaluations > 0 && !w.run.Done() {
		size := min(evaluations, longestBatchOf(w.walk.Mix), w.run.evaluationsLeft())
		// Where no move applies, the tries still count, so that a loop of batches ends.
		made := max(size, int64(w.walk.Batch(int(size), rule)))
		w.run.spend(made)
		evaluations -= made
	}
	return nil
}

var errWalkIsBusy = errors.New("the walk is in the middle of a move or a climb; steer it between batches")

// settle keeps the single moves that were made, so that the walk can be steered.
func (w *Walk) settle() error {
	if w.climbing > 0 {
		return errWalkIsBusy
	}
	if err := w.Complete(); err != nil {
		return err
	}
	w.priced()
	w.Keep()
	return nil
}

// Restart puts the walk at a solution, which becomes its best. Its mix, level, weights and pressure stay.
func (w *Walk) Restart(s *Solution) error {
	s, err := w.run.Admit(s)
	if err != nil {
		return err
	}
	if w.climbing > 0 {
		return errWalkIsBusy
	}
	w.load(s)
	w.history = nil
	w.walk.ForgetBest()
	return nil
}

// SetMix changes the neighbourhoods that batches draw from, and gives each the share that its weight says.
func (w *Walk) SetMix(mix []Neighbourhood) error {
	if w.climbing > 0 {
		return errWalkIsBusy
	}
	compiled, err := w.compileMix(mix, w.level)
	if err != nil {
		return err
	}
	w.walk.Mix = compiled
	w.mix = slices.Clone(mix)
	w.counters = w.counters[:0]
	for _, n := range mix {
		w.counters = append(w.counters, w.run.counter(movesOf(n)))
	}
	return nil
}

// Level holds the genes that moves may change.
func (w *Walk) Level() *Level { return w.level }

// SetLevel changes it, and gives each neighbourhood the share that its weight says.
func (w *Walk) SetLevel(level *Level) error {
	if w.climbing > 0 {
		return errWalkIsBusy
	}
	if err := w.Owns(level); err != nil {
		return err
	}
	w.level = level
	return w.SetMix(w.mix)
}

// Size is the number of meetings that may change, with those that a gene's present split leaves unused.
func (w *Walk) Size() int { return w.walk.Mix.Movable() }

// Shares lists the relative chance of each neighbourhood. At first it is the neighbourhood's weight,
// times the share of the level's meetings that it applies to.
func (w *Walk) Shares() []float64 { return w.walk.Mix.Shares() }

// SetShares changes them. A neighbourhood that applies to no meeting keeps a share of 0.
func (w *Walk) SetShares(shares []float64) error {
	if len(shares) != len(w.mix) {
		return fmt.Errorf("got %d shares, want one for each of the %d neighbourhoods of the mix", len(shares), len(w.mix))
	}
	if err := checkFactors("share", shares...); err != nil {
		return err
	}
	w.walk.Mix.SetShares(shares)
	return nil
}

func checkFactors(what string, factors ...float64) error {
	const largest = 1e300
	for _, factor := range factors {
		if !(factor >= 0 && factor <= largest) {
			return fmt.Errorf("got the %s %v, want a finite number of at least 0", what, factor)
		}
	}
	return nil
}

// HardWeight multiplies the weights of all hard types in the energy. It is 1 at first.
func (w *Walk) HardWeight() float64 { return w.hardWeight }

// SetHardWeight changes it. A factor that is too small or too large to compute with is brought into range.
func (w *Walk) SetHardWeight(factor float64) error {
	if err := checkFactors("weight", factor); err != nil {
		return err
	}
	return w.reweigh(func() { w.hardWeight = w.walk.WeighHard(factor) })
}

// TypeWeights lists, for each of School.Types, what multiplies its weight in the energy. All are 1 at first.
func (w *Walk) TypeWeights() []float64 { return slices.Clone(w.typeWeights) }

// SetTypeWeights changes them. Each type whose factor is not 1 makes moves slower, since it is counted twice.
func (w *Walk) SetTypeWeights(factors []float64) error {
	if len(factors) != len(w.typeWeights) {
		return fmt.Errorf("got %d weights, want one for each of the %d types", len(factors), len(w.typeWeights))
	}
	if err := checkFactors("weight", factors...); err != nil {
		return err
	}
	const heaviest = 1e12
	return w.reweigh(func() {
		for typ, factor := range factors {
			w.typeWeights[typ] = min(factor, heaviest)
		}
		w.walk.WeighTypes(w.typeWeights)
	})
}

// Energy is the penalty of the timetable under the walk's weights, without pressure.
func (w *Walk) Energy() float64 {
	w.priced()
	return w.walk.Height() / w.walk.PerPenalty()
}

// Press adds a tenth to the weight of each hard violation in it. With
// ease, it also takes an eighth of the pressure away wherever there is no violation.
func (w *Walk) Press(ease bool) error {
	return w.reweigh(func() { w.walk.AddPressure(ease) })
}

// Relax takes all pressure away.
func (w *Walk) Relax() error { return w.reweigh(w.walk.Relax) }

// reweigh keeps the timetable as it stands, and then changes how the energy is reckoned.
func (w *Walk) reweigh(change func()) error {
	if err := w.settle(); err != nil {
		return err
	}
	change()
	w.holdAsPriced()
	return nil
}
