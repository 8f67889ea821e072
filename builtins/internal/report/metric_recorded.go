package report

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"pstt-script/builtins/internal/series"
	"pstt-script/builtins/internal/stats"
	"pstt-script/core"
)

// A Reduction makes one number of what a run recorded under a name. For a key of a dict, the name is NAME/KEY.
type Reduction struct {
	Name, Statistic string
	HigherIsBetter  bool
}

var reducers = map[string]func([]float64) float64{
	"last":  func(values []float64) float64 { return values[len(values)-1] },
	"first": func(values []float64) float64 { return values[0] },
	"mean":  stats.Mean,
	"min":   slices.Min[[]float64],
	"max":   slices.Max[[]float64],
	"sum": func(values []float64) (sum float64) {
		for _, value := range values {
			sum += value
		}
		return sum
	},
}

// Check fails if the statistic is unknown.
func (d Reduction) Check() error {
	return CheckName("statistic", d.Statistic, "last", "first", "mean", "min", "max", "sum")
}

// RecordedMetric reads a reduction of each run. The metric serves for these runs alone.
func (r Results) RecordedMetric(d Reduction) (Metric, error) {
	m := Metric{
		Name: d.Name, label: d.Statistic + " " + d.Name, higherIsBetter: d.HigherIsBetter,
		recorded: make(map[runKey]float64, len(r.Records)),
	}
	known := series.Names{}
	var lacking *core.Record
	anyHasKey := false
	for i := range r.Records {
		record := &r.Records[i]
		values, hasKey, err := d.valuesOf(record, known)
		if err != nil {
			return m, err
		}
		anyHasKey = anyHasKey || hasKey
		if values == nil {
			lacking = record
			continue
		}
		value := reducers[d.Statistic](values)
		if math.IsNaN(value) || math.IsInf(value, 0) {
			return m, fmt.Errorf("%s: the %s is %v, want a finite number", nameOfRun(record), m.label, value)
		}
		m.recorded[keyOf(record)] = value
	}
	switch {
	case len(r.Records) > 0 && !anyHasKey:
		return m, notRecorded{known.Missing(d.Name), known}
	case lacking != nil:
		return m, fmt.Errorf("%s recorded no %q; choose the runs that did with where", nameOfRun(lacking), d.Name)
	}
	return m, nil
}

// notRecorded is the error of a name that no run recorded.
type notRecorded struct {
	error
	known series.Names
}

// valuesOf returns the numbers that a run recorded. A key that a dict lacks counts as 0, and hasKey says whether
// any had it.
func (d Reduction) valuesOf(record *core.Record, known series.Names) (values []float64, hasKey bool, _ error) {
	name, key, isItem := strings.Cut(d.Name, "/")
	entries, err := entriesOf(record, name, known)
	if err != nil {
		return nil, false, err
	}
	for _, e := range entries {
		if e.IsDict && !isItem {
			return nil, false, fmt.Errorf("%s recorded a dict as %q; name one of its keys, as in %q",
				nameOfRun(record), name, name+"/"+e.Items[0].Name)
		}
		var item core.Sample
		i := slices.IndexFunc(e.Items, func(s core.Sample) bool { return !isItem || e.IsDict && s.Name == key })
		if i >= 0 {
			item = e.Items[i]
			hasKey = true
		}
		if item.JSON != "" {
			return nil, false, fmt.Errorf("%s recorded %q: got %.40s, want a number", nameOfRun(record), d.Name, item.JSON)
		}
		values = append(values, item.Number)
	}
	return values, hasKey, nil
}
