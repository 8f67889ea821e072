package core

import (
	"fmt"
	"slices"
	"sync"
	"sync/atomic"
)

// Days of up to tabulatedHours are tabulated at once, and those of up to listedHours on demand in a list.
const (
	tabulatedHours = 12
	listedHours    = 22
	mostRemembered = 1 << 20
)

// A dayMeasure remembers the values of a rule's Count.
type dayMeasure struct {
	count func(busy uint64, hours int) (int, error)
	// lists is indexed by a day's length and its mask, and holds the value plus one, or 0.
	lists [listedHours + 1][]atomic.Int32

	mutex  sync.RWMutex
	longer map[[2]uint64]int
}

// newDayMeasure also returns the values that it tabulated.
func newDayMeasure(count func(uint64, int) (int, error), days []int) (*dayMeasure, []int, error) {
	m := &dayMeasure{count: count, longer: map[[2]uint64]int{}}
	var values []int
	for _, hours := range slices.Compact(slices.Sorted(slices.Values(days))) {
		// A long day is tried empty and full, so that most mistakes show before any run.
		masks := []uint64{0, 1<<hours - 1}
		if hours <= listedHours {
			m.lists[hours] = make([]atomic.Int32, 1<<hours)
		}
		for busy := uint64(1); hours <= tabulatedHours && busy < masks[1]; busy++ {
			masks = append(masks, busy)
		}
		for _, busy := range masks {
			value, err := m.learn(busy, hours)
			if err != nil {
				return nil, nil, err
			}
			values = append(values, value)
		}
	}
	return m, values, nil
}

func (m *dayMeasure) Measure(busy uint64, hours int) int {
	if hours <= listedHours {
		if known := m.lists[hours][busy].Load(); known > 0 {
			return int(known - 1)
		}
	} else {
		m.mutex.RLock()
		value, known := m.longer[[2]uint64{busy, uint64(hours)}]
		m.mutex.RUnlock()
		if known {
			return value
		}
	}
	value, err := m.learn(busy, hours)
	if err != nil {
		panic(err)
	}
	return value
}

func (m *dayMeasure) learn(busy uint64, hours int) (int, error) {
	const largest = 1_000_000
	value, err := m.count(busy, hours)
	switch {
	case err != nil:
		return 0, err
	case value < 0 || value > largest:
		return 0, fmt.Errorf("the rule counted %d violations in a day, want from 0 to %d", value, largest)
	case hours <= listedHours:
		m.lists[hours][busy].Store(int32(value + 1))
		return value, nil
	}
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if len(m.longer) >= mostRemembered {
		clear(m.longer)
	}
	m.longer[[2]uint64{busy, uint64(hours)}] = value
	return value, nil
}
