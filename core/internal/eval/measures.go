package eval

import "pstt-script/core/internal/model"

// Measures remembers the day measures that were worked out for tables. Its zero value is ready for use.
type Measures struct {
	known map[measureKey]*Measured
	// entries is the number of values that it holds.
	entries int
}

type measureKey struct {
	measure model.DayMeasure
	hours   int
}

// Measured holds a measure's value for every mask.
type Measured struct {
	// ID tells it from the others of its Measures.
	ID, Largest int
	Values      []int
}

// Of returns a measure's values on a day of so many hours.
func (ms *Measures) Of(measure model.DayMeasure, hours int) *Measured {
	key := measureKey{measure, hours}
	if m := ms.known[key]; m != nil {
		return m
	}
	m := &Measured{ID: len(ms.known), Values: make([]int, 1<<hours)}
	for busy := range m.Values {
		m.Values[busy] = measure.Measure(uint64(busy), hours)
		m.Largest = max(m.Largest, m.Values[busy])
	}
	if ms.known == nil {
		ms.known = map[measureKey]*Measured{}
	}
	ms.known[key] = m
	ms.entries += len(m.Values)
	return m
}
