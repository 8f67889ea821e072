package core

import (
	"cmp"
	"math"
	"slices"
)

// A Population is a list of solutions that is not empty.
type Population interface {
	Len() int
	At(i int) *Solution
}

// pricedInTime is the price of a member, or the worst possible if its run was stopped before pricing
// it. To price the rest of a large population would overshoot a time budget by seconds.
func (s *Solution) pricedInTime() price {
	if s.pricedBy != nil && s.pricedBy.heir().stopped.Load() {
		return price{penalty: math.MaxInt64}
	}
	return s.priced()
}

// Tournament returns the index of the lowest penalty among size random members; the first drawn wins a tie.
func (r *Run) Tournament(population Population, size int) int {
	winner := r.rng.Below(population.Len())
	lowest := population.At(winner).priced().penalty
	for i := 1; i < size && !r.stopped.Load(); i++ {
		rival := r.rng.Below(population.Len())
		if penalty := population.At(rival).priced().penalty; penalty < lowest {
			winner, lowest = rival, penalty
		}
	}
	return winner
}

// Rank returns the index of a member whose chance falls linearly with its rank. The best has bias
// times the mean chance, which is from 1 to 2. Taking the better of two different members with
// probability bias/2 gives just these chances, without sorting.
func (r *Run) Rank(population Population, bias float64) int {
	n := population.Len()
	better := r.rng.Below(n)
	worse := (better + 1 + r.rng.Below(n-1)) % n
	if population.At(worse).priced().penalty < population.At(better).priced().penalty {
		better, worse = worse, better
	}
	if r.rng.Chance(bias / 2) {
		return better
	}
	return worse
}

// Proportionate returns the index of a member whose chance is in proportion to its fitness, or,
// if scaled, to its fitness above that of the worst. To select many from one population, use Wheel.
func (r *Run) Proportionate(population Population, scaled bool) int {
	spin := r.Wheel(population, scaled)
	return spin()
}

// Wheel reads a population once, and returns a function that selects from it as Proportionate does,
// in logarithmic time.
func (r *Run) Wheel(population Population, scaled bool) (spin func() int) {
	shares := make([]float64, population.Len())
	for i := range shares {
		shares[i] = population.At(i).pricedInTime().cost().Fitness()
	}
	if scaled {
		floor := min(1, slices.Min(shares))
		for i := range shares {
			shares[i] -= floor
		}
	}
	w := newWheel(shares)
	return func() int {
		if w.total == 0 {
			return r.rng.Below(len(shares))
		}
		return w.memberAt(float64(r.rng.Float() * w.total))
	}
}

// A wheel lays the members' shares end to end. ends[i] is where the share of member i ends.
type wheel struct {
	shares, ends []float64
	total        float64
}

func newWheel(shares []float64) wheel {
	w := wheel{shares: shares, ends: make([]float64, len(shares))}
	for i, share := range shares {
		w.total += share
		w.ends[i] = w.total
	}
	return w
}

// memberAt returns the member in whose share a position lies. Seeded results are those of walkTo, which
// rounds differently from the sums in ends. So walkTo decides the rare position that is close to an end.
func (w wheel) memberAt(position float64) int {
	margin := w.total * float64(len(w.ends)) * 0x1p-51
	i, _ := slices.BinarySearch(w.ends, position-margin)
	if i < len(w.ends) && w.ends[i] > position+margin {
		return i
	}
	return w.walkTo(position)
}

func (w wheel) walkTo(position float64) int {
	for i, share := range w.shares {
		position -= share
		if position < 0 {
			return i
		}
	}
	return len(w.shares) - 1
}

// Fittest returns the indices of the n members of lowest penalty, best first; earlier ones win ties.
func Fittest(population Population, n int) []int {
	order := make([]int, population.Len())
	penalties := make([]int64, population.Len())
	for i := range order {
		order[i] = i
		penalties[i] = population.At(i).pricedInTime().penalty
	}
	// A generation keeps a few elites, which are quicker to find than the order of all.
	const few = 4
	if n >= 0 && n <= few && n < len(order) {
		for i := range n {
			best := slices.Index(penalties[i:], slices.Min(penalties[i:])) + i
			moveBack(order, best, i)
			moveBack(penalties, best, i)
		}
		return order[:n]
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(cmp.Compare(penalties[a], penalties[b]), a-b) })
	return order[:min(n, len(order))]
}

// moveBack takes an item to an earlier index, and keeps the others in their order.
func moveBack[T int | int64](items []T, from, to int) {
	item := items[from]
	copy(items[to+1:], items[to:from])
	items[to] = item
}
