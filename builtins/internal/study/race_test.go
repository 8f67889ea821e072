package study

import (
	"fmt"
	"slices"
	"testing"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
	"pstt-script/testdata/simulate"
)

func TestARaceDropsAnInfeasibleCandidateHoweverLowItsSoftCost(t *testing.T) {
	for _, rivals := range []int{1, 3} {
		r := &race{lookLevel: 0.05}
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

// droppedBy races on the costs of records that are already there.
func droppedBy(roundSize int) func(records []core.Record) []string {
	return func(records []core.Record) []string {
		r := &race{experiment: &experiment{}, alpha: 0.05, minBlocks: 2, roundSize: roundSize}
		r.schools = slices.Grow(r.schools, 1)[:1]
		for _, record := range records {
			r.runs = max(r.runs, record.Run)
			if record.Run == 1 {
				r.entrants = append(r.entrants, entrant{name: record.Algorithm})
			}
		}
		r.hold(func(_ string, entrants []entrant, first, last int) (round []core.Record) {
			for _, record := range records {
				entered := slices.ContainsFunc(entrants, func(e entrant) bool { return e.name == record.Algorithm })
				if entered && record.Run >= first && record.Run <= last {
					round = append(round, record)
				}
			}
			return round
		})
		return bind.Map(r.dropped, func(c *candidate) string { return c.name })
	}
}

func TestAWholeRaceKeepsItsLevelAndDropsTheBeaten(t *testing.T) {
	for _, roundSize := range []int{1, 32} {
		t.Run(fmt.Sprint("rounds of ", roundSize), func(t *testing.T) {
			t.Parallel()
			simulate.CheckLevel(t, 0.05, 120, droppedBy(roundSize))
			simulate.CheckPower(t, droppedBy(roundSize))
		})
	}
}
