package eval

import "cmp"

// A Scale holds the sizes by which a school's cost changes: the weights of its rules.
type Scale struct {
	// LeastHard and LeastSoft are 1, and MostSoft is 0, in a school without such rules.
	LeastHard, LeastSoft, MostSoft float64
}

func (p *Problem) findScale() {
	var s Scale
	for i := range p.School.Rules {
		rule := &p.School.Rules[i]
		step := p.Weight(rule.Type).Times(rule.Weight)
		hard, soft := float64(step.Hard), float64(step.Soft)
		if hard > 0 {
			s.LeastHard = min(cmp.Or(s.LeastHard, hard), hard)
		} else if soft > 0 {
			s.LeastSoft = min(cmp.Or(s.LeastSoft, soft), soft)
			s.MostSoft = max(s.MostSoft, soft)
		}
	}
	s.LeastHard = cmp.Or(s.LeastHard, 1)
	s.LeastSoft = cmp.Or(s.LeastSoft, 1)
	p.Scale = s
}
