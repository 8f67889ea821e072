package search

import "pstt-script/core/internal/eval"

// A Meter is the budget of a search, and hears of what it finds.
type Meter interface {
	// Next counts the evaluations that were made since its last call. It returns how many to make
	// now, which is 0 at the end, and the share of the budget that is spent.
	Next(made int) (evaluations int, progress float64)
	// Offer shows a timetable that is the best of the search so far.
	Offer(w *eval.Workspace)
	// Rival returns a timetable to go on from, if another thread has a better one and it is time for that.
	Rival(own eval.Cost) *eval.Alleles
}

// Options are what every compiled method is given.
type Options struct {
	// AdaptMix shifts the chances of the neighbourhoods towards those that pay for their effort.
	AdaptMix bool
	// AdaptWeights raises the weight of hard violations where they persist.
	AdaptWeights bool
	Meter        Meter
	// Observe, if set, hears of each batch once the meter has counted it.
	Observe func(tried, accepted int64, temperature float64)
}

// A Method steers a walk from Go for a whole budget, by the same batches as a script would.
type Method struct {
	*Walk
	Options
	// pressing is whether pressure is to be applied at all.
	pressing bool
	// Each of these counts down the evaluations to the next time that something is done.
	untilAdapting, untilPressing int
	// Pressure was last eased so many presses ago, at that progress.
	presses int
	easedAt float64
	// made counts all evaluations.
	made   int64
	yields []yield
	// observed counts the moves that Observe has heard of.
	observed Tally
}

// A yield is what a neighbourhood has recently earned and spent, as of a tally.
type yield struct {
	reward, effort float64
	asOf           Tally
}

// NewMethod begins a search. It returns nil if no move of the mix applies to any gene.
func (s *State) NewMethod(mix *Mix, options Options) *Method {
	if !mix.applies {
		return nil
	}
	return &Method{
		Walk:     s.NewWalk(mix, func() { options.Meter.Offer(s.Workspace) }),
		Options:  options,
		pressing: options.AdaptWeights,
		yields:   make([]yield, len(mix.options)),
	}
}

// keepTo spends the budget under one rule.
func (m *Method) keepTo(rule Acceptance) {
	m.run(func(_, _ float64) Acceptance { return rule })
}

// run spends the budget in batches, each under the rule that prepare returns.
func (m *Method) run(prepare func(progress, elapsed float64) Acceptance) {
	last := 0.0
	evaluations, progress := m.Meter.Next(0)
	for evaluations > 0 {
		if rival := m.Meter.Rival(m.bestCost); rival != nil {
			m.Restore(*rival)
			m.NoteIfBest()
		}
		rule := prepare(progress, progress-last)
		m.adaptMix(evaluations)
		m.adaptPressure(evaluations, progress)
		last = progress
		made := m.Batch(evaluations, rule)
		m.made += int64(made)
		evaluations, progress = m.Meter.Next(made)
		if m.Observe != nil {
			m.observe(rule)
		}
	}
}

func (m *Method) observe(rule Acceptance) {
	var all Tally
	for i := range m.Mix.options {
		all.Tried += m.Mix.options[i].Tried
		all.Accepted += m.Mix.options[i].Accepted
	}
	batch := all.Minus(m.observed)
	m.observed = all
	m.Observe(batch.Tried, batch.Accepted, m.TemperatureOf(rule))
}

// adaptMix moves each neighbourhood's share towards its recent reward for its effort.
func (m *Method) adaptMix(evaluations int) {
	m.untilAdapting -= evaluations
	if m.untilAdapting > 0 || !m.AdaptMix {
		return
	}
	m.untilAdapting = adaptEvery
	shares := make([]float64, len(m.yields))
	highest := 0.0
	for i := range m.yields {
		y := &m.yields[i]
		recent := m.Mix.options[i].Minus(y.asOf)
		neutral := recent.Accepted - recent.Improved - recent.Worsened
		y.reward = float64(y.reward*rewardMemory) + float64(recent.Improved) + float64(neutralReward*float64(neutral))
		y.effort = float64(y.effort*rewardMemory) + float64(recent.Effort)
		y.asOf = m.Mix.options[i].Tally
		shares[i] = y.reward / (y.effort + 1)
		highest = max(highest, shares[i])
	}
	if highest == 0 {
		return
	}
	for i := range shares {
		shares[i] = m.Mix.options[i].Weight * (leastShare + shares[i]/highest)
	}
	m.Mix.SetShares(shares)
}

func (m *Method) adaptPressure(evaluations int, progress float64) {
	// Where no feasible timetable turns up, the end is spent on the true weights.
	if !m.pressing || m.bestCost.Hard > 0 && progress > pressUntil {
		m.Relax()
		return
	}
	m.untilPressing -= evaluations
	if m.untilPressing > 0 {
		return
	}
	m.untilPressing = pressEvery * len(m.movable)
	m.presses++
	ease := m.presses >= easeAtLeastEvery || m.presses >= easeAtMostEvery && progress >= m.easedAt+easeShare
	m.AddPressure(ease)
	if ease {
		m.presses = 0
		m.easedAt = progress
	}
}

// Finish leaves the best timetable in the workspace.
func (m *Method) Finish() {
	m.Relax()
	m.Restore(m.best)
}
