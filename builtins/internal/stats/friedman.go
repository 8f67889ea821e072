package stats

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat/distuv"
)

// A Ranking is the outcome of Friedman's test.
type Ranking struct {
	// Statistic is corrected for ties.
	Statistic float64
	// P is the chance of a statistic at least as large, if each block hands out its ranks at random.
	P float64
	// MeanRanks has a rank for each candidate, and 1 is the lowest cost.
	MeanRanks []float64

	table rankTable
	// residual is the sum of the squared differences between each rank and its candidate's mean.
	residual float64
}

// Friedman tests whether some candidates rank better than others. blocks[b][c] is the cost of
// candidate c in block b. It panics if the blocks differ in length.
func Friedman(blocks [][]float64) Ranking {
	r := Ranking{P: 1, table: rankBlocks(blocks)}
	if len(blocks) == 0 {
		return r
	}
	r.MeanRanks = r.table.means()
	squares := r.table.squares()
	spread := r.table.spread(r.table.sums())
	r.residual = (squares - spread/float64(len(blocks))) / 4
	if spread > 0 {
		r.Statistic = float64(len(r.MeanRanks)-1) * spread / squares
		r.P = r.table.friedmanP(r.Statistic)
	}
	return r
}

// MeanRanks returns the mean ranks of Friedman's test, without the work of its p-value.
func MeanRanks(blocks [][]float64) []float64 { return rankBlocks(blocks).means() }

func (t rankTable) means() (means []float64) {
	for _, sum := range t.sums() {
		means = append(means, float64(sum)/float64(2*len(t)))
	}
	return means
}

// squares adds up the squared distances of all ranks from their mean. They are whole, so the sum is exact.
func (t rankTable) squares() (sum float64) {
	for _, ranks := range t {
		for _, rank := range ranks {
			centred := float64(rank - len(ranks) - 1)
			sum += centred * centred
		}
	}
	return sum
}

// spread adds up the squared distances of the candidates' rank sums from their mean.
func (t rankTable) spread(sums []int) (spread float64) {
	for _, sum := range sums {
		centred := float64(sum - len(t)*(len(sums)+1))
		spread += centred * centred
	}
	return spread
}

// Conover returns the unadjusted p-value of Conover's post-hoc test for each pair of candidates. The test
// is an approximation, which fails for two candidates and for blocks that all agree. There the exact
// chance of the pair's gap in rank sums stands in.
func (r Ranking) Conover() [][]float64 {
	blocks := float64(len(r.table))
	sums := r.table.sums()
	freedom := (blocks - 1) * float64(len(sums)-1)
	pairP := func(gap int) float64 {
		t := math.Abs(float64(gap)) / (2 * blocks) / math.Sqrt(2*r.residual/(blocks*freedom))
		return 2 * distuv.StudentsT{Sigma: 1, Nu: freedom}.CDF(-t)
	}
	if len(sums) == 2 || r.residual <= 0 {
		pairP = r.table.gaps().p
	}
	p := make([][]float64, len(sums))
	for i := range p {
		p[i] = slices.Repeat([]float64{1}, len(sums))
		for j := range p {
			if sums[i] != sums[j] {
				p[i][j] = pairP(sums[i] - sums[j])
			}
		}
	}
	return p
}
