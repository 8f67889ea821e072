package core

// A Scale holds the sizes by which a school's penalty changes, each the weight of one violation of a rule.
type Scale struct {
	// LeastHard and LeastSoft are those of the lightest rules, or the weight of their kind if there is none.
	LeastHard, LeastSoft float64
	// MostSoft is that of the heaviest soft rule, or 0 if there is none.
	MostSoft float64
}

// Scale is what temperatures and thresholds can be taken from, so that they suit any school.
func (s *School) Scale() Scale {
	p := s.problem
	hard, soft := inPenaltyUnits(p.HardUnit), inPenaltyUnits(p.SoftUnit)
	return Scale{
		LeastHard: p.Scale.LeastHard * hard,
		LeastSoft: p.Scale.LeastSoft * soft,
		MostSoft:  p.Scale.MostSoft * soft,
	}
}
