package eval

import (
	"cmp"
	"fmt"
	"slices"

	"pstt-script/core/internal/model"
)

// The ways to split an event grow exponentially with its duration. Past these bounds the domain
// gives up its longest meetings.
const (
	maxSplits     = 256
	maxSplitSteps = 50_000
)

// splitsOf lists the ways in which a gene without a fixed time may be cut into meetings.
func (d *domainMaker) splitsOf(g *Gene) [][]int16 {
	duration := d.p.School.Events[g.Events[0]].Duration
	s := splitter{duration: duration}
	lengths := model.Range{Min: 1, Max: duration}
	readsSplit := false
	for _, event := range g.Events {
		e := &d.events[event]
		readsSplit = readsSplit || e.readsSplit
		s.amounts = append(s.amounts, e.amounts...)
		for _, r := range e.lengths {
			lengths = model.Range{Min: max(lengths.Min, r.Min), Max: min(lengths.Max, r.Max)}
		}
	}
	singles := [][]int16{slices.Repeat([]int16{1}, duration)}
	if !readsSplit {
		// Single hours can form any timetable that longer meetings can.
		return singles
	}
	for _, keep := range []strictness{keepAll, keepStarts, keepWeek} {
		s.lengths = nil
		for length := lengths.Max; length >= lengths.Min; length-- {
			if anyBit(d.allowedStarts(g, length, keep)) {
				s.lengths = append(s.lengths, length)
			}
		}
		key := fmt.Sprint(s.duration, s.lengths, s.amounts)
		if _, known := d.splits[key]; !known {
			d.splits[key] = s.enumerate()
		}
		if splits := d.splits[key]; len(splits) > 0 {
			return splits
		}
	}
	return singles
}

// withSplitOf returns the splits with that of some meetings among them.
func withSplitOf(splits [][]int16, meetings []model.Meeting) [][]int16 {
	var split []int16
	for _, m := range meetings {
		split = append(split, int16(m.Length))
	}
	LongestFirst(split)
	if hasSplit(splits, split) {
		return splits
	}
	return append(slices.Clip(splits), split)
}

func hasSplit(splits [][]int16, split []int16) bool {
	return slices.ContainsFunc(splits, func(s []int16) bool { return slices.Equal(s, split) })
}

// LongestFirst sorts the lengths of a split into the order in which genes list them.
func LongestFirst(split []int16) {
	slices.SortFunc(split, func(a, b int16) int { return cmp.Compare(b, a) })
}

type splitter struct {
	duration int
	lengths  []int // longest first
	amounts  []amount

	found [][]int16
	steps int
}

// enumerate admits ever longer meetings, for as long as the splits stay few.
func (s *splitter) enumerate() [][]int16 {
	var best [][]int16
	for longest := len(s.lengths) - 1; longest >= 0; longest-- {
		s.found = nil
		s.steps = 0
		complete := s.extend(nil, s.duration, s.lengths[longest:])
		if complete || best == nil {
			best = s.found
		}
		if !complete && best != nil {
			break
		}
	}
	return best
}

// extend tries each number of meetings of the first length. It returns false at the bounds.
func (s *splitter) extend(split []int16, left int, lengths []int) bool {
	s.steps++
	if s.steps > maxSplitSteps || len(s.found) >= maxSplits {
		return false
	}
	if left == 0 {
		if s.allows(split) {
			s.found = append(s.found, slices.Clone(split))
		}
		return true
	}
	if len(lengths) == 0 || !s.mayAllow(split, left, lengths) {
		return true
	}
	length := lengths[0]
	for n := left / length; n >= 0; n-- {
		longer := append(slices.Clip(split), slices.Repeat([]int16{int16(length)}, n)...)
		if !s.extend(longer, left-n*length, lengths[1:]) {
			return false
		}
		if len(lengths) == 1 {
			break
		}
	}
	return true
}

// mayAllow is false if no way to cut the hours left into the lengths can meet the amounts.
func (s *splitter) mayAllow(split []int16, left int, lengths []int) bool {
	for _, a := range s.amounts {
		least := a.in(split)
		most := least
		if a.length == 0 {
			least += (left + lengths[0] - 1) / lengths[0]
			most += left / lengths[len(lengths)-1]
		} else if slices.Contains(lengths, a.length) {
			most += left / a.length
		}
		if least > a.limits.Max || most < a.limits.Min {
			return false
		}
	}
	return true
}

func (s *splitter) allows(split []int16) bool {
	return !slices.ContainsFunc(s.amounts, func(a amount) bool { return a.limits.Outside(a.in(split)) > 0 })
}

// in is the number of a split's meetings that the amount counts.
func (a amount) in(split []int16) int {
	if a.length == 0 {
		return len(split)
	}
	n := 0
	for _, length := range split {
		if a.length == int(length) {
			n++
		}
	}
	return n
}
