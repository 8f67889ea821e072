package report

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"pstt-script/builtins/internal/stats"
	"pstt-script/core/table"
)

// A ranking is Friedman's test of all algorithms.
type ranking struct {
	stats.Ranking
	algorithms []string
	notes      []string
	blocks     int
}

// rank takes its blocks from the paired "runs", or from the means on the "schools".
func (r Results) rank(by Criterion, blocking string) (ranking, error) {
	g := r.grid()
	if err := CheckName("kind of blocks", blocking, "runs", "schools"); err != nil {
		return ranking{}, err
	}
	if err := g.checkRivals(); err != nil {
		return ranking{}, err
	}
	var blocks [][]float64
	unused := len(r.Records)
	for _, school := range g.schools {
		groups := g.on(school)
		switch {
		case len(groups) < len(g.algorithms):
		case blocking == "schools":
			means := each(groups, by.meanOf)
			blocks = append(blocks, stats.Places(means))
			unused -= len(slices.Concat(groups...))
		default:
			for _, block := range pairUp(groups) {
				blocks = append(blocks, stats.Places(each(block, by.Of)))
				unused -= len(block)
			}
		}
	}
	if len(blocks) == 0 {
		return ranking{}, fmt.Errorf("the algorithms have no %s in common to be ranked on", blocking)
	}
	result := ranking{Ranking: stats.Friedman(blocks), algorithms: g.algorithms, blocks: len(blocks)}
	p := table.PValue(result.P).String()
	if bound, isBound := strings.CutPrefix(p, "<"); isBound {
		p = "p < " + bound
	} else {
		p = "p = " + p
	}
	unit := map[string]string{"runs": "paired run", "schools": "school"}[blocking]
	result.notes = []string{
		fmt.Sprintf("Friedman's test on %s: χ² = %.2f, %s.", plural(len(blocks), unit), result.Statistic, p),
	}
	if by.note != "" {
		result.notes = append(result.notes, by.note)
	}
	if unused > 0 {
		note := fmt.Sprintf("Left out, as not every algorithm has them: %s.", plural(unused, "run"))
		result.notes = append(result.notes, note)
	}
	return result, nil
}

// leastP is the lowest p-value that an algorithm could have against the best. It has that if, in every
// block, it comes last and the best comes first.
func (r ranking) leastP() float64 {
	orderedPairs := 2 * stats.PairsAmong(len(r.algorithms))
	return math.Pow(orderedPairs, float64(1-r.blocks))
}
