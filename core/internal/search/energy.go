package search

import (
	"math"

	"pstt-script/core/internal/eval"
)

// anySlack lets a move raise the energy by any amount.
const anySlack = math.MaxInt64 / 4

// heaviestRate keeps the energy of any change of hard cost in range.
const heaviestRate = 1 << 32

// steering turns costs into energy, which is the integer that a search judges moves by.
type steering struct {
	// rates are the energies of one unit of hard and of soft cost.
	rates eval.Cost
	// tilt is nil unless some types weigh more or less than the school says.
	tilt *eval.Tilt
	// relief is how much a move is taken to gain at most in other ways than from clashes.
	relief int64
}

// softRate is the energy of one unit of soft cost in a walk, which is fine enough for integers to do.
func (s *State) softRate() float64 { return 1024 * math.Ceil(s.Scale.LeastHard/s.Scale.LeastSoft) }

// steerByPenalty makes the energy equal to the penalty.
func (s *State) steerByPenalty() {
	s.steering = steering{rates: eval.Cost{Hard: s.HardUnit, Soft: s.SoftUnit}}
}

// steer sets how much one unit of hard cost weighs against one of soft cost.
func (s *State) steer(hardWeight float64) {
	rate := s.softRate()
	s.rates = eval.Cost{Hard: max(1, int64(hardWeight*rate)), Soft: int64(rate)}
	s.relief = int64(s.Scale.MostSoft * rate)
}

// WeighHard multiplies the school's weight of hard cost by a factor. It returns the factor as far as
// the range of energies allows it.
func (s *State) WeighHard(factor float64) float64 {
	own := float64(s.HardUnit) / float64(s.SoftUnit)
	ownRate := own * s.softRate()
	factor = max(min(1, 1/ownRate), min(factor, max(1, heaviestRate/ownRate)))
	s.steer(own * factor)
	return factor
}

// WeighTypes multiplies the weight of each type by a factor.
func (s *State) WeighTypes(factors []float64) { s.tilt = s.NewTilt(factors) }

// PerPenalty is the energy of one unit of the penalty.
func (s *State) PerPenalty() float64 {
	return float64(s.rates.Soft) * eval.WeightScale / float64(s.SoftUnit)
}

// Height is the energy of the timetable as it stands, without pressure.
func (s *State) Height() float64 { return s.Cost().Weighed(s.rates) + s.tilted() }

func (s *State) tilted() float64 {
	if s.tilt == nil {
		return 0
	}
	return s.tilt.Energy(s.rates)
}

// An Origin is a timetable that changes of energy are measured from.
type Origin struct {
	eval.Mark
	tilted float64
}

// Origin returns the timetable as it stands.
func (s *State) Origin() Origin { return Origin{s.Mark(), s.tilted()} }

// Rise is how much the energy has risen since an origin.
func (s *State) Rise(from Origin) int64 { return s.Energy(from.Mark, s.rates) + s.tiltSince(from) }

// risesAtMost reports whether Rise is at most a limit. If it is not, the caller must Undo.
func (s *State) risesAtMost(from Origin, limit int64) bool {
	return s.Within(from.Mark, s.rates, limit-s.tiltSince(from))
}

func (s *State) tiltSince(from Origin) int64 {
	if s.tilt == nil {
		return 0
	}
	return toEnergy(s.tilt.Peek(s.rates) - from.tilted)
}

func toEnergy(x float64) int64 { return int64(max(-anySlack, min(x, anySlack))) }
