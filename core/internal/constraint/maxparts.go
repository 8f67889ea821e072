package constraint

import (
	"math/bits"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// MaxDivisions counts the offering divisions in a section's day over a maximum: S_MAXDIV.
// It reads Resource, Parts (its events by offering division), Limits.Max. It is always linear.
var MaxDivisions = define("MaxDivisions", eval.Kind{
	Bind: func(b *eval.Binder, rule *model.Rule) { bindMaxParts(b, rule, "division") },
})

// MaxBranches counts the branches in an instructor's day over a maximum: I_MAXLOC.
// It reads Resource, Parts (its events by branch), Limits.Max. It is always linear.
var MaxBranches = define("MaxBranches", eval.Kind{
	Bind: func(b *eval.Binder, rule *model.Rule) { bindMaxParts(b, rule, "branch") },
})

type maxPartsPoint struct {
	parts
	noun string
}

func bindMaxParts(b *eval.Binder, rule *model.Rule, noun string) {
	p := &maxPartsPoint{newParts(b, rule), noun}
	b.WatchDays(p, p.tracks)
}

func (p *maxPartsPoint) present(w *eval.Workspace, day int) int {
	n := 0
	for _, track := range p.tracks {
		n += int(min(w.Busy(track, day), 1))
	}
	return n
}

func (p *maxPartsPoint) CountDay(w *eval.Workspace, day int) int {
	return p.weight * max(0, p.present(w, day)-p.most)
}

func (p *maxPartsPoint) Count(w *eval.Workspace) int { return sumOverDays(w, p) }

// Blame is the count of the days on which the gene meets.
func (p *maxPartsPoint) Blame(w *eval.Workspace, g *eval.Gene) int {
	blame := 0
	for meeting := g.First; meeting < g.End; meeting++ {
		if start := w.Placement(meeting).Start; start != eval.NoTime {
			blame += p.CountDay(w, start.Day())
		}
	}
	return blame
}

// Repair takes a meeting from a day with too many parts to free hours on a day that is within the
// limit and either has the meeting's part already or has room for one more.
func (p *maxPartsPoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	meeting := pickMeeting(w, rng, g, func(m int32) bool {
		start := w.Placement(m).Start
		return start != eval.NoTime && p.CountDay(w, start.Day()) > 0
	})
	if meeting == noMeeting {
		return
	}
	own := p.trackOf[g.First]
	relocateWithin(w, rng, meeting, int32(p.rule.Resource), func(day int) uint64 {
		if p.present(w, day)+1-min(bits.OnesCount64(w.Busy(own, day)), 1) > p.rule.Limits.Max {
			return 0
		}
		return anyHour(day)
	})
}

func (p *maxPartsPoint) Explain(w *eval.Workspace) []eval.Fault {
	var faults []eval.Fault
	for day := range w.Hours {
		if p.CountDay(w, day) > 0 {
			faults = append(faults, fault(slotsOf(w, day, w.Busy(int32(p.rule.Resource), day)),
				"%s has lessons of %s on %s, over the maximum of %d", resourceName(w, p.rule.Resource),
				counted(p.present(w, day), p.noun), w.School.Days[day].Name, p.rule.Limits.Max))
		}
	}
	return faults
}
