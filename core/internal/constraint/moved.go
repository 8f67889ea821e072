package constraint

import (
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// Moved counts the former meetings of an event that are no longer where they were. Where the split
// is open, one has stayed if the event still has all its hours, however they are cut.
// It reads Events (one), Groups (the slots of each former meeting).
var Moved = define("Moved", eval.Kind{
	Bind: func(b *eval.Binder, rule *model.Rule) {
		b.Watch(&movedPoint{newEventPoint(b, rule)}, eval.Triggers{Times: rule.Events})
	},
})

type movedPoint struct{ eventPoint }

// standsIn reports whether a meeting stands in for a former one in one of its slots.
func (p *movedPoint) standsIn(w *eval.Workspace, meeting int32, former []int, slot int) bool {
	at := w.Placement(meeting)
	if at.Start == eval.NoTime || p.gene.DistinctDays && int(at.Length) != len(former) {
		return false
	}
	start := w.SlotOf(at.Start)
	return start <= slot && slot < start+int(at.Length)
}

// vacated returns the first slot of a former meeting that no meeting holds, or model.None.
func (p *movedPoint) vacated(w *eval.Workspace, former []int) int {
slots:
	for _, slot := range former {
		for meeting := p.gene.First; meeting < p.gene.End; meeting++ {
			if p.standsIn(w, meeting, former, slot) {
				continue slots
			}
		}
		return slot
	}
	return model.None
}

func (p *movedPoint) moved(w *eval.Workspace) (n int) {
	for i := range p.rule.Groups {
		if p.vacated(w, p.rule.Groups[i].Slots) != model.None {
			n++
		}
	}
	return n
}

func (p *movedPoint) astray(w *eval.Workspace) func(int32) bool {
	return func(meeting int32) bool {
		for _, former := range p.rule.Groups {
			for _, slot := range former.Slots {
				if p.standsIn(w, meeting, former.Slots, slot) {
					return false
				}
			}
		}
		return true
	}
}

func (p *movedPoint) Count(w *eval.Workspace) int { return p.rule.Price(p.moved(w)) }

func (p *movedPoint) Blame(w *eval.Workspace, _ *eval.Gene) int { return p.Count(w) }

// Repair sends each meeting that is astray back to a vacated place.
func (p *movedPoint) Repair(w *eval.Workspace, rng *random.Stream, _ *eval.Gene) {
	p.eachWhere(w, p.astray(w), func(meeting int32) {
		var places [model.MaxDays]uint64
		for _, former := range p.rule.Groups {
			fits := !p.gene.DistinctDays || int(w.Placement(meeting).Length) == len(former.Slots)
			if slot := p.vacated(w, former.Slots); fits && slot != model.None {
				at := w.TimeOf(slot)
				places[at.Day()] |= 1 << at.Hour()
			}
		}
		relocate(w, rng, meeting, func(day int) uint64 { return places[day] })
	})
}

func (p *movedPoint) Explain(w *eval.Workspace) []eval.Fault {
	return []eval.Fault{fault(slotsOfMeetings(w, p.gene, p.astray(w)), "%s has %s moved",
		p.name(w), counted(p.moved(w), "meeting"))}
}
