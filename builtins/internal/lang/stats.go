package lang

import (
	"math"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/stats"
)

// StatsModule declares the section "Statistics" of the reference.
var StatsModule = &bind.Module{
	Name:  "stats",
	Title: "Statistics",
	Doc: "Statistics of plain lists of numbers. All tests are two-sided. To compare runs use `results.compare`, which " +
		"puts the hard cost first.",
	Funcs: []*bind.Func{
		descriptiveFunc("mean", "Returns the arithmetic mean.", `stats.mean([1, 2, 6])  # => 3.0`, 1, stats.Mean),
		descriptiveFunc(
			"median",
			"Returns the middle value, or the mean of the middle two.",
			`stats.median([1, 2, 3, 10])  # => 2.5`,
			1,
			stats.Median,
		),
		descriptiveFunc(
			"deviation",
			"Returns the sample standard deviation.",
			`stats.deviation([2, 4, 6])  # => 2.0`,
			2,
			stats.Deviation,
		),
		{
			Name:    "quantile",
			Params:  "values, q",
			Doc:     "Returns the quantile `q`, from 0 to 1, interpolated as in R and NumPy.",
			Example: `stats.quantile([0, 10, 20], 0.25)  # => 5.0`,
			Do: func(c bind.Call) (starlark.Value, error) {
				return starlark.Float(stats.Quantile(sampleArg(c, "values", 1), c.Float("q", 0, 1))), nil
			},
		},
		intervalFunc("mean_interval", "Returns the ends of Student's confidence interval for the mean.",
			`low, high = stats.mean_interval([12, 15, 11, 14])`, stats.MeanInterval),
		intervalFunc(
			"median_interval",
			"Returns two of the values that hold the median with at least that confidence. At 0.95 it takes six values.",
			`stats.median_interval([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])  # => (2.0, 9.0)`,
			stats.MedianInterval,
		),
		{
			Name:    "mann_whitney",
			Params:  "a, b",
			Doc:     "Tests two independent samples. " + rankTestDoc,
			Example: `stats.mann_whitney([1, 2, 3], [4, 5, 6])["p"]  # => 0.1`,
			Do: func(c bind.Call) (starlark.Value, error) {
				return rankTestDict(stats.MannWhitney(sampleArg(c, "a", 1), sampleArg(c, "b", 1))), nil
			},
		},
		{
			Name:    "wilcoxon",
			Params:  "a, b",
			Doc:     "Tests paired samples by signed ranks, without the pairs that are equal. " + rankTestDoc,
			Example: `stats.wilcoxon([1, 2, 3, 4], [2, 4, 6, 8])["p"]  # => 0.125`,
			Do: func(c bind.Call) (starlark.Value, error) {
				a := sampleArg(c, "a", 1)
				b := sampleArg(c, "b", 1)
				if len(a) != len(b) {
					bind.Fail("got %d and %d values, want as many in a as in b", len(a), len(b))
				}
				return rankTestDict(stats.Wilcoxon(a, b)), nil
			},
		},
		{
			Name:   "a12",
			Params: "a, b",
			Doc: "Returns Vargha and Delaney's effect size: the chance that a value of `a` is greater than one of `b`, with a " +
				"tie counting half. Lower costs are better, so the `a12` of `results.compare` is " +
				"`stats.a12(baseline, algorithm)`.",
			Example: `stats.a12([1, 2], [2, 3])  # => 0.125`,
			Do: func(c bind.Call) (starlark.Value, error) {
				return starlark.Float(stats.A12(sampleArg(c, "a", 1), sampleArg(c, "b", 1))), nil
			},
		},
		{
			Name:    "holm",
			Params:  "p",
			Doc:     "Returns a list of p-values after Holm's correction, in the same order.",
			Example: `stats.holm([0.04, 0.01])  # => [0.04, 0.02]`,
			Do: func(c bind.Call) (starlark.Value, error) {
				p := bind.Map(c.List("p"), func(v starlark.Value) float64 { return bind.ToFloat("p", v, 0, 1) })
				return numberList(stats.Holm(p)), nil
			},
		},
		{
			Name:   "friedman",
			Params: "blocks, alpha = 0.05",
			Doc: "Ranks candidates by Friedman's test. Each block is a list with a cost for each candidate. Returns a dict of " +
				"`statistic`, `p`, the mean `ranks`, Nemenyi's `critical_difference` at `alpha`, and `conover`, the uncorrected " +
				"p-value of each pair as a list of lists. `p` is exact for a small table. Conover's test is only an " +
				"approximation, so use `survivors` to decide who is beaten.",
			Example: `stats.friedman([[1, 2, 3], [1, 3, 2]])["ranks"]  # => [1.0, 2.5, 2.5]`,
			Do:      friedmanDict,
		},
		{
			Name:   "survivors",
			Params: "blocks, alpha = 0.05",
			Doc: "Does one test of a race on blocks as in `friedman`, and returns the indices of the candidates that are " +
				"not yet beaten. If you test again as blocks are added, divide `alpha` among the tests.",
			Example: `stats.survivors([[1, 2, 9], [2, 1, 9]] * 4)  # => [0, 1]`,
			Do: func(c bind.Call) (starlark.Value, error) {
				return bind.ListOf(stats.Survivors(blocksArg(c), c.Probability("alpha")), starlark.MakeInt), nil
			},
		},
	},
}

