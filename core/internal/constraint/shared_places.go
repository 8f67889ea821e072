package constraint

import (
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// This file has what the shapes that see meetings share.

// A seen is one event as a rule sees it.
type seen struct {
	event int32
	// first and end bound its meetings.
	first, end int32
	// role is the open role that holds its room. If that is model.None, the room is fixed.
	role, room int32
}

func see(b *eval.Binder, rule *model.Rule, event int) seen {
	g := b.Gene(event)
	s := seen{event: int32(event), first: g.First, end: g.End, role: model.None, room: model.None}
	roles := b.School.Events[event].Roles
	index := slices.IndexFunc(roles, func(role model.Role) bool {
		if rule.Role != "" {
			return role.Name == rule.Role
		}
		return rule.Shape != nil && b.School.Families[role.Family].Name() == rule.Shape.Family
	})
	if index >= 0 {
		s.room = int32(roles[index].Resource)
		s.role = int32(slices.IndexFunc(g.Roles, func(r eval.Role) bool { return r.Event == event && r.Index == index }))
	}
	return s
}

func (s *seen) reading() eval.Reading { return eval.Reading{Event: int(s.event), Role: int(s.role)} }

func (s *seen) isOf(g *eval.Gene) bool { return s.first == g.First }

func (s *seen) timed(w *eval.Workspace, meeting int32) bool {
	return w.Placement(meeting).Start != eval.NoTime
}

// place is when and where one of its meetings is, which must have a time.
func (s *seen) place(w *eval.Workspace, meeting int32) model.Place {
	at, room := w.Placement(meeting), s.room
	if s.role != model.None {
		room = w.Choice(meeting, int(s.role))
	}
	return model.Place{Day: at.Start.Day(), Hour: at.Start.Hour(), Length: int(at.Length), Room: int(room)}
}

// improve gives a meeting another room, or else another start, at which it counts less.
func (s *seen) improve(w *eval.Workspace, rng *random.Stream, meeting int32, count func(model.Place) int) {
	now := s.place(w, meeting)
	before := count(now)
	if before == 0 {
		return
	}
	betterRoom := func(room int32) bool {
		there := now
		there.Room = int(room)
		return count(there) < before
	}
	if s.role != model.None && rechoose(w, rng, meeting, int(s.role), betterRoom) {
		return
	}
	relocateKindly(w, rng, meeting, func(day int) (starts uint64) {
		then := now
		then.Day = day
		for then.Hour = 0; then.Hour+then.Length <= w.Hours[day]; then.Hour++ {
			if count(then) < before {
				starts |= 1 << then.Hour
			}
		}
		return starts
	})
}

// describe names a meeting by its event and its start.
func (s *seen) describe(w *eval.Workspace, meeting int32) string {
	return eventName(w, int(s.event)) + " " + when(w, w.SlotOf(w.Placement(meeting).Start))
}

func slotsOfMeeting(w *eval.Workspace, meeting int32) []int {
	return slotsOfMeetings(w, w.GeneAt(meeting), func(other int32) bool { return other == meeting })
}
