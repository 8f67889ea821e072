package constraint

import (
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// OrderEvents holds the slots between the end of one event and the start of another between limits.
// It reads Events (first, second), Limits (separation).
var OrderEvents = define("OrderEvents", eval.Kind{
	Ordered: true,
	Bind: func(b *eval.Binder, rule *model.Rule) {
		b.Watch(&orderPoint{rule, b.Gene(rule.Events[0]), b.Gene(rule.Events[1])}, eval.Triggers{Times: rule.Events})
	},
})

type orderPoint struct {
	rule          *model.Rule
	first, second *eval.Gene
}

// extent returns the first slot of a gene and the one after its last, if all of it has a time.
func extent(w *eval.Workspace, g *eval.Gene) (start, end int, timed bool) {
	start = model.Unlimited
	for meeting := g.First; meeting < g.End; meeting++ {
		if at := w.Placement(meeting); at.Start != eval.NoTime {
			start = min(start, w.SlotOf(at.Start))
			end = max(end, w.SlotOf(at.Start)+int(at.Length))
		} else if at.Length > 0 {
			return 0, 0, false
		}
	}
	return start, end, start < end
}

func (p *orderPoint) separation(w *eval.Workspace) (slots int, known bool) {
	_, end, firstTimed := extent(w, p.first)
	start, _, secondTimed := extent(w, p.second)
	return start - end, firstTimed && secondTimed
}

func (p *orderPoint) Count(w *eval.Workspace) int {
	if slots, known := p.separation(w); known {
		return p.rule.Price(p.rule.Limits.Outside(slots))
	}
	return 0
}

func (p *orderPoint) Blame(w *eval.Workspace, _ *eval.Gene) int { return p.Count(w) }

// Repair moves the gene's meetings that are too near the other event, or all if they are too far,
// to starts at a distance within the limits.
func (p *orderPoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	_, end, _ := extent(w, p.first)
	start, _, _ := extent(w, p.second)
	for meeting := g.First; meeting < g.End && p.Count(w) > 0; meeting++ {
		at := w.Placement(meeting)
		distance := func(slot int) int {
			if g == p.first {
				return start - slot - int(at.Length)
			}
			return slot - end
		}
		if at.Length == 0 || p.rule.Limits.Outside(distance(w.SlotOf(at.Start))) == 0 {
			continue
		}
		relocateKindly(w, rng, meeting, func(day int) (starts uint64) {
			for hour := range w.Hours[day] {
				if p.rule.Limits.Outside(distance(w.SlotOf(eval.At(day, hour)))) == 0 {
					starts |= 1 << hour
				}
			}
			return starts
		})
	}
}

func (p *orderPoint) Explain(w *eval.Workspace) []eval.Fault {
	slots := slices.Concat(slotsOfMeetings(w, p.first, anyMeeting), slotsOfMeetings(w, p.second, anyMeeting))
	first, second := eventName(w, p.rule.Events[0]), eventName(w, p.rule.Events[1])
	n, _ := p.separation(w)
	if n < 0 {
		return []eval.Fault{fault(slots, "%s starts before %s has ended", second, first)}
	}
	return []eval.Fault{fault(slots, "%s starts %s after %s, %s",
		second, counted(n, "hour"), first, against(n, p.rule.Limits))}
}