const rankTestDoc = "Returns a dict of `statistic`, `p`, whether that is `exact`, and `direction`: " +
	"-1 if `a` ranks lower, 1 if higher, or 0."

func descriptiveFunc(name, doc, example string, fewest int, of func([]float64) float64) *bind.Func {
	return &bind.Func{
		Name:    name,
		Params:  "values",
		Doc:     doc,
		Example: example,
		Do: func(c bind.Call) (starlark.Value, error) {
			return starlark.Float(of(sampleArg(c, "values", fewest))), nil
		},
	}
}

func intervalFunc(name, doc, example string, of func([]float64, float64) (low, high float64)) *bind.Func {
	return &bind.Func{
		Name:    name,
		Params:  "values, confidence = 0.95",
		Doc:     doc,
		Example: example,
		Do: func(c bind.Call) (starlark.Value, error) {
			values := sampleArg(c, "values", 2)
			confidence := c.Probability("confidence")
			low, high := of(values, confidence)
			if math.IsNaN(low) {
				bind.Fail("got %d values, want more for a confidence of %v", len(values), confidence)
			}
			return starlark.Tuple{starlark.Float(low), starlark.Float(high)}, nil
		},
	}
}

func sampleArg(c bind.Call, name string, fewest int) []float64 {
	values := c.Floats(name)
	if len(values) < fewest {
		bind.Fail("%s: got %d numbers, want at least %d", name, len(values), fewest)
	}
	return values
}

func blocksArg(c bind.Call) [][]float64 {
	const mostCandidates = 1000
	size := 0
	blocks := bind.Map(c.List("blocks"), func(v starlark.Value) []float64 {
		block := bind.ToList("a block", v)
		size += len(block)
		if size > bind.MaxItems {
			bind.Fail("blocks: got more than %d costs", bind.MaxItems)
		}
		return bind.Map(block, func(cost starlark.Value) float64 { return bind.ToFinite("a cost", cost) })
	})
	if len(blocks) == 0 || len(blocks[0]) < 2 || len(blocks[0]) > mostCandidates {
		bind.Fail("blocks: want at least one block, of 2 to %d costs", mostCandidates)
	}
	for i, block := range blocks {
		if len(block) != len(blocks[0]) {
			bind.Fail("block %d: got %d costs, want %d as in the first", i+1, len(block), len(blocks[0]))
		}
	}
	return blocks
}

func numberList(values []float64) *starlark.List {
	return bind.ListOf(values, func(x float64) starlark.Float { return starlark.Float(x) })
}

func rankTestDict(t stats.Test) starlark.Value {
	return bind.DictOf(
		bind.Entry{Key: "statistic", Value: starlark.Float(t.Statistic)},
		bind.Entry{Key: "p", Value: starlark.Float(t.P)},
		bind.Entry{Key: "exact", Value: starlark.Bool(t.Exact)},
		bind.Entry{Key: "direction", Value: starlark.MakeInt(t.Direction)},
	)
}

func friedmanDict(c bind.Call) (starlark.Value, error) {
	r := stats.Friedman(blocksArg(c))

	return bind.DictOf(
		bind.Entry{Key: "statistic", Value: starlark.Float(r.Statistic)},
		bind.Entry{Key: "p", Value: starlark.Float(r.P)},
		bind.Entry{Key: "ranks", Value: numberList(r.MeanRanks)},
		bind.Entry{Key: "critical_difference", Value: starlark.Float(r.CriticalDifference(c.Probability("alpha")))},
		bind.Entry{Key: "conover", Value: bind.ListOf(r.Conover(), numberList)},
	), nil
}
