package main

import (
	"errors"
	"math"
	"math/bits"
	"slices"
)

const (
	// batch is the number of moves between two looks at the clock.
	batch = 4096
	// longestChain is the most meetings that a chain may move.
	longestChain = 12
)

var randomState uint64

// randomBits is the generator wyrand.
func randomBits() uint64 {
	randomState += 0xa0761d6478bd642f
	high, low := bits.Mul64(randomState, randomState^0xe7037ed1a0b428db)
	return high ^ low
}

func randomBelow(n int) int {
	high, _ := bits.Mul64(randomBits(), uint64(n))
	return int(high)
}

// drawStart returns a random start for a meeting that is lifted, on a day that its gene does not use.
func drawStart(i int32) uint8 {
	for {
		start := meetings[i].starts[randomBelow(len(meetings[i].starts))]
		if isDayFree(i, start) {
			return start
		}
	}
}

type search struct {
	cost, bestCost int32
	bestStarts     []uint8
	evaluations    int
}

// newSearch starts from a random timetable.
func newSearch() (*search, error) {
	if len(meetings) == 0 {
		return nil, errors.New("the school has no meetings")
	}
	var cost int32
	for i := range int32(len(meetings)) {
		if !slices.ContainsFunc(meetings[i].starts, func(start uint8) bool { return isDayFree(i, start) }) {
			return nil, errors.New("the random start leaves a meeting without a day")
		}
		cost += place(i, drawStart(i))
	}
	return &search{cost: cost, bestCost: cost, bestStarts: slices.Clone(startOf)}, nil
}

// shiftBatch makes the move that is timed: one meeting goes to another start, and back if that is worse.
func (s *search) shiftBatch() {
	for range batch {
		i := int32(randomBelow(len(meetings)))
		from := startOf[i]
		randomBits() // Annealing draws a target here, and both modes use the stream alike.
		change := lift(i)
		change += place(i, drawStart(i))
		if change > 0 {
			lift(i)
			place(i, from)
		} else {
			s.cost += change
			s.bestCost = s.cost
		}
	}
	s.evaluations += batch
}

// temperatureAt cools fast in the first quarter, which settles the hard constraints, and then slowly.
func temperatureAt(progress float64) float64 {
	if progress > 0.25 {
		return 1.5 * math.Pow(0.12/1.5, (progress-0.25)/0.75)
	}
	return 30 * math.Pow(1.5/30, progress/0.25)
}

// annealBatch tries shifts, swaps and chains. A move sends each meeting of `moved` to its time in `to`.
func (s *search) annealBatch(temperature float64) {
	moved := make([]int32, 0, 2*longestChain)
	to := make([]uint8, 0, 2*longestChain)
	from := make([]uint8, 0, 2*longestChain)
	for range batch {
		i := int32(randomBelow(len(meetings)))
		m := &meetings[i]
		here, there := startOf[i], m.starts[randomBelow(len(m.starts))]
		moved, to, from = moved[:0], to[:0], from[:0]
		possible := false
		switch kind := randomBits() & 15; {
		case kind < 2: // The meeting goes alone.
			moved, to = append(moved, i), append(to, there)
			possible = true
		case kind < 4: // It trades places with the section's next meeting, and the pair keeps its span.
			for _, j := range meetingsOf[m.section] {
				if startOf[j] == here+uint8(m.length) {
					moved, to = append(moved, i, j), append(to, here+uint8(meetings[j].length), here)
					possible = m.allows[to[0]] && meetings[j].allows[here]
					break
				}
			}
		default: // Two windows trade their meetings. Some windows are wider than the meeting.
			width := m.length
			if kind > 11 {
				width += int32(1 + randomBelow(2))
				back := uint8(randomBelow(int(width-m.length) + 1))
				if here&15 >= back && there&15 >= back {
					here, there = here-back, there-back
				}
			}
			if max(here, there)-min(here, there) >= uint8(width) {
				moved, to, possible = chain(i, here, there, width, kind > 5, moved, to)
			}
		}
		if !possible {
			continue
		}

		s.evaluations++
		var change int32
		for _, j := range moved {
			from = append(from, startOf[j])
			change += lift(j)
		}
		placed := 0
		for k, j := range moved {
			if !isDayFree(j, to[k]) {
				break
			}
			change += place(j, to[k])
			placed++
		}
		if placed == len(moved) && (change <= 0 || acceptsRise(float64(change), temperature)) {
			s.cost += change
			if s.cost < s.bestCost {
				s.bestCost = s.cost
				copy(s.bestStarts, startOf)
			}
			continue
		}
		for _, j := range moved[:placed] {
			lift(j)
		}
		for k, j := range moved {
			place(j, from[k])
		}
	}
}

func acceptsRise(rise, temperature float64) bool {
	return rise < 20*temperature && float64(randomBits()>>11)/(1<<53) < math.Exp(-rise/temperature)
}

// chain gathers the meetings that must trade places if the first goes from the window at a to the one at b.
// It follows the clashes of sections, and those of instructors if asked. It reports whether the move is possible.
func chain(
	first int32, a, b uint8, width int32, withInstructors bool, moved []int32, to []uint8,
) ([]int32, []uint8, bool) {
	moved, to = append(moved, first), append(to, b+startOf[first]-a)
	for k := 0; k < len(moved); k++ {
		m, target := &meetings[moved[k]], to[k]
		if !m.allows[target&127] || len(moved) > longestChain {
			return moved, to, false
		}
		entered, left := b, a
		if target < b || target >= b+uint8(width) {
			entered, left = a, b
		}
		for side, r := range [2]int32{m.section, m.instructor} {
			if side == 1 && !withInstructors || resources[r].busy[target>>4&7]>>(target&15)&(1<<m.length-1) == 0 {
				continue
			}
			for _, j := range meetingsOf[r] {
				start := startOf[j]
				overlaps := start < target+uint8(m.length) && target < start+uint8(meetings[j].length)
				if !overlaps || slices.Contains(moved, j) {
					continue
				}
				if start < entered || start+uint8(meetings[j].length) > entered+uint8(width) {
					return moved, to, false
				}
				moved, to = append(moved, j), append(to, left+start-entered)
			}
		}
	}
	return moved, to, true
}
