package stats

import (
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"
)

// friedmanP is the p-value of Friedman's statistic. The chi-squared approximation fails for a small
// table, which is counted exactly, and for one that is mostly ties, which is shuffled.
func (t rankTable) friedmanP(statistic float64) float64 {
	const manyBlocks = 200
	k := len(t[0])
	// A block in which all candidates tie says nothing.
	t = slices.DeleteFunc(slices.Clone(t), func(ranks []int) bool { return slices.Min(ranks) == slices.Max(ranks) })
	sums := t.sums()
	if k == 2 {
		return t.gaps().p(sums[0] - sums[1])
	}
	if p, ok := t.countedP(t.spread(sums)); ok {
		return p
	}
	approximate := distuv.ChiSquared{K: float64(k - 1)}.Survival(statistic)
	untiedSquares := float64(len(t)) * float64(k*k*k-k) / 3
	if len(t) >= manyBlocks || t.squares() >= 0.8*untiedSquares {
		return approximate
	}
	p, reached := t.shuffledP(t.spread(sums))
	if !reached {
		return min(p, approximate)
	}
	return p
}

// mostCounted is the most candidates for which countedP tries.
const mostCounted = 8

// An outcome is a set of rank sums, in rising order, with its chance.
type outcome struct {
	sums   [mostCounted]int
	chance float64
}

// countedP is the exact chance of a spread at least as large. It gives up if that would be slow.
func (t rankTable) countedP(spread float64) (p float64, ok bool) {
	k := len(t[0])
	if k > mostCounted {
		return 0, false
	}
	allowance := 100_000
	outcomes := []outcome{{chance: 1}}
	for b, ranks := range t {
		// The outcomes never get fewer, so this much work is bound to come.
		work := len(outcomes) * countOrders(ranks)
		if work*(len(t)-b) > allowance {
			return 0, false
		}
		allowance -= work
		if b == 0 {
			// Every order of the first block gives the same set of sums.
			outcomes = addBlock(outcomes, [][]int{ranks})
			continue
		}
		outcomes = addBlock(outcomes, orders(ranks))
	}
	for _, o := range outcomes {
		if t.spread(o.sums[:k]) >= spread {
			p += o.chance
		}
	}
	return min(p, 1), true
}

// addBlock returns the outcomes after one more block, whose ranks come in any of the orders.
func addBlock(outcomes []outcome, orders [][]int) (next []outcome) {
	indexOf := make(map[[mostCounted]int]int, len(outcomes))
	for _, o := range outcomes {
		for _, order := range orders {
			sums := o.sums
			for c, rank := range order {
				sums[c] += rank
			}
			slices.Sort(sums[:len(order)])
			i, known := indexOf[sums]
			if !known {
				i = len(next)
				indexOf[sums] = i
				next = append(next, outcome{sums: sums})
			}
			next[i].chance += o.chance / float64(len(orders))
		}
	}
	return next
}

// countOrders is the length of orders(ranks).
func countOrders(ranks []int) int {
	count, placed := 1, 0
	for _, group := range tieGroups(ranks) {
		for i := range group.size {
			placed++
			count = count * placed / (i + 1)
		}
	}
	return count
}

// orders lists the different orders of some ranks.
func orders(ranks []int) (all [][]int) {
	if len(ranks) == 0 {
		return [][]int{nil}
	}
	for i, last := range ranks {
		if slices.Index(ranks, last) < i {
			continue
		}
		for _, order := range orders(slices.Concat(ranks[:i], ranks[i+1:])) {
			all = append(all, append(order, last))
		}
	}
	return all
}

// shuffledP estimates the chance of a spread at least as large by shuffling each block, and says whether
// any shuffle reached it. It stops early once enough have (Besag and Clifford, 1991). The seed is fixed,
// so that the same table always gives the same p-value.
func (t rankTable) shuffledP(spread float64) (p float64, reached bool) {
	const mostShuffles, enough = 19_999, 200
	random := rand.New(rand.NewPCG(1, 1))
	shuffled := make(rankTable, len(t))
	for b, ranks := range t {
		shuffled[b] = slices.Sorted(slices.Values(ranks))
	}
	hits := 0
	for done := 1; done <= mostShuffles; done++ {
		for _, ranks := range shuffled {
			random.Shuffle(len(ranks), func(i, j int) { ranks[i], ranks[j] = ranks[j], ranks[i] })
		}
		if t.spread(shuffled.sums()) >= spread {
			hits++
		}
		if hits == enough {
			return enough / float64(done), true
		}
	}
	return float64(hits+1) / (mostShuffles + 1), hits > 0
}
