package constraint

import (
	"math/bits"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// This file has the steps that repairs are made of. All of them stay inside the domains.

// noMeeting is what a search for a meeting returns when it finds none.
const noMeeting int32 = model.None

// hoursOn returns the day of a gene's meeting and the hours that it takes of a track there, which
// are none if it has no time or has chosen another resource.
func hoursOn(w *eval.Workspace, g *eval.Gene, meeting, track int32) (day int, hours uint64) {
	at := w.Placement(meeting)
	if at.Start == eval.NoTime || g.Roles != nil && !holds(w, g, meeting, track) {
		return 0, 0
	}
	return at.Start.Day(), at.Span()
}

// holds reports whether a meeting occupies a track, as a fixed or a chosen resource.
func holds(w *eval.Workspace, g *eval.Gene, meeting, track int32) bool {
	if int(track) >= len(w.School.Resources) || roleOf(w, g, meeting, track) != model.None {
		return true
	}
	for _, fixed := range g.Resources {
		if fixed == track {
			return true
		}
	}
	return false
}

// roleOf returns the open role in which a meeting has chosen a resource, or model.None.
func roleOf(w *eval.Workspace, g *eval.Gene, meeting, resource int32) int {
	for role := range g.Roles {
		if w.Choice(meeting, role) == resource {
			return role
		}
	}
	return model.None
}

// freeHours are the hours of a day that a track's other meetings leave to one of its meetings.
func freeHours(w *eval.Workspace, track, meeting int32, day int) uint64 {
	busy := w.Busy(track, day)
	if at := w.Placement(meeting); at.Start.Day() == day {
		busy &^= at.Span() &^ w.Clashing(track, day)
	}
	return ^busy
}

// startsIn returns the hours of a day at which a meeting may start so as to cover only given hours.
func startsIn(w *eval.Workspace, meeting int32, day int, hours uint64) uint64 {
	if w.OpenDays(meeting)>>day&1 == 0 {
		return 0
	}
	length := w.Placement(meeting).Length
	return w.Domain(meeting, length).Days[day] & eval.Fitting(hours, int(length))
}

// relocate moves a meeting to a random other start among those that wanted gives for each day.
func relocate(w *eval.Workspace, rng *random.Stream, meeting int32, wanted func(day int) uint64) bool {
	at, open := w.Placement(meeting), w.OpenDays(meeting)
	chosenDay, chosen, total := 0, uint64(0), 0
	allowed := w.Domain(meeting, at.Length).Days
	for open &= eval.Span(0, len(allowed)); open != 0; open &= open - 1 {
		day := bits.TrailingZeros64(open)
		if allowed[day] == 0 {
			continue
		}
		starts := allowed[day] & wanted(day)
		if day == at.Start.Day() {
			starts &^= 1 << at.Start.Hour()
		}
		n := bits.OnesCount64(starts)
		total += n
		if n > 0 && (n == total || rng.Below(total) < n) {
			chosenDay, chosen = day, starts
		}
	}
	if total > 0 {
		w.Move(meeting, eval.At(chosenDay, rng.Bit(chosen)))
	}
	return total > 0
}

// relocateWithin moves a meeting to hours that are among those given and free on a track.
func relocateWithin(w *eval.Workspace, rng *random.Stream, meeting, track int32, hours func(day int) uint64) {
	length := int(w.Placement(meeting).Length)
	relocate(w, rng, meeting, func(day int) uint64 {
		return eval.Fitting(hours(day)&freeHours(w, track, meeting, day), length)
	})
}

// relocateKindly moves a meeting to one of the wanted starts, where its resources are free if it can.
func relocateKindly(w *eval.Workspace, rng *random.Stream, meeting int32, wanted func(day int) uint64) bool {
	g, length := w.GeneAt(meeting), int(w.Placement(meeting).Length)
	whereFree := func(day int) uint64 {
		free := anyHour(day)
		for _, resource := range g.Resources {
			free &= freeHours(w, resource, meeting, day)
		}
		return wanted(day) & eval.Fitting(free, length)
	}
	return relocate(w, rng, meeting, whereFree) || relocate(w, rng, meeting, wanted)
}

func anyHour(int) uint64 { return ^uint64(0) }

// pickMeeting returns a random one of the gene's used meetings that pass a test, or noMeeting.
func pickMeeting(w *eval.Workspace, rng *random.Stream, g *eval.Gene, test func(meeting int32) bool) int32 {
	picked, n := noMeeting, 0
	for meeting := g.First; meeting < g.End; meeting++ {
		if w.Placement(meeting).Length > 0 && test(meeting) {
			n++
			if n == 1 || rng.Below(n) == 0 {
				picked = meeting
			}
		}
	}
	return picked
}

// rechoose gives a role of a meeting a random other resource that passes a test, a free one if it can.
func rechoose(w *eval.Workspace, rng *random.Stream, meeting int32, role int, test func(resource int32) bool) bool {
	candidates, at := w.GeneAt(meeting).Roles[role].Candidates, w.Placement(meeting)
	chosen, first := int32(model.None), rng.Below(len(candidates))
	for i := range candidates {
		resource := candidates[(first+i)%len(candidates)]
		if resource == model.None || resource == w.Choice(meeting, role) || !test(resource) {
			continue
		}
		chosen = resource
		if at.Start == eval.NoTime || w.Busy(resource, at.Start.Day())&at.Span() == 0 {
			break
		}
	}
	if chosen != model.None {
		w.Choose(meeting, role, chosen)
	}
	return chosen != model.None
}

// unlessCostlier makes a change, and takes it back if it raises the cost.
func unlessCostlier(w *eval.Workspace, change func()) {
	mark := w.Mark()
	change()
	if mark.Cost().Less(w.Cost()) {
		w.Undo(mark)
	}
}

func anyResource(int32) bool { return true }

// release makes a meeting that has chosen a resource choose another.
func release(w *eval.Workspace, rng *random.Stream, meeting, resource int32) bool {
	role := roleOf(w, w.GeneAt(meeting), meeting, resource)
	return role != model.None && rechoose(w, rng, meeting, role, anyResource)
}
