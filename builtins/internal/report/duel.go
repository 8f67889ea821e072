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

func unpaired(a, b runs, by Criterion) duel {
	x, y := placesOf(each(a, by.Of), each(b, by.Of))
	d := duel{Test: stats.MannWhitney(x, y), runs: len(a), otherRuns: len(b), a12: stats.A12(y, x), leastP: 2}
	for i := range a {
		d.leastP *= float64(i+1) / float64(len(b)+i+1)
	}
	return d
}

func placesOf(a, b []standing) (x, y []float64) {
	all := stats.Places(slices.Concat(a, b))
	return all[:len(a)], all[len(a):]
}

// paired tests the runs whose number both algorithms have.
func paired(a, b runs, by Criterion) duel {
	var first, second []standing
	for _, pair := range pairUp([]runs{a, b}) {
		first = append(first, by.Of(pair[0]))
		second = append(second, by.Of(pair[1]))
	}
	x, y := placesOf(first, second)
	n := len(first)
	test := stats.WilcoxonOfCosts(first, second)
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

// verdicts judges a family of duels after a correction. A duel has too few runs if it would
// not be significant even if all of the duels were clean sweeps.
func verdicts(duels []duel, correct func(p []float64) []float64, alpha float64) []verdict {
	p := correct(each(duels, func(d duel) float64 { return d.P }))
	leastP := correct(each(duels, func(d duel) float64 { return d.leastP }))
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
