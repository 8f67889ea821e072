package report

import (
	"fmt"
	"slices"
	"strings"

	"pstt-script/core"
)

// BuildNotes says which builds the runs came from, unless all are of this one.
func (r Results) BuildNotes() []string {
	if !slices.ContainsFunc(r.Records, func(record core.Record) bool { return record.Origin.OtherBuild }) {
		return nil
	}
	builds := tally(r.Records, func(origin core.Origin) string {
		if origin.OtherBuild {
			return "pstt-script " + origin.Build
		}
		return "this build"
	})
	return []string{"Builds: " + strings.Join(builds, "; ") + "."}
}

// FairnessNotes warns of what makes runs under a budget of seconds unfit to be compared.
func (r Results) FairnessNotes() (notes []string) {
	timed := slices.DeleteFunc(slices.Clone(r.Records), func(record core.Record) bool {
		return record.Origin.Budget.Seconds == 0
	})
	if note := unequalCPU(timed); note != "" {
		notes = append(notes, note)
	}
	processors := tally(timed, func(origin core.Origin) string { return origin.Processor })
	if len(processors) > 1 {
		notes = append(notes,
			"Runs under a budget of seconds came from different processors: "+strings.Join(processors, "; ")+".")
	}
	return notes
}

// unequalCPU compares the CPU time for each second by the clock, because budgets may differ and a run may end early.
func unequalCPU(timed []core.Record) string {
	// A shorter run says little, since systems share out a processor, and some count its time, in slices of 10 ms.
	const shortest = 0.09
	// The collector can take a quarter of the processors from an algorithm that makes much garbage.
	const clearlyLess = 0.7
	var shares []float64
	for _, record := range timed {
		if record.End.Seconds >= shortest && record.Origin.CPUSeconds > 0 {
			shares = append(shares, record.Origin.CPUSeconds/record.End.Seconds)
		}
	}
	if len(shares) == 0 || slices.Min(shares) >= clearlyLess*slices.Max(shares) {
		return ""
	}
	return fmt.Sprintf("Runs under a budget of seconds got unequal CPU time: from %.2f to %.2f CPU seconds for "+
		"each second. Use no more threads than there are idle cores.", slices.Min(shares), slices.Max(shares))
}

// tally counts the runs of each kind, in order of first appearance. It leaves out those whose kind is "".
func tally(records []core.Record, kindOf func(core.Origin) string) []string {
	var kinds []string
	counts := map[string]int{}
	for _, record := range records {
		kind := kindOf(record.Origin)
		if kind != "" && counts[kind] == 0 {
			kinds = append(kinds, kind)
		}
		counts[kind]++
	}
	return each(kinds, func(kind string) string { return plural(counts[kind], "run") + " from " + kind })
}
