package search

import (
	"cmp"
	"math"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// Construct builds the genes of the search anew, the most constrained first. Each meeting goes
// where it costs least, and rooms and teachers are found by matching. If the budget ends, the
// rest are placed without pricing.
func (s *State) Construct(meter Meter) {
	const mostStarts = 24
	before, genes := s.Alleles().Clone(), s.mostConstrainedFirst()
	mark := s.Mark()
	for _, meeting := range s.movable {
		if !s.GeneAt(meeting).Fixed {
			s.Move(meeting, eval.NoTime)
		}
		for role := range s.GeneAt(meeting).Roles {
			s.Choose(meeting, role, none)
		}
	}
	s.Commit(mark)
	s.priced = 0
	for _, gene := range genes {
		s.allowance, _ = meter.Next(s.priced)
		s.priced = 0
		mark = s.Mark()
		g := &s.Genes[gene]
		for meeting := g.First; meeting < g.End; meeting++ {
			if s.Placement(meeting).Length == 0 {
				continue
			}
			if g.Fixed {
				s.reseat(meeting)
			} else if !s.insert(meeting, mostStarts) {
				s.AdoptGene(before, g)
				break
			}
		}
		s.fillRoles(g)
		s.Commit(mark)
	}
	meter.Next(s.priced)
}

// mostConstrainedFirst orders genes by how many hours compete with theirs for each start that they have.
func (s *State) mostConstrainedFirst() []int32 {
	hours := func(gene int32) int { return s.School.Events[s.Genes[gene].Events[0]].Duration }
	demand := make([]int, len(s.School.Resources))
	for resource := range demand {
		for _, gene := range s.Tracks[resource].Genes {
			demand[resource] += hours(gene)
		}
	}
	var genes []int32
	tightness := make([]float64, len(s.Genes))
	for _, meeting := range s.movable {
		gene, length := s.Meetings[meeting].Gene, s.Placement(meeting).Length
		if g := &s.Genes[gene]; length > 0 {
			rivals := hours(gene) * (1 + len(g.Roles))
			for _, resource := range g.Resources {
				rivals += demand[resource]
			}
			starts := len(s.Domain(meeting, length).List)
			tightness[gene] = max(tightness[gene], float64(rivals*int(length))/float64(1+starts))
		}
		if len(genes) == 0 || genes[len(genes)-1] != gene {
			genes = append(genes, gene)
		}
	}
	random.Shuffle(s.rng, genes)
	slices.SortStableFunc(genes, func(a, b int32) int { return cmp.Compare(tightness[b], tightness[a]) })
	// Optional lessons take what the others leave.
	optional := func(gene int32) bool { return s.Genes[gene].GivesWay }
	required := slices.DeleteFunc(slices.Clone(genes), optional)
	return append(required, slices.DeleteFunc(genes, func(gene int32) bool { return !optional(gene) })...)
}

// fillRoles gives each role of a gene that matching left empty the cheapest candidate, for all its meetings.
// An optional role stays empty unless a candidate lowers the cost.
func (s *State) fillRoles(g *eval.Gene) {
	for i, role := range g.Roles {
		fill := func(resource int32) {
			for meeting := g.First; meeting < g.End; meeting++ {
				if s.Choice(meeting, i) == none {
					s.Choose(meeting, i, resource)
				}
			}
		}
		best, lowest, mark := random.Pick(s.rng, role.Candidates), int64(math.MaxInt64), s.Mark()
		if role.Optional {
			best = none
			lowest = 0
		}
		for _, resource := range role.Candidates {
			fill(resource)
			if len(s.Changes(mark)) > 0 && s.priced < s.allowance {
				s.priced++
				if s.Within(mark, s.rates, lowest-1) {
					best, lowest = resource, s.Energy(mark, s.rates)
				}
			}
			s.Undo(mark)
		}
		fill(best)
	}
}
