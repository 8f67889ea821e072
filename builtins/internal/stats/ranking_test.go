package stats

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestASweepOfFourIsNotSignificant(t *testing.T) {
	r := Friedman(slices.Repeat([][]float64{{1, 2}}, 4))
	near(t, "Friedman", r.P, 0.125)
	near(t, "Conover", r.Conover()[0][1], 0.125)
	near(t, "against the best", r.AgainstBest()[1], 0.125)
	if got := r.CriticalDifference(0.05); got <= 1 {
		t.Errorf("got a critical difference of %v, want more than the sweep's 1", got)
	}
}

// everyTable calls visit with each way to rearrange the ranks within the blocks from the given one on.
func everyTable(table rankTable, from int, visit func()) {
	if from == len(table) {
		visit()
		return
	}
	for _, order := range orders(table[from]) {
		table[from] = order
		everyTable(table, from+1, visit)
	}
}

func TestRankingsMatchEnumeration(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 40 {
		k := 2 + random.IntN(3)
		blocks := make([][]float64, 7-k)
		for b := range blocks {
			blocks[b] = sequence(k, func(int) int { return random.IntN(4) })
		}
		table := rankBlocks(blocks)
		spread := table.spread(table.sums())
		gap := table.sums()[0] - table.sums()[1]
		var all, asSpread, asWide float64
		everyTable(table, 0, func() {
			sums := table.sums()
			all++
			if table.spread(sums) >= spread {
				asSpread++
			}
			if max(sums[0]-sums[1], sums[1]-sums[0]) >= max(gap, -gap) {
				asWide++
			}
		})
		near(t, "Friedman", Friedman(blocks).P, asSpread/all)
		near(t, "gap", table.gaps().p(gap), asWide/all)
	}
}

func TestATableOfMostlyTiesIsShuffledRepeatably(t *testing.T) {
	// The same one of 16 candidates fails in both blocks, which happens once in 16 times. Chi-squared gives 0.012.
	blocks := slices.Repeat([][]float64{append(make([]float64, 15), 1)}, 2)
	got := Friedman(blocks).P
	if math.Abs(got-1.0/16) > 0.01 || Friedman(blocks).P != got {
		t.Errorf("got %v, want about 1/16 each time", got)
	}
}

func TestTheNormalApproximationOfGapsIsCloseAndCautious(t *testing.T) {
	table := rankBlocks(slices.Repeat([][]float64{sequence(10, func(i int) int { return i })}, 100))
	exact := table.gaps()
	normal := gaps{step: exact.step, variance: exact.variance}
	for _, gap := range []int{200, 250, 300} {
		if ratio := normal.p(gap) / exact.p(gap); ratio < 1 || ratio > 1.2 {
			t.Errorf("gap %d: got %v times the exact p-value", gap, ratio)
		}
	}
}

func TestRoundingNeitherMakesNorBreaksTies(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for range 200 {
		base := random.IntN(1_000_000)
		a := sequence(12, func(int) int { return base + random.IntN(9) })
		b := sequence(12, func(int) int { return base + random.IntN(9) })
		for _, unit := range []float64{0.01, 1.0 / 3, 1e-30, 1e7 / 7} {
			// The two samples reach the same values by different roundings.
			x := make([]float64, len(a))
			y := make([]float64, len(b))
			for i := range a {
				x[i] = a[i] * unit
				y[i] = float64((b[i]-1)*unit) + unit
			}
			sameTests := Wilcoxon(x, y) == Wilcoxon(a, b) && MannWhitney(x, y) == MannWhitney(a, b)
			ranks := MeanRanks([][]float64{slices.Concat(x, y)})
			if !sameTests || !slices.Equal(ranks, MeanRanks([][]float64{slices.Concat(a, b)})) {
				t.Fatalf("%v and %v: a test changes with the unit %v", a, b, unit)
			}
		}
	}
	for _, pair := range [][]float64{{1 << 52, 1<<52 + 1}, {1, 1 + 1e-13}, {1e-300, 2e-300}} {
		if A12(pair[:1], pair[1:]) != 0 {
			t.Errorf("%v: got a tie", pair)
		}
	}
}

func TestLargeSamplesOfFewValuesAreTestedExactly(t *testing.T) {
	// One value of 405 stands out, and it lies among the five. The normal approximation gives 1e-18.
	test := MannWhitney([]float64{0, 0, 0, 0, 1}, make([]float64, 400))
	near(t, "one outlier", test.P, 5.0/405)

	ranks, _ := doubledRanks(slices.Concat(tiedA, tiedB))
	shift := total(ranks[:len(tiedB)]) - len(tiedB)*(len(ranks)+1)
	want := tails(sumsOfSize(ranks, len(tiedB)), len(tiedB)*(len(ranks)+1), shift)
	near(t, "by groups", tailsOfGroups(tieGroups(ranks), len(ranks), len(tiedB), shift), want)
}
