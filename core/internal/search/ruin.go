package search

import (
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// mostInsertions is how many starts a ruined meeting prices.
const mostInsertions = 12

// Ruin returns the move that takes up to size meetings of one level out of the timetable, and
// puts each back where it costs least. The level is the one of a tier that owns the meeting's
// gene or, without a tier, one of its resources.
func Ruin(tier *eval.Tier, size int) Proposer {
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
		for _, m := range c.meetings {
			if !s.insert(m, mostInsertions) {
				return false
			}
		}
		return true
	}
}
