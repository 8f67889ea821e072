package search

import (
	"math"
	"slices"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/eval"
)

// Pack looks for starts at which no fixed resources clash, and heeds nothing else but the domains.
// It keeps the timetable free of clashes and lets the meetings that do not fit wait. Each step
// places one of them and makes those in its way wait. On schools without a spare hour, this leads
// to a whole timetable far sooner than moves between timetables with clashes do.
func (s *State) Pack(meter Meter) {
	p := newPartial(s)
	best, record := slices.Clone(p.slot), p.hours
	tries, offered, sinceOffered := 0, math.MaxInt, 0
	for n, _ := meter.Next(0); n > 0; n, _ = meter.Next(tries) {
		few := packFew + float64(record)
		chance := packRise * few / max(few, float64(p.hours))
		for tries = 0; tries < n && record > 0; tries++ {
			var rise int32
			for s.rng.Chance(chance) {
				rise++
			}
			p.try(rise)
			if p.hours < record {
				copy(best, p.slot)
				record = p.hours
			}
		}
		s.Effort.Add(effort.PackTry, tries)
		s.Effort.Add(effort.PackLook, p.looks)
		p.looks = 0
		// The run hears of progress before its budget ends, but not so often that this takes the time.
		sinceOffered += tries
		if record < offered && (sinceOffered >= len(best) || record == 0) {
			s.settle(best, p.timeOf)
			meter.Offer(s.Workspace)
			offered = record
			sinceOffered = 0
		}
		if record == 0 {
			meter.Next(tries)
			break
		}
	}
	s.settle(best, p.timeOf)
}

// settle commits the starts of a partial timetable. A meeting that has none there waits if it may,
// and else stays where it was. Optional meetings, which give way to all others, then take the free starts.
func (s *State) settle(slots []int32, timeOf []eval.Time) {
	mark := s.Mark()
	for _, meeting := range s.movable {
		if slots[meeting] != none {
			s.Move(meeting, timeOf[slots[meeting]])
		} else if s.GeneAt(meeting).MayWait && s.movesFreely(meeting) {
			s.Move(meeting, eval.NoTime)
		}
	}
	for _, meeting := range s.movable {
		if slots[meeting] == none && s.GeneAt(meeting).GivesWay && s.Placement(meeting).Length > 0 {
			s.Move(meeting, s.freeStart(meeting))
		}
	}
	for _, meeting := range s.movable {
		if !s.DaysDistinct(s.Meetings[meeting].Gene) {
			s.AdoptGene(s.committed, s.GeneAt(meeting))
		}
	}
	s.Commit(mark)
}
