package local

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// Ruin returns the move that takes up to size meetings of one level out of the timetable, and
// puts each back where it costs least. The level is the one of a tier that owns the meeting's
// gene or, without a tier, one of its resources.
func Ruin(tier *eval.Tier, size int) Move {
	return func(s *State, meeting int32) bool {
		gene, genes := s.Meetings[meeting].Gene, []int32(nil)
		if tier != nil && tier.Owner[gene] != none {
			genes = tier.Levels[tier.Owner[gene]].Genes
		} else if resources := s.Genes[gene].Resources; len(resources) > 0 {
			genes = s.Tracks[random.Pick(s.rng, resources)].Genes
		}
		c := &s.chain
		c.meetings = append(c.meetings[:0], meeting)
		for i := 1; i < size && len(genes) > 0; i++ {
			g := &s.Genes[random.Pick(s.rng, genes)]
			other := g.First + int32(s.rng.Below(int(g.End-g.First)))
			if s.Placement(other).Length > 0 && s.movesFreely(other) && !slices.Contains(c.meetings, other) {
				c.meetings = append(c.meetings, other)
			}
		}
		for _, m := range c.meetings {
			s.Move(m, eval.NoTime)
		}
		random.Shuffle(s.rng, c.meetings)
		return !slices.ContainsFunc(c.meetings, func(m int32) bool { return !s.insert(m, mostInsertions) })
	}
}

// mostInsertions is how many starts a ruined meeting prices.
const mostInsertions = 12

// insert gives a meeting without a time the cheapest of some of its starts: of free ones, if it has any.
func (s *State) insert(meeting int32, most int) bool {
	length, open := s.Placement(meeting).Length, s.OpenDays(meeting)
	domain, starts := s.Domain(meeting, length), s.starts[:0]
	for day, hours := range domain.Days {
		if open>>day&1 == 1 {
			for hours &= eval.Fitting(s.free(meeting, day), int(length)); hours != 0; hours &= hours - 1 {
				starts = append(starts, eval.At(day, bits.TrailingZeros64(hours)))
			}
		}
	}
	if len(starts) == 0 {
		starts = slices.DeleteFunc(append(starts, domain.List...), func(t eval.Time) bool { return open>>t.Day()&1 == 0 })
	}
	s.starts = starts
	if len(starts) == 0 {
		return false
	}
	random.Shuffle(s.rng, starts)
	best, lowest, mark := starts[0], int64(math.MaxInt64), s.Mark()
	for _, start := range starts[:max(0, min(len(starts), most, s.allowance-s.priced))] {
		s.priced++
		s.effort += 8
		s.Move(meeting, start)
		s.reseat(meeting)
		if s.Within(mark, s.rates, lowest-1) {
			best, lowest = start, s.Energy(mark, s.rates)
		}
		s.Undo(mark)
	}
	s.Move(meeting, best)
	s.reseat(meeting)
	return true
}

// Construct builds the genes of the search anew, the most constrained first. Each meeting goes
// where it costs least, and rooms and teachers are found by matching. If the budget ends, the
// rest are placed without pricing.
func (s *State) Construct(meter Meter) {
	const mostStarts = 24
	s.rates = eval.Cost{Hard: s.HardUnit, Soft: s.SoftUnit}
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
		s.priced, mark = 0, s.Mark()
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
			tightness[gene] = max(tightness[gene], float64(rivals*int(length))/float64(1+len(s.Domain(meeting, length).List)))
		}
		if len(genes) == 0 || genes[len(genes)-1] != gene {
			genes = append(genes, gene)
		}
	}
	random.Shuffle(s.rng, genes)
	slices.SortStableFunc(genes, func(a, b int32) int { return cmp.Compare(tightness[b], tightness[a]) })
	return genes
}

// fillRoles gives each role of a gene that matching left empty the cheapest candidate, for all its meetings.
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
