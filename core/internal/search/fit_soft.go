package search

import (
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// This file has the part of fitting that goes on from a whole timetable.

// careAtLeast makes the heaviest soft rule count at least as much as some weight.
func (f *fitter) careAtLeast(weight float64) {
	f.usualCare = weight / max(1, f.s.Scale.MostSoft)
	for i := range f.lessons {
		f.lessons[i].care = max(f.lessons[i].care, f.usualCare)
	}
}

// unsettle takes out the next meeting that breaks a soft rule, and reports whether there is one.
func (f *fitter) unsettle(progress float64) bool {
	if stage := 1 + int(progress*careStages); stage > f.stage {
		f.stage = stage
		f.careAtLeast(baseWeight * leastCare * random.Pow(mostCare/leastCare, progress))
	}
	for range f.lessons {
		f.cursor = (f.cursor + 1) % len(f.lessons)
		meeting, l := int32(f.cursor), &f.lessons[f.cursor]
		if l.weight < pinned && f.start(meeting) != eval.NoTime && f.breaksSoftRule(meeting) {
			l.care += float64(baseWeight+l.weight/2) / max(1, f.s.Scale.MostSoft)
			f.takeOut(meeting)
			return true
		}
	}
	return false
}

// breaksSoftRule knows only the rules that a trial prices.
func (f *fitter) breaksSoftRule(meeting int32) bool {
	l, at := &f.lessons[meeting], f.placeOf(meeting)
	f.looks += 1 + len(l.pairs) + len(l.own) + len(l.tracks)
	inPair := func(p partner) bool {
		return p.soft > 0 && f.start(p.meeting) != eval.NoTime && p.count(at, f.placeOf(p.meeting)) > 0
	}
	alone := func(own eval.MeetingDemand) bool {
		there := at
		there.Room = int(own.Room)
		if own.Role != none {
			there.Room = int(f.choices(meeting)[own.Role])
		}
		return own.Measure.Meeting(there) > 0
	}
	onDay := func(t *ruledTrack) bool { return t.softRise(at.Day, 0, t.busy[at.Day]) > 0 }
	return slices.ContainsFunc(l.pairs, inPair) || slices.ContainsFunc(l.own, alone) ||
		slices.ContainsFunc(l.tracks, onDay)
}
