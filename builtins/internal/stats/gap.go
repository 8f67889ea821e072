package stats

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// A rankTable holds the doubled rank of each candidate within each block.
type rankTable [][]int

// rankBlocks panics if the blocks differ in length.
func rankBlocks(blocks [][]float64) rankTable {
	table := make(rankTable, len(blocks))
	for b, block := range blocks {
		if len(block) != len(blocks[0]) {
			panic("stats: blocks differ in length")
		}
		table[b], _ = doubledRanks(block)
	}
	return table
}

// without returns the table as it would be if a candidate had not taken part.
func (t rankTable) without(candidate int) rankTable {
	rest := make(rankTable, len(t))
	for b, ranks := range t {
		rest[b] = slices.Delete(slices.Clone(ranks), candidate, candidate+1)
		for c, rank := range rest[b] {
			if rank > ranks[candidate] {
				rest[b][c] -= 2
			} else if rank == ranks[candidate] {
				rest[b][c]--
			}
		}
	}
	return rest
}

// sums returns each candidate's sum of doubled ranks.
func (t rankTable) sums() []int {
	if len(t) == 0 {
		return nil
	}
	sums := make([]int, len(t[0]))
	for _, ranks := range t {
		for c, rank := range ranks {
			sums[c] += rank
		}
	}
	return sums
}

// gaps is the distribution of the difference between two candidates' sums of doubled ranks, if all
// candidates are equal. Each block then hands out its ranks in a random order.
type gaps struct {
	// Every gap is a multiple of step.
	step int
	// tails[i] is the chance of a gap of at least i steps in either direction. It is nil if the normal
	// approximation with this variance stands in.
	tails    []float64
	variance float64
}

// gaps counts the distribution exactly, unless that is slow and the normal one has tails as heavy.
func (t rankTable) gaps() gaps {
	const (
		mostWork     = 20_000_000
		mostKurtosis = 0.02
	)
	var g gaps
	var blocks [][]tieGroup
	var fourthCumulant float64
	for _, ranks := range t {
		groups := tieGroups(ranks)
		if len(groups) == 1 {
			continue
		}
		blocks = append(blocks, groups)
		for _, group := range groups {
			g.step = gcd(g.step, group.rank-groups[0].rank)
		}
		second, fourth := gapMoments(ranks)
		g.variance += second
		fourthCumulant += fourth - 3*second*second
	}
	g.step = max(g.step, 1)
	var width, work float64
	for _, groups := range blocks {
		values := 2*reach(groups)/g.step + 1
		work += float64(len(groups)*len(groups)) + width*float64(min(values, len(groups)*len(groups)))
		width += float64(values)
	}
	if work <= mostWork || fourthCumulant > mostKurtosis*g.variance*g.variance {
		g.tails = gapTails(blocks, g.step)
	}
	return g
}

// reach is the widest gap that one block can give.
func reach(groups []tieGroup) int { return groups[len(groups)-1].rank - groups[0].rank }

// gapMoments returns the second and fourth moments of the gap between two of a block's ranks.
func gapMoments(ranks []int) (second, fourth float64) {
	k := float64(len(ranks))
	var squares, fourths float64
	for _, rank := range ranks {
		centred := float64(rank) - k - 1
		squares += centred * centred
		fourths += centred * centred * centred * centred
	}
	return 2 * squares / (k - 1), (2*k*fourths + 6*squares*squares) / (k * (k - 1))
}

// gapTails convolves the gaps of the blocks. In each list of chances, the middle one is that of no gap.
func gapTails(blocks [][]tieGroup, step int) []float64 {
	chances := []float64{1}
	var next []float64
	for _, groups := range blocks {
		own := blockGaps(groups, step)
		size := len(chances) + len(own) - 1
		next = slices.Grow(next[:0], size)[:size]
		clear(next)
		for offset, chance := range own {
			if chance > 0 {
				floats.AddScaled(next[offset:offset+len(chances)], chance, chances)
			}
		}
		chances, next = next, chances
	}
	tails := chances[len(chances)/2:]
	sum := 0.0
	for i, chance := range slices.Backward(tails) {
		sum += 2 * chance
		tails[i] = min(sum, 1)
	}
	tails[0] = 1
	return tails
}

func blockGaps(groups []tieGroup, step int) []float64 {
	middle := reach(groups) / step
	chances := make([]float64, 2*middle+1)
	pairs := 0
	for _, first := range groups {
		for _, second := range groups {
			ways := first.size * second.size
			if first == second {
				ways -= first.size
			}
			chances[middle+(first.rank-second.rank)/step] += float64(ways)
			pairs += ways
		}
	}
	for i := range chances {
		chances[i] /= float64(pairs)
	}
	return chances
}

// p is the chance of a gap at least as wide, in either direction.
func (g gaps) p(gap int) float64 {
	steps := int(math.Ceil(math.Abs(float64(gap)) / float64(g.step)))
	switch {
	case g.tails == nil:
		return normalTails(steps*g.step, g.step, g.variance/4)
	case steps < len(g.tails):
		return g.tails[steps]
	default:
		return 0
	}
}
