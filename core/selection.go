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
	if r := s.pricedBy; r != nil && r.stopped.Load() {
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
// if scaled, to its fitness above that of the worst.
func (r *Run) Proportionate(population Population, scaled bool) int {
	n := population.Len()
	floor := 0.0
	fitness := func(i int) float64 { return population.At(i).pricedInTime().cost().Fitness() }
	if scaled {
		floor = 1
		for i := range n {
			floor = min(floor, fitness(i))
		}
	}
	total := 0.0
	for i := range n {
		total += fitness(i) - floor
	}
	if total == 0 {
		return r.rng.Below(n)
	}
	spin := float64(r.rng.Float() * total)
	for i := range n {
		spin -= fitness(i) - floor
		if spin < 0 {
			return i
		}
	}
	return n - 1
}

// Fittest returns the indices of the n members of lowest penalty, best first; earlier ones win ties.
func Fittest(population Population, n int) []int {
	order := make([]int, population.Len())
	penalties := make([]int64, population.Len())
	for i := range order {
		order[i] = i
		penalties[i] = population.At(i).pricedInTime().penalty
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(cmp.Compare(penalties[a], penalties[b]), a-b) })
	return order[:min(n, len(order))]
}
