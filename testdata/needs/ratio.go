package needs

import (
	"slices"
	"testing"
)

// Ratio reports the median of a measurement that is made once in each round of a benchmark, such
// as a time divided by that of a baseline beside it.
func Ratio(b *testing.B, unit string, measure func() float64) {
	b.Helper()
	var values []float64
	for b.Loop() {
		values = append(values, measure())
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(Median(values), unit)
}

// Median is the middle value, or the higher of the middle two.
func Median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }
