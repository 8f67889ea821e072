package report

import (
	"fmt"
	"slices"

	"pstt-script/core"
)

// UsualClock is the clock that tables and plots use unless another is asked for: effort if that limited
// every run, and otherwise evaluations.
func (r Results) UsualClock() Metric {
	if r.LimitedByEffort() {
		return effort
	}
	return evaluations
}

// LimitedByEffort reports whether there are runs, and all had a budget of effort.
func (r Results) LimitedByEffort() bool {
	unlimited := func(record core.Record) bool { return record.Origin.Budget.Effort == 0 }
	return len(r.Records) > 0 && !slices.ContainsFunc(r.Records, unlimited)
}

// HasGenerations reports whether any run counted a generation.
func (r Results) HasGenerations() bool {
	return slices.ContainsFunc(r.Records, func(record core.Record) bool { return record.End.Generation > 0 })
}

// CountedEffort reports whether a run counted its effort, and noted the seconds of what it recorded.
// The runs of the first release did neither.
func CountedEffort(record *core.Record) bool { return record.End.Effort > 0 }

// IsKnownOf reports whether a run has the metric.
func (m Metric) IsKnownOf(record *core.Record) bool { return !m.is(effort) || CountedEffort(record) }

// CheckKnown fails unless every run has the metrics.
func (r Results) CheckKnown(metrics ...Metric) error {
	if !slices.ContainsFunc(metrics, effort.is) {
		return nil
	}
	return r.refuseFirstRelease("counted no effort; use evaluations or seconds, or do the runs again")
}

// refuseFirstRelease fails if the first release stored any run. lack says what that release did not do.
func (r Results) refuseFirstRelease(lack string) error {
	for i := range r.Records {
		if record := &r.Records[i]; !CountedEffort(record) {
			return fmt.Errorf("%s was stored by the first release, which %s", nameOfRun(record), lack)
		}
	}
	return nil
}

func nameOfRun(record *core.Record) string {
	return fmt.Sprintf("run %d of %q on %s", record.Run, record.Algorithm, record.School)
}
