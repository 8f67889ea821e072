package report

import (
	"math"
	"slices"

	"pstt-script/builtins/internal/stats"
)

// A duel is the test of one algorithm against another on one school.
type duel struct {
	stats.Test
	// runs and otherRuns count the runs that the test used.
	runs, otherRuns int
	// a12 is the chance that a run of the first algorithm is the better one.
	a12 float64
	// leastP is the p-value that a clean sweep of these runs would have.
	leastP float64
}

func unpaired(a, b runs, by criterion) duel {
	x, y := placesOf(a, b, by)
	d := duel{Test: stats.MannWhitney(x, y), runs: len(a), otherRuns: len(b), a12: stats.A12(y, x), leastP: 2}
	for i := range a {
		d.leastP *= float64(i+1) / float64(len(b)+i+1)
	}
	return d
}

func placesOf(a, b runs, by criterion) (x, y []float64) {
	all := places(each(slices.Concat(a, b), by.of))
	return all[:len(a)], all[len(a):]
}

// paired tests the runs whose number both algorithms have. Any difference in hard cost outranks every
// difference in soft cost.
func paired(a, b runs, by criterion) duel {
	var first, second runs
	var sizes []standing
	var signs []float64
	for _, pair := range pairUp([]runs{a, b}) {
		x := by.of(pair[0])
		y := by.of(pair[1])
		sign := float64(x.compare(y))
		first = append(first, pair[0])
		second = append(second, pair[1])
		sizes = append(sizes, standing{sign * (x.hard - y.hard), sign * (x.soft - y.soft)})
		signs = append(signs, sign)
	}
	differences := places(sizes)
	for i := range differences {
		differences[i] = signs[i] * (differences[i] + 1)
	}
	x, y := placesOf(first, second, by)
	n := len(differences)
	test := stats.Wilcoxon(differences, make([]float64, n))
	return duel{Test: test, runs: n, otherRuns: n, a12: stats.A12(y, x), leastP: math.Ldexp(2, -n)}
}

// pairUp returns, for each run number that all groups have, that run of each.
func pairUp(groups []runs) (blocks []runs) {
	byNumber := map[int]runs{}
	for _, group := range groups {
		for _, record := range group {
			byNumber[record.Run] = append(byNumber[record.Run], record)
		}
	}
	for _, record := range groups[0] {
		if block := byNumber[record.Run]; len(block) == len(groups) {
			blocks = append(blocks, block)
		}
	}
	return blocks
}

// A verdict is what a table concludes about an algorithm.
type verdict string

const (
	better        verdict = "better"
	worse         verdict = "worse"
	bestRank      verdict = "best rank"
	tooFewRuns    verdict = "too few runs"
	tooFewSchools verdict = "too few schools"
	noDifference  verdict = "no difference shown"
)

// verdicts judges a family of duels after Holm's correction. A duel has too few runs if it would
// not be significant even if all of the duels were clean sweeps.
func verdicts(duels []duel, alpha float64) []verdict {
	p := stats.Holm(each(duels, func(d duel) float64 { return d.P }))
	leastP := stats.Holm(each(duels, func(d duel) float64 { return d.leastP }))
	judged := make([]verdict, len(duels))
	for i, d := range duels {
		switch {
		case p[i] < alpha && d.Direction < 0:
			judged[i] = better
		case p[i] < alpha:
			judged[i] = worse
		case leastP[i] >= alpha:
			judged[i] = tooFewRuns
		default:
			judged[i] = noDifference
		}
	}
	return judged
}
