package constraint

import (
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// A dayTable has a measure of every mask of busy hours, for a week whose days are all alike.
type dayTable []uint8

// fitsDayTables reports whether the days of a school are of one length, which is short enough for tables.
func fitsDayTables(b *eval.Binder) bool {
	return b.WantsTables() && !slices.ContainsFunc(b.Hours, func(hours int) bool { return hours != b.Hours[0] })
}

// tabulate returns the table of a measure that fits a byte, in a school that fitsDayTables.
func tabulate[M interface {
	comparable
	model.DayMeasure
}](b *eval.Binder, measure M) dayTable {
	return eval.Shared(b, measure, func(measure M) dayTable {
		table := make(dayTable, 1<<b.Hours[0])
		for busy := range table {
			table[busy] = uint8(measure.Measure(uint64(busy), 0))
		}
		return table
	})
}

func (t dayTable) sum(week eval.Week) int {
	sum := 0
	for day := range week {
		sum += int(t[week.Busy(day)])
	}
	return sum
}
