package core

import (
	"fmt"
	"strings"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/eval"
)

// A Mutation gives each gene of a unit a new random allele with probability 1/L, where L is the
// number of genes in the unit (thesis, 7.5).
type Mutation struct {
	// Name is that of Table 7.1.
	Name string
	// Tier is the kind of level that is a unit. If it is empty, the unit is the whole chromosome.
	Tier string
	// Units chooses among the levels of Tier. If it is empty, it is AllUnits.
	Units UnitChoice
	// Rate replaces 1/L if it is positive.
	Rate float64
}

// A UnitChoice says which units a mutation applies to.
type UnitChoice string

// The three ways to choose.
const (
	RandomUnit   UnitChoice = "RAND"
	AllUnits     UnitChoice = "ALL"
	ViolatedUnit UnitChoice = "VD" // the more violated of two random units
)

// thesisTiers are the kinds of unit that the thesis's operators are named for.
var thesisTiers = []string{"section", "division", "grade", "branch", "instructor"}

// Mutations lists the sixteen of Table 7.1.
func Mutations() []Mutation {
	mutations := []Mutation{{Name: "COURSESECTION_MT", Units: AllUnits}}
	for _, units := range []UnitChoice{RandomUnit, AllUnits, ViolatedUnit} {
		for _, tier := range thesisTiers {
			name := string(units) + "_" + strings.ToUpper(tier) + "_MT"
			mutations = append(mutations, Mutation{Name: name, Tier: tier, Units: units})
		}
	}
	return mutations
}

// Apply returns a mutated solution, which is s itself if no gene was drawn.
func (m *Mutation) Apply(r *Run, s *Solution) (*Solution, error) {
	s, err := r.Admit(s)
	if err != nil {
		return nil, err
	}
	units, err := m.units(r, s)
	if err != nil {
		return nil, err
	}
	p := r.school.problem
	child := s
	for _, unit := range units {
		rate := m.Rate
		if !(rate > 0) {
			rate = 1 / float64(len(unit.Genes))
		}
		r.effort.Add(effort.Vary, len(unit.Genes))
		for rest := unit.Genes; ; rest = rest[1:] {
			rest = rest[r.rng.Misses(rate, len(rest)):]
			if len(rest) == 0 {
				break
			}
			if child == s {
				child = r.unpriced(s.alleles.Clone())
			}
			r.effort.Add(effort.Draw, 1)
			p.DrawAllele(r.rng, child.alleles, &p.Genes[rest[0]])
		}
	}
	return child, nil
}

func (m *Mutation) units(r *Run, s *Solution) ([]*eval.Level, error) {
	if m.Tier == "" {
		return r.school.problem.Levels[:1], nil
	}
	tier, err := r.school.tier(m.Tier)
	if err != nil {
		return nil, err
	}
	chosen := 0
	switch m.Units {
	case AllUnits, "":
		return tier.Levels, nil
	case RandomUnit:
		chosen = r.rng.Below(len(tier.Levels))
	case ViolatedUnit:
		w := r.acquire(s)
		chosen = moreViolatedLevel(w.eval, r.rng, tier.Levels)
		r.release(w)
	default:
		return nil, fmt.Errorf("got the units %q, want AllUnits, RandomUnit or ViolatedUnit", m.Units)
	}
	return tier.Levels[chosen : chosen+1], nil
}
