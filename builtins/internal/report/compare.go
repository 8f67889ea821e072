package report

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"pstt-script/builtins/internal/stats"
	"pstt-script/core/table"
)

// A duel is the test of one algorithm against another on one school.
type duel struct {
	stats.Test
	// runs and otherRuns count those that were used.
	runs, otherRuns int
	// a12 is the chance that a run of the first is the better one.
	a12 float64
	// leastP is the p-value of the most one-sided outcome that so many different runs can have.
	leastP float64
}

func unpaired(a, b runs, by criterion) duel {
	x, y := placesOf(a, b, by)
	d := duel{stats.MannWhitney(x, y), len(a), len(b), stats.A12(y, x), 2}
	for i := range a {
		d.leastP *= float64(i+1) / float64(len(b)+i+1)
	}
	return d
}

func placesOf(a, b runs, by criterion) (x, y []float64) {
	all := places(each(slices.Concat(a, b), by))
	return all[:len(a)], all[len(a):]
}

// paired tests the runs whose number both have. Any difference in hard cost outranks all in soft.
func paired(a, b runs, by criterion) duel {
	var first, second runs
	var sizes []standing
	var signs []float64
	for _, pair := range pairUp([]runs{a, b}) {
		x, y := by(pair[0]), by(pair[1])
		sign := float64(x.compare(y))
		first, second = append(first, pair[0]), append(second, pair[1])
		sizes, signs = append(sizes, standing{sign * (x.hard - y.hard), sign * (x.soft - y.soft)}), append(signs, sign)
	}
	differences := places(sizes)
	for i := range differences {
		differences[i] = signs[i] * (differences[i] + 1)
	}
	x, y := placesOf(first, second, by)
	n := len(differences)
	return duel{stats.Wilcoxon(differences, make([]float64, n)), n, n, stats.A12(y, x), math.Ldexp(2, -n)}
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

// Compare tests each algorithm on each school against the baseline, or against every earlier one if
// that is nil. The test is "mann-whitney" or "wilcoxon".
func (r Results) Compare(baseline *string, metric, test string, alpha float64) (*table.Table, error) {
	g := r.grid()
	by, subject, err := parseCriterion(metric)
	if err != nil {
		return nil, err
	}
	if err := CheckName("test", test, "mann-whitney", "wilcoxon"); err != nil {
		return nil, err
	}
	if err := g.checkRivals(); err != nil {
		return nil, err
	}
	if baseline != nil {
		if err := CheckName("algorithm", *baseline, g.algorithms...); err != nil {
			return nil, err
		}
	}
	fight, title := unpaired, "Mann-Whitney tests"
	if test == "wilcoxon" {
		fight, title = paired, "Wilcoxon signed-rank tests"
	}
	t := &table.Table{
		Title:   title + " of " + subject,
		Columns: []string{"school", "algorithm", "baseline", "runs", "baseline_runs", "raw_p", "p", "a12", "magnitude", "verdict"},
		Notes: []string{
			fmt.Sprintf("p is two-sided, with Holm's correction for each school; α = %v.", alpha),
			"a12 is the chance that a run of the algorithm beats one of the baseline, with a tie counting half: stats.a12(baseline, algorithm). Above 0.5 favours the algorithm.",
		},
	}
	for _, school := range g.schools {
		pairs := rivals(g.on(school), baseline)
		duels := each(pairs, func(pair [2]runs) duel { return fight(pair[0], pair[1], by) })
		judged := verdicts(duels, alpha)
		for i, p := range stats.Holm(each(duels, func(d duel) float64 { return d.P })) {
			d := duels[i]
			t.Rows = append(t.Rows, []table.Cell{
				table.Text(school), table.Text(pairs[i][0].algorithm()), table.Text(pairs[i][1].algorithm()), count(d.runs), count(d.otherRuns),
				table.PValue(d.P), table.PValue(p), optional(d.a12, 2), table.Text(magnitude(d.a12)), table.Text(judged[i]),
			})
		}
	}
	if len(t.Rows) == 0 {
		return nil, errors.New("no school has runs of two algorithms to compare")
	}
	if strings.HasSuffix(metric, toFeasible) {
		t.Notes = append(t.Notes, "Sooner is better, and runs that never were feasible rank last.")
	}
	t.Headings = spaced(t.Columns)
	var constants []string
	for _, column := range [][2]string{{"baseline", "Baseline"}, {"runs", "Runs of each algorithm"}, {"baseline_runs", "Runs of the baseline"}} {
		if value, hidden := hideIfConstant(t, column[0]); hidden {
			constants = append(constants, column[1]+": "+value+".")
		}
	}
	if constants != nil {
		t.Notes = slices.Insert(t.Notes, 0, strings.Join(constants, " "))
	}
	return t, nil
}

func (g grid) checkRivals() error {
	switch len(g.algorithms) {
	case 0:
		return errNoRuns
	case 1:
		return fmt.Errorf("got only the algorithm %q, want at least two", g.algorithms[0])
	default:
		return nil
	}
}

func rivals(groups []runs, baseline *string) (pairs [][2]runs) {
	for i, base := range groups {
		for j, group := range groups {
			if baseline == nil && j > i || baseline != nil && j != i && base.algorithm() == *baseline {
				pairs = append(pairs, [2]runs{group, base})
			}
		}
	}
	return pairs
}

const (
	better       = "better"
	worse        = "worse"
	tooFewRuns   = "too few runs"
	noDifference = "no difference shown"
)

// verdicts judges a family of duels after Holm's correction. A duel has too few runs if it would
// not be significant even if all of them were clean sweeps.
func verdicts(duels []duel, alpha float64) []string {
	p := stats.Holm(each(duels, func(d duel) float64 { return d.P }))
	leastP := stats.Holm(each(duels, func(d duel) float64 { return d.leastP }))
	judged := make([]string, len(duels))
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

// magnitude names the size of an A12 by Vargha and Delaney's thresholds.
func magnitude(a12 float64) string {
	switch size := 0.5 + math.Abs(a12-0.5) + 1e-12; {
	case math.IsNaN(size):
		return ""
	case size >= 0.71:
		return "large"
	case size >= 0.64:
		return "medium"
	case size >= 0.56:
		return "small"
	default:
		return "negligible"
	}
}
