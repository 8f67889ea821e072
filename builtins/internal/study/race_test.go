package study

import (
	"slices"
	"testing"

	"pstt-script/core"
)

func TestARaceDropsAnInfeasibleCandidateHoweverLowItsSoftCost(t *testing.T) {
	for _, rivals := range []int{1, 3} {
		r := &race{alpha: 0.05}
		for i := range rivals + 1 {
			c := &candidate{}
			for block := range int64(8) {
				cost := core.Cost{Hard: 1, Soft: block}
				if i == rivals {
					cost = core.Cost{Soft: 1_000_000 + block}
				}
				c.records = append(c.records, core.Record{End: core.Moment{Cost: cost}})
			}
			r.alive = append(r.alive, c)
		}
		feasible := slices.Clone(r.alive[rivals:])
		r.judge(true)
		if !slices.Equal(r.alive, feasible) || len(r.dropped) != rivals {
			t.Errorf("against %d rivals: got %d survivors, want the feasible one alone", rivals, len(r.alive))
		}
	}
}
