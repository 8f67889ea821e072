package report

import (
	"errors"
	"fmt"
	"math"
	"slices"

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

func unpaired(a, b runs) duel {
	x, y := placesOf(a, b)
	d := duel{stats.MannWhitney(x, y), len(a), len(b), stats.A12(y, x), 2}
	for i := range a {
		d.leastP *= float64(i+1) / float64(len(b)+i+1)
	}
	return d
}

func placesOf(a, b runs) (x, y []float64) {
	all := places(each(slices.Concat(a, b), standingOf))
	return all[:len(a)], all[len(a):]
}

// paired tests the runs whose number both have. Any difference in hard cost outranks all in soft.
func paired(a, b runs) duel {
	var first, second runs
	var sizes []standing
	var signs []float64
	for _, pair := range pairUp([]runs{a, b}) {
		x, y := standingOf(pair[0]), standingOf(pair[1])
		sign := float64(x.compare(y))
		first, second = append(first, pair[0]), append(second, pair[1])
		sizes, signs = append(sizes, standing{sign * (x.hard - y.hard), sign * (x.soft - y.soft)}), append(signs, sign)
	}
	differences := places(sizes)
	for i := range differences {
		differences[i] = signs[i] * (differences[i] + 1)
	}
	x, y := placesOf(first, second)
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
func (r Results) Compare(baseline *string, test string, alpha float64) (*table.Table, error) {
	g := r.grid()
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
		Title:   title + " of hard cost, then soft",
		Columns: []string{"school", "algorithm", "baseline", "runs", "baseline runs", "raw p", "p", "a12", "effect", "verdict"},
		Notes: []string{
			fmt.Sprintf("p is two-sided, with Holm's correction for each school; α = %v.", alpha),
			"a12 is the chance that a run of the algorithm beats one of the baseline, with a tie counting half.",
		},
	}
	for _, school := range g.schools {
		pairs := rivals(g.on(school), baseline)
		duels := each(pairs, func(pair [2]runs) duel { return fight(pair[0], pair[1]) })
		for i, p := range stats.Holm(each(duels, func(d duel) float64 { return d.P })) {
			d := duels[i]
			t.Rows = append(t.Rows, []table.Cell{
				table.Text(school), table.Text(pairs[i][0].algorithm()), table.Text(pairs[i][1].algorithm()), count(d.runs), count(d.otherRuns),
				table.Float(d.P, -1), table.Float(p, -1), optional(d.a12, 2), table.Text(effect(d.a12)), table.Text(d.verdict(p, alpha)),
			})
		}
	}
	if len(t.Rows) == 0 {
		return nil, errors.New("no school has runs of two algorithms to compare")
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

const noDifference = "no difference shown"

func (d duel) verdict(p, alpha float64) string {
	switch {
	case p < alpha && d.Direction < 0:
		return "better"
	case p < alpha:
		return "worse"
	case d.leastP >= alpha:
		return "too few runs"
	default:
		return noDifference
	}
}

// effect names the size of an A12 by Vargha and Delaney's thresholds.
func effect(a12 float64) string {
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
