package search

import "math"

// An Acceptance is the rule by which a batch keeps or takes back its moves. Its numbers are energies.
type Acceptance interface {
	// step makes at least one evaluation.
	step(w *Walk)
}

// A Temperature accepts a rise with the chance exp(-rise / temperature), as annealing does.
type Temperature float64

func (t Temperature) step(w *Walk) { w.try(int64(min(float64(t)*w.rng.Exponential(), anySlack))) }

// TemperatureOf returns the temperature of a rule in units of the penalty, or NaN if it has none.
func (w *Walk) TemperatureOf(rule Acceptance) float64 {
	if t, ok := rule.(Temperature); ok {
		return float64(t) / w.PerPenalty()
	}
	return math.NaN()
}

// A Threshold accepts a move that raises the energy by at most so much.
type Threshold float64

func (t Threshold) step(w *Walk) { w.try(toEnergy(float64(t))) }

// A Ceiling accepts a move that ends at or below it, or that raises nothing.
type Ceiling float64

func (c Ceiling) step(w *Walk) { w.try(max(0, toEnergy(float64(c)-w.Height()))) }

// A Judge is asked about each move, with its rise. It must leave the timetable as it finds it.
type Judge func(rise int64) bool

func (accepts Judge) step(w *Walk) {
	if !w.propose(anySlack) {
		return
	}
	if accepts(w.rise) {
		w.accept()
	} else {
		w.reject()
	}
}
