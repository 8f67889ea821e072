package constraint

import (
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// MeetingShape adds up a measure of each meeting of some events.
// It reads Events, Shape.Meeting; Role or Shape.Family if the measure sees a room.
var MeetingShape = define("MeetingShape", eval.Kind{
	ReadsSplit: true,
	Restrict:   restrictStarts,
	Bind: func(b *eval.Binder, rule *model.Rule) {
		p := &meetingPoint{rule: rule, measure: rule.Shape.Meeting, ofGene: map[int32][]int{}}
		for _, event := range rule.Events {
			if s := see(b, rule, event); p.reachable(b, &s) {
				p.ofGene[s.first] = append(p.ofGene[s.first], len(p.events))
				p.events = append(p.events, s)
			}
		}
		if len(p.events) == 0 {
			return
		}
		var pieces [][]eval.Reading
		for i := range p.events {
			if i == 0 || rule.Curve == model.Linear {
				pieces = append(pieces, nil)
			}
			pieces[len(pieces)-1] = append(pieces[len(pieces)-1], p.events[i].reading())
		}
		if len(rule.Events) == 1 && fitsGrid(b, rule) {
			b.WatchPieces(&meetingGridPoint{newGridReader(b, rule), p}, pieces)
			return
		}
		b.WatchPieces(p, pieces)
	},
})

// restrictStarts keeps meetings to the starts at which they count nothing, unless their rooms matter too.
func restrictStarts(l *eval.Limits, rule *model.Rule) {
	if rule.Role != "" || rule.Shape.Family != "" {
		return
	}
	school := l.School()
	var byLength [model.MaxDayLength + 1][]uint64
	for _, event := range rule.Events {
		for length := 1; length <= min(school.Events[event].Duration, model.MaxDayLength); length++ {
			if byLength[length] == nil {
				byLength[length] = faultlessStarts(school, rule.Shape.Meeting, length)
			}
			l.StartsByDay(event, length, byLength[length])
		}
	}
}

func faultlessStarts(school *model.School, measure model.MeetingMeasure, length int) []uint64 {
	days := make([]uint64, len(school.Days))
	for i, day := range school.Days {
		for hour := 0; hour+length <= day.Length; hour++ {
			if measure.Meeting(model.Place{Day: i, Hour: hour, Length: length, Room: model.None}) == 0 {
				days[i] |= 1 << hour
			}
		}
	}
	return days
}

type meetingPoint struct {
	rule    *model.Rule
	measure model.MeetingMeasure
	events  []seen
	// ofGene lists the places in events of a gene's own, by its first meeting.
	ofGene map[int32][]int
}

// reachable reports whether the domains might let a meeting of an event count anything.
func (p *meetingPoint) reachable(b *eval.Binder, s *seen) bool {
	g := b.Gene(int(s.event))
	if g.DistinctDays || s.role != model.None {
		return true
	}
	for length, starts := range g.Domains() {
		for _, start := range starts.List {
			if p.measure.Meeting(model.Place{Day: start.Day(), Hour: start.Hour(), Length: length, Room: int(s.room)}) > 0 {
				return true
			}
		}
	}
	return false
}

func (p *meetingPoint) deviation(w *eval.Workspace, s *seen) int {
	sum := 0
	for meeting := s.first; meeting < s.end; meeting++ {
		if s.timed(w, meeting) {
			sum += p.measure.Meeting(s.place(w, meeting))
		}
	}
	return sum
}

// CountPiece counts one event if the curve is linear. Otherwise all events are one piece.
func (p *meetingPoint) CountPiece(w *eval.Workspace, piece int) int {
	if p.rule.Curve != model.Linear {
		return p.Count(w)
	}
	return p.rule.Weight * p.deviation(w, &p.events[piece])
}

func (p *meetingPoint) Count(w *eval.Workspace) int {
	sum := 0
	for i := range p.events {
		sum += p.deviation(w, &p.events[i])
	}
	return p.rule.Price(sum)
}

// Blame is what the gene's own meetings count.
func (p *meetingPoint) Blame(w *eval.Workspace, g *eval.Gene) int {
	blame := 0
	for _, i := range p.ofGene[g.First] {
		blame += p.deviation(w, &p.events[i])
	}
	return blame
}

// Repair gives each such meeting a room or a start at which it counts less.
func (p *meetingPoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	for _, i := range p.ofGene[g.First] {
		s := &p.events[i]
		for meeting := s.first; meeting < s.end; meeting++ {
			if s.timed(w, meeting) {
				s.improve(w, rng, meeting, p.measure.Meeting)
			}
		}
	}
}

func (p *meetingPoint) Explain(w *eval.Workspace) []eval.Fault {
	var faults []eval.Fault
	for i := range p.events {
		s := &p.events[i]
		for meeting := s.first; meeting < s.end; meeting++ {
			if !s.timed(w, meeting) {
				continue
			}
			if n := p.measure.Meeting(s.place(w, meeting)); n > 0 {
				faults = append(faults, fault(slotsOfMeeting(w, meeting), "%s %s", s.describe(w, meeting), says(p.rule, "has", n)))
			}
		}
	}
	return faults
}
