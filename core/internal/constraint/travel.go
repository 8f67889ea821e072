package constraint

import (
	"math/bits"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// Travel counts an instructor's lessons that follow too soon on one at another branch: I_TRAVEL.
// It reads Resource, Parts (its events by branch), Length (travel hours). It is always linear.
var Travel = define("Travel", eval.Kind{
	Bind: func(b *eval.Binder, rule *model.Rule) {
		p := &travelPoint{newParts(b, rule), min(rule.Length, model.MaxDayLength)}
		b.WatchDays(p, p.tracks)
	},
})

type travelPoint struct {
	parts
	hours int
}

// after returns the hours that follow one of the given within the travel time.
func (p *travelPoint) after(hours uint64) (near uint64) {
	for range p.hours {
		hours <<= 1
		near |= hours
	}
	return near
}

// around returns the hours within the travel time of one of the given, on either side.
func (p *travelPoint) around(hours uint64) uint64 {
	return p.after(hours) | bits.Reverse64(p.after(bits.Reverse64(hours)))
}

func (p *travelPoint) elsewhere(w *eval.Workspace, own int32, day int) (busy uint64) {
	for _, track := range p.tracks {
		if track != own {
			busy |= w.Busy(track, day)
		}
	}
	return busy
}

func (p *travelPoint) CountDay(w *eval.Workspace, day int) int {
	var once, twice uint64
	for _, track := range p.tracks {
		busy := w.Busy(track, day)
		twice |= once & busy
		once |= busy
	}
	n := 0
	for _, track := range p.tracks {
		busy := w.Busy(track, day)
		n += bits.OnesCount64(busy & p.after(once&^busy|twice))
	}
	return p.weight * n
}

func (p *travelPoint) Count(w *eval.Workspace) int { return sumOverDays(w, p) }

// hurried returns the hours of a meeting that are too near a lesson at another branch.
func (p *travelPoint) hurried(w *eval.Workspace, own, meeting int32) uint64 {
	at := w.Placement(meeting)
	if at.Start == eval.NoTime {
		return 0
	}
	return at.Span() & p.around(p.elsewhere(w, own, at.Start.Day()))
}

// Blame is the gene's hours at either end of a journey that is too short.
func (p *travelPoint) Blame(w *eval.Workspace, g *eval.Gene) int {
	own, blame := p.trackOf[g.First], 0
	for meeting := g.First; meeting < g.End; meeting++ {
		blame += bits.OnesCount64(p.hurried(w, own, meeting))
	}
	return blame
}

// Repair sends each such meeting to free hours that leave time to travel.
func (p *travelPoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	own := p.trackOf[g.First]
	for meeting := g.First; meeting < g.End; meeting++ {
		if p.hurried(w, own, meeting) != 0 {
			relocateWithin(w, rng, meeting, int32(p.rule.Resource), func(day int) uint64 {
				return ^p.around(p.elsewhere(w, own, day))
			})
		}
	}
}

func (p *travelPoint) Explain(w *eval.Workspace) []eval.Fault {
	var faults []eval.Fault
	for day := range w.Hours {
		for _, track := range p.tracks {
			for _, slot := range slotsOf(w, day, w.Busy(track, day)&p.after(p.elsewhere(w, track, day))) {
				faults = append(faults,
					fault([]int{slot}, "%s has too little time to reach another branch for the lesson %s",
						resourceName(w, p.rule.Resource), when(w, slot)))
			}
		}
	}
	return faults
}
