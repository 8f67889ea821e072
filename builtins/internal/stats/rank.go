package stats

import (
	"cmp"
	"math"
	"slices"
)

// A Cost is ordered by its hard part, and then by its soft part. A plain number is a Cost whose hard part is 0.
type Cost struct{ Hard, Soft float64 }

// Compare returns −1 if c is the lower cost, 1 if it is the higher, and 0 if the two are exactly equal.
func (c Cost) Compare(other Cost) int {
	return cmp.Or(cmp.Compare(c.Hard, other.Hard), cmp.Compare(c.Soft, other.Soft))
}

func costsOf(values []float64) []Cost {
	costs := make([]Cost, len(values))
	for i, value := range values {
		costs[i].Soft = value
	}
	return costs
}

// A reading is a cost whose soft part may be off by rounding, by as much as its slack.
type reading struct {
	Cost
	slack float64
}

// read takes a whole number to be exact. Any other may have been rounded a few times, as 0.1 + 0.2 is.
func read(c Cost) reading {
	const relativeSlack = 0x1p-49
	if c.Soft == math.Trunc(c.Soft) {
		return reading{Cost: c}
	}
	return reading{Cost: c, slack: relativeSlack * math.Abs(c.Soft)}
}

// ties reports whether two readings differ by no more than rounding.
func (r reading) ties(other reading) bool {
	return r.Cost == other.Cost || r.Hard == other.Hard && math.Abs(r.Soft-other.Soft) <= r.slack+other.slack
}

// minus returns a difference, which inherits the slack of both readings however small it is.
func (r reading) minus(other reading) reading {
	return reading{Cost{r.Hard - other.Hard, r.Soft - other.Soft}, r.slack + other.slack}
}

// Places turns costs into whole numbers with the same order and ties, which is all that a rank test reads.
func Places(costs []Cost) []float64 {
	ranks, _ := rankCosts(costs)
	places := make([]float64, len(ranks))
	for i, rank := range ranks {
		places[i] = float64(rank)
	}
	return places
}

// doubledRanks ranks values from 1, with ties at their mean rank, times two so that all are whole.
// ties is the sum of t³ − t over the groups of t equal values.
func doubledRanks(values []float64) (ranks []int, ties float64) { return rankCosts(costsOf(values)) }

func rankCosts(costs []Cost) (ranks []int, ties float64) {
	readings := make([]reading, len(costs))
	for i, c := range costs {
		readings[i] = read(c)
	}
	return rankReadings(readings)
}

func rankReadings(readings []reading) (ranks []int, ties float64) {
	order := indices(len(readings))
	slices.SortFunc(order, func(i, j int) int {
		// The slack settles the order of equal costs, so that the order of the arguments never matters.
		return cmp.Or(readings[i].Compare(readings[j].Cost), cmp.Compare(readings[j].slack, readings[i].slack))
	})
	ranks = make([]int, len(readings))
	for start := 0; start < len(order); {
		end := start + 1
		for end < len(order) && readings[order[end]].ties(readings[order[end-1]]) {
			end++
		}
		for _, i := range order[start:end] {
			ranks[i] = start + end + 1
		}
		t := float64(end - start)
		ties += t*t*t - t
		start = end
	}
	return ranks, ties
}

// A tieGroup is a doubled rank, with the number of values that share it.
type tieGroup struct{ rank, size int }

func tieGroups(ranks []int) (groups []tieGroup) {
	for _, rank := range slices.Sorted(slices.Values(ranks)) {
		if len(groups) == 0 || groups[len(groups)-1].rank != rank {
			groups = append(groups, tieGroup{rank: rank})
		}
		groups[len(groups)-1].size++
	}
	return groups
}

func indices(n int) []int {
	all := make([]int, n)
	for i := range all {
		all[i] = i
	}
	return all
}

func total(ranks []int) (sum int) {
	for _, rank := range ranks {
		sum += rank
	}
	return sum
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
