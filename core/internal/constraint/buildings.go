package constraint

import (
	"cmp"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// BuildingChanges counts a resource's changes of building beyond a maximum for each day and one for the
// week, and those that leave too few hours for the way. Shape.Meeting numbers a meeting's building. It
// gives 0 for none, and such a meeting is passed over.
// It reads Resource, Events, Role, Shape.Meeting, Limits.Max (a day), Lengths.Max (the week), Length (hours).
var BuildingChanges = define("BuildingChanges", eval.Kind{
	ReadsSplit: true,
	Bind: func(b *eval.Binder, rule *model.Rule) {
		p := &buildingPoint{rule: rule}
		for _, event := range rule.Events {
			p.events = append(p.events, see(b, rule, event))
		}
		b.Watch(p, eval.Triggers{Times: rule.Events, Choices: rule.Events, Role: rule.Role})
	},
})

type buildingPoint struct {
	rule   *model.Rule
	events []seen
}

// A visit is a meeting in a building.
type visit struct {
	at                eval.Placement
	meeting, building int32
}

// eachChange calls do for the two ends of each change in order, and tells it whether that breaks the rule.
// Of the changes of a day or a week, it is the last ones that are too many.
func (p *buildingPoint) eachChange(w *eval.Workspace, do func(from, to visit, hurried, extra bool)) {
	var buffer [64]visit
	visits := buffer[:0]
	for i := range p.events {
		s := &p.events[i]
		for meeting := s.first; meeting < s.end; meeting++ {
			if !s.timed(w, meeting) {
				continue
			}
			if building := p.rule.Shape.Meeting.Meeting(s.place(w, meeting)); building > 0 {
				visits = append(visits, visit{w.Placement(meeting), meeting, int32(building)})
			}
		}
	}
	slices.SortFunc(visits, func(a, b visit) int {
		return cmp.Or(cmp.Compare(a.at.Start, b.at.Start), cmp.Compare(a.meeting, b.meeting))
	})
	today, thisWeek := 0, 0
	for i := 1; i < len(visits); i++ {
		from, to := visits[i-1], visits[i]
		if from.at.Start.Day() != to.at.Start.Day() {
			today = 0
		} else if from.building != to.building {
			today++
			thisWeek++
			free := max(0, int(to.at.Start-from.at.Start)-int(from.at.Length))
			do(from, to, free < p.rule.Length, today > p.rule.Limits.Max || thisWeek > p.rule.Lengths.Max)
		}
	}
}

func (p *buildingPoint) Count(w *eval.Workspace) int {
	n := 0
	p.eachChange(w, func(_, _ visit, hurried, extra bool) {
		if hurried || extra {
			n++
		}
	})
	return p.rule.Price(n)
}

// blamed calls do for each of a gene's meetings at an end of a hurried change, or of any change on a
// day or in a week that has too many.
func (p *buildingPoint) blamed(w *eval.Workspace, g *eval.Gene, do func(meeting int32)) {
	var fullDays uint64
	p.eachChange(w, func(from, _ visit, _, extra bool) {
		if extra && p.rule.Lengths.Max < model.Unlimited {
			fullDays = ^uint64(0)
		} else if extra {
			fullDays |= 1 << from.at.Start.Day()
		}
	})
	p.eachChange(w, func(from, to visit, hurried, _ bool) {
		for _, end := range [...]visit{from, to} {
			if (hurried || fullDays>>end.at.Start.Day()&1 == 1) && w.GeneAt(end.meeting) == g {
				do(end.meeting)
			}
		}
	})
}

func (p *buildingPoint) Blame(w *eval.Workspace, g *eval.Gene) int {
	blame := 0
	p.blamed(w, g, func(int32) { blame++ })
	return blame
}

// Repair gives one such meeting a room in another building, or another time.
func (p *buildingPoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	meeting := noMeeting
	p.blamed(w, g, func(m int32) { meeting = m })
	if meeting == noMeeting {
		return
	}
	s := &p.events[slices.IndexFunc(p.events, func(s seen) bool { return s.isOf(g) })]
	now, buildings := s.place(w, meeting), p.rule.Shape.Meeting
	elsewhere := func(room int32) bool {
		there := now
		there.Room = int(room)
		return buildings.Meeting(there) != buildings.Meeting(now)
	}
	if s.role == model.None || rng.Coin() || !rechoose(w, rng, meeting, int(s.role), elsewhere) {
		relocateKindly(w, rng, meeting, anyHour)
	}
}

func (p *buildingPoint) Explain(w *eval.Workspace) []eval.Fault {
	var faults []eval.Fault
	p.eachChange(w, func(from, to visit, hurried, extra bool) {
		cause := "once too often"
		if hurried {
			cause = "in fewer than " + counted(p.rule.Length, "free hour")
		}
		if hurried || extra {
			slots := slices.Concat(slotsOfMeeting(w, from.meeting), slotsOfMeeting(w, to.meeting))
			faults = append(faults, fault(slots, "%s changes building %s for the lesson %s",
				resourceName(w, p.rule.Resource), cause, when(w, w.SlotOf(to.at.Start))))
		}
	})
	return faults
}
