package stats

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"
)

// The pinned values are from SciPy 1.10.1 and NumPy, by the function that each test names.

func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if math.IsNaN(got) != math.IsNaN(want) || math.Abs(got-want) > 1e-8*math.Abs(want) {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func sequence(n int, at func(i int) int) []float64 {
	x := make([]float64, n)
	for i := range x {
		x[i] = float64(at(i))
	}
	return x
}

var (
	tiedA, tiedB = []float64{3, 5, 5, 8, 9, 12, 5}, []float64{5, 9, 9, 14, 15, 12}
	longA        = sequence(150, func(i int) int { return i * 7 % 11 })
	longB        = sequence(150, func(i int) int { return i * 5 % 13 })
	sixBlocks    = [][]float64{{1, 2, 3, 3}, {2, 2, 5, 4}, {1, 3, 2, 6}, {4, 3, 7, 7}, {0, 1, 1, 2}, {2, 5, 4, 9}}
)

func TestDescriptionsMatchNumPy(t *testing.T) {
	near(t, "mean", Mean(tiedA), 6.714285714285714)
	near(t, "std", Deviation(tiedA), 3.093772546815388)
	for q, want := range map[float64]float64{0: 3, 0.1: 4.2, 0.25: 5, 0.9: 10.2, 1: 12} {
		near(t, "quantile", Quantile(tiedA, q), want)
	}
	near(t, "median", Median(tiedB), 10.5)
	low, high := MeanInterval(tiedA, 0.95)
	near(t, "t.interval", low, 3.8530233308522113)
	near(t, "t.interval", high, 9.575548097719217)
	_, high = MeanInterval([]float64{1, 3}, 0.95)
	near(t, "t.interval of two", high, 14.706204736432095)
	if tiedA[6] != 5 {
		t.Error("the sample was sorted in place")
	}
}

func TestTooSmallSamplesGiveNaN(t *testing.T) {
	low, _ := MeanInterval([]float64{1}, 0.95)
	median, _ := MedianInterval([]float64{1, 2, 3, 4, 5}, 0.95)
	for i, got := range []float64{Mean(nil), Median(nil), Deviation([]float64{1}), A12(nil, tiedA), low, median} {
		if !math.IsNaN(got) {
			t.Errorf("case %d: got %v, want NaN", i, got)
		}
	}
}

func TestMedianIntervalTakesTheOrderStatisticsOfBinomPpf(t *testing.T) {
	for n, want := range map[int]float64{6: 1, 10: 2, 30: 10, 1000: 469} {
		low, high := MedianInterval(sequence(n, func(i int) int { return n - i }), 0.95)
		near(t, "low", low, want)
		near(t, "high", high, float64(n+1)-want)
	}
}

func TestRankTestsMatchSciPy(t *testing.T) {
	signed := []float64{6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75}
	for name, c := range map[string]struct {
		test func(a, b []float64) Test
		a, b []float64
		want Test
	}{
		"mannwhitneyu exact": {
			MannWhitney, []float64{1, 4, 2, 7, 9}, []float64{3, 8, 10, 11, 12, 6},
			Test{6, 0.12554112554112554, true, -1},
		},
		"mannwhitneyu of 30": {
			MannWhitney,
			sequence(30, func(i int) int { return 2 * i }),
			sequence(30, func(i int) int { return 2*i + 13 }),
			Test{276, 0.00960368659212712, true, -1},
		},
		"permutation_test":    {MannWhitney, tiedA, tiedB, Test{8, 0.06351981351981352, true, -1}},
		"mannwhitneyu normal": {MannWhitney, longA[:50], longB[:40], Test{866.5, 0.27851713260179933, false, -1}},
		"wilcoxon exact":      {Wilcoxon, signed, make([]float64, 15), Test{24, 0.041259765625, true, 1}},
		"wilcoxon normal":     {Wilcoxon, longA, longB, Test{3747, 0.02566676350095505, false, -1}},
	} {
		got := c.test(c.a, c.b)
		swapped := c.test(c.b, c.a)
		swapped.Direction = -swapped.Direction
		if swapped != got {
			t.Errorf("%s: got %v one way and %v the other", name, got, swapped)
		}
		near(t, name, got.P, c.want.P)
		got.P = c.want.P
		if got != c.want {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestEqualValuesShowNoDifference(t *testing.T) {
	for _, n := range []int{1, 2, 30, 500} {
		x := slices.Repeat([]float64{0.1}, n)
		blocks := slices.Repeat([][]float64{{7, 7, 7}}, n)
		ranking := Friedman(blocks)
		for i, p := range []float64{
			MannWhitney(x, x).P, Wilcoxon(x, x).P, ranking.P, ranking.Conover()[0][1], 2 * A12(x, x),
		} {
			if p != 1 {
				t.Errorf("%d values, case %d: got %v, want 1", n, i, p)
			}
		}
		if len(Survivors(blocks, 0.05)) != 3 || n > 1 && Deviation(x) != 0 {
			t.Errorf("%d values: a candidate was dropped, or the deviation is not 0", n)
		}
	}
}

func wins(a, b []float64) (u float64) {
	for _, x := range a {
		for _, y := range b {
			if x > y {
				u++
			} else if x == y {
				u += 0.5
			}
		}
	}
	return u
}

func TestExactTestsMatchEnumeration(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	draw := func(n, kinds int) []float64 { return sequence(n, func(int) int { return random.IntN(kinds) }) }
	for range 200 {
		kinds := 2 + random.IntN(8)
		a := draw(1+random.IntN(6), kinds)
		b := draw(1+random.IntN(6), kinds)
		all := slices.Concat(a, b)
		pairs := float64(len(a) * len(b))
		var extreme, splits float64
		for mask := range uint(1) << len(all) {
			if bits.OnesCount(mask) != len(a) {
				continue
			}
			var sides [2][]float64
			for i, x := range all {
				sides[mask>>i&1] = append(sides[mask>>i&1], x)
			}
			splits++
			if math.Abs(wins(sides[1], sides[0])-pairs/2) >= math.Abs(wins(a, b)-pairs/2) {
				extreme++
			}
		}
		near(t, "Mann-Whitney", MannWhitney(a, b).P, extreme/splits)
		near(t, "A12", A12(a, b), wins(a, b)/pairs)

		a = draw(len(all)-1, kinds)
		b = draw(len(all)-1, kinds)
		var sizes []float64
		observed := 0
		for i := range a {
			if a[i] > b[i] {
				observed |= 1 << len(sizes)
			}
			if a[i] != b[i] {
				sizes = append(sizes, math.Abs(a[i]-b[i]))
			}
		}
		distance := func(signs int) (sum float64) {
			for i := range sizes {
				sum += float64(2*(signs>>i&1)-1) * (wins(sizes[i:i+1], sizes) + 0.5)
			}
			return math.Abs(sum)
		}
		extreme = 0
		for signs := range 1 << len(sizes) {
			if distance(signs) >= distance(observed) {
				extreme++
			}
		}
		near(t, "Wilcoxon", Wilcoxon(a, b).P, math.Ldexp(extreme, -len(sizes)))
	}
}

func TestFriedmanAndItsPostHocTestsMatchSciPy(t *testing.T) {
	r := Friedman(sixBlocks)
	near(t, "friedmanchisquare", r.Statistic, 12.375)
	// A large table has the p-value of chi-squared, which has this closed form at three degrees of freedom.
	const x = 10 * 12.375
	tail := math.Erfc(math.Sqrt(x/2)) + math.Sqrt(2*x/math.Pi)*math.Exp(-x/2)
	near(t, "chi-squared", Friedman(slices.Repeat(sixBlocks, 10)).P, tail)
	near(t, "rankdata", r.MeanRanks[1], 13.0/6)
	// These are Conover's formula on rankdata and t.sf, as SciPy has no such test.
	for i, want := range []float64{1, 0.0552102763081918, 0.001817320981866242, 6.332955472656144e-05} {
		near(t, "Conover", r.Conover()[0][i], want)
	}
	for k, want := range map[int]float64{
		2: 0.8001519460592181, 4: 1.9148432265902378, 16: 9.417286989921235, 100: 72.06578986743502,
	} {
		ranking := Friedman(slices.Repeat([][]float64{make([]float64, k)}, 6))
		near(t, "studentized_range", ranking.CriticalDifference(0.05), want)
	}
}

func TestHolmStepsDownAndKeepsTheOrder(t *testing.T) {
	for i, got := range Holm([]float64{0.04, 0.01, 0.6, 0.011, 0.9}) {
		near(t, "Holm", got, []float64{0.12, 0.05, 1, 0.05, 1}[i])
	}
}

func TestARaceDropsOnlyTheBeaten(t *testing.T) {
	for name, c := range map[string]struct {
		blocks [][]float64
		want   []int
	}{
		"no block":            {nil, nil},
		"one candidate":       {[][]float64{{1}, {2}}, []int{0}},
		"one block":           {[][]float64{{1, 2, 3, 4}}, []int{0, 1, 2, 3}},
		"clear losers":        {sixBlocks, []int{0, 1}},
		"blocks that agree":   {slices.Repeat([][]float64{{2, 1, 3, 1}}, 5), []int{1, 3}},
		"two, too few blocks": {slices.Repeat([][]float64{{2, 1}}, 5), []int{0, 1}},
		"two, second wins":    {slices.Repeat([][]float64{{2, 1}}, 6), []int{1}},
		"two, first wins":     {slices.Repeat([][]float64{{2, math.Inf(1)}}, 6), []int{0}},
	} {
		if got := Survivors(c.blocks, 0.05); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}
