package core

import (
	"cmp"
	"fmt"
	"strings"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// A Crossover hands whole units of genes from two parents to two children (thesis, 7.5).
type Crossover struct {
	// Name is that of Table 7.2.
	Name string
	// Tier is the kind of level that is a unit. If it is empty, each gene is one.
	Tier string
	// Cut chooses the units that are traded. If it is empty, it is Uniform.
	Cut Cut
}

// A Cut says which units the children trade.
type Cut string

// The ways to cut.
const (
	Uniform       Cut = "UX"      // each unit with probability one half
	OnePoint      Cut = "1PTX"    // those from a random point on
	TwoPoint      Cut = "2PTX"    // those between two random points
	ViolatedPoint Cut = "VD_1PTX" // those from the more violated of two random units on
)

func (c Cut) check() error {
	switch c {
	case "", Uniform, OnePoint, TwoPoint, ViolatedPoint:
		return nil
	default:
		return fmt.Errorf("got the cut %q, want Uniform, OnePoint, TwoPoint or ViolatedPoint", c)
	}
}

// Crossovers lists the thirteen of Table 7.2, and two-point crossover.
func Crossovers() []Crossover {
	crossovers := []Crossover{{"COURSESECTION_UX", "", Uniform}, {"COURSESECTION_1PTX", "", OnePoint}}
	directed := []Crossover{{"VD_COURSESECTION_1PTX", "", ViolatedPoint}}
	for _, tier := range thesisTiers {
		unit := strings.Replace(strings.ToUpper(tier), "INSTRUCTOR", "I", 1)
		crossovers = append(crossovers, Crossover{unit + "_UX", tier, Uniform})
		directed = append(directed, Crossover{"VD_" + unit + "_1PTX", tier, ViolatedPoint})
	}
	crossovers = append(crossovers, directed...)
	return append(crossovers, Crossover{"COURSESECTION_2PTX", "", TwoPoint})
}

// Apply returns two children. The first has a's alleles where nothing was traded, the second b's.
func (c *Crossover) Apply(r *Run, a, b *Solution) (*Solution, *Solution, error) {
	if err := c.Cut.check(); err != nil {
		return nil, nil, err
	}
	a, err := r.Admit(a)
	if err != nil {
		return nil, nil, err
	}
	b, err = r.Admit(b)
	if err != nil {
		return nil, nil, err
	}
	p := r.school.problem
	var tier *eval.Tier
	units := len(p.Genes)
	if c.Tier != "" {
		tier, err = r.school.tier(c.Tier)
		if err != nil {
			return nil, nil, err
		}
		units = len(tier.Levels)
		if units < 2 {
			name := cmp.Or(c.Name, "a crossover")
			r.warn(fmt.Sprintf("%s cannot mix anything on %s, which has only one %s", name, r.school.name, c.Tier))
		}
	}
	first, second := a.alleles.Clone(), b.alleles.Clone()
	traded := c.traded(r, a, b, tier, units)
	r.effort.Add(effort.Cross, len(p.Genes))
	if tier != nil {
		traded = r.tradedByGene(traded, tier)
	}
	first.SwapGenes(second, p, traded)
	return r.unpriced(first), r.unpriced(second), nil
}

// tradedByGene turns a choice of units into one of genes.
func (r *Run) tradedByGene(traded []bool, tier *eval.Tier) []bool {
	r.tradedGenes = r.tradedGenes[:0]
	for _, unit := range tier.Owner {
		if unit == model.None {
			// A gene that no unit owns goes its own way.
			r.tradedGenes = append(r.tradedGenes, r.rng.Coin())
		} else {
			r.tradedGenes = append(r.tradedGenes, traded[unit])
		}
	}
	return r.tradedGenes
}

func (c *Crossover) traded(r *Run, a, b *Solution, tier *eval.Tier, units int) []bool {
	r.traded = append(r.traded[:0], make([]bool, units)...)
	if units < 2 {
		return r.traded
	}
	point := func() int { return 1 + r.rng.Below(units-1) }
	from, to := 0, units
	switch c.Cut {
	case Uniform, "":
		for unit := range r.traded {
			r.traded[unit] = r.rng.Coin()
		}
		return r.traded
	case OnePoint:
		from = point()
	case TwoPoint:
		from = point()
		if units > 2 {
			to = 1 + (from+r.rng.Below(units-2))%(units-1)
		}
	case ViolatedPoint:
		from = point()
		rival := point()
		if r.moreViolations(a, tier, rival, from)+r.moreViolations(b, tier, rival, from) > 0 {
			from = rival
		}
	}
	for unit := min(from, to); unit < max(from, to); unit++ {
		r.traded[unit] = true
	}
	return r.traded
}

// moreViolations is by how many the violations of a unit exceed those of another in a solution.
func (r *Run) moreViolations(s *Solution, tier *eval.Tier, unit, other int) int {
	w := r.acquire(s)
	defer r.release(w)
	if tier != nil {
		return w.eval.FamilyViolations(tier.Levels[unit]) - w.eval.FamilyViolations(tier.Levels[other])
	}
	more := 0
	for typ := range r.school.model.Types {
		more += w.eval.Blame(int32(unit), typ) - w.eval.Blame(int32(other), typ)
	}
	return more
}
