package constraint

import (
	"math/bits"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// Gaps counts the idle hours of each day of a thesis school: S_MINGAP and I_MINGAP.
// It reads Resource.
var Gaps = define("Gaps", eval.Kind{
	Bind: func(b *eval.Binder, rule *model.Rule) {
		p := &gapPoint{idlePoint: newIdlePoint(rule, b.TeachingDays(), model.Range{})}
		for _, part := range p.OnDay[0] {
			p.taught = part.Hours
		}
		if fitsDayTables(b) {
			p.idleByDay = tabulate(b, idleMeasure(p.taught))
		}
		p.declare(b, p, measureIdle)
	},
	Slider: gapSlider{},
})

// A gapPoint is an idlePoint whose days all have the same hours, and whose genes meet on different
// days and hold the resource once.
type gapPoint struct {
	*idlePoint
	taught uint64
	// idleByDay is nil unless the school fitsDayTables.
	idleByDay dayTable
}

func (p *gapPoint) Count(w *eval.Workspace) int {
	if p.idleByDay != nil {
		return p.total.Of(p.idleByDay.sum(w.Week(p.track)))
	}
	idle := 0
	for day := range w.Hours {
		idle += bits.OnesCount64(idleHours(w.Busy(p.track, day), p.taught))
	}
	return p.total.Of(idle)
}

func (p *gapPoint) Blame(w *eval.Workspace, g *eval.Gene) int {
	blame := 0
	for _, at := range w.PlacementsOf(g) {
		// A script may have taken the meeting out.
		if at.Start == eval.NoTime {
			continue
		}
		busy := w.Busy(p.track, at.Start.Day())
		before, after := runsBeside(busy, idleHours(busy, p.taught), at.Span())
		blame += bits.OnesCount64(before | after)
	}
	return blame
}

// Improve judges the slides on the masks alone. Most do not lower the blame, and so are never made.
func (p *gapPoint) Improve(w *eval.Workspace, rng *random.Stream, g *eval.Gene) (blamed, improved bool) {
	var starts [model.MaxDays]eval.Time
	gain, moving := 0, uint64(0)
	for i, at := range w.PlacementsOf(g) {
		day, hours := at.Start.Day(), at.Span()
		busy := w.Busy(p.track, day)
		before, after := runsBeside(busy, idleHours(busy, p.taught), hours)
		if before|after == 0 {
			continue
		}
		blamed = true
		gain += bits.OnesCount64(before | after)
		moving |= 1 << i
		starts[i] = slide(w, rng, g.First+int32(i), before, after)
		moved := eval.Placement{Start: starts[i], Length: at.Length}.Span()
		busy = busy&^(hours&^w.Clashing(p.track, day)) | moved
		before, after = runsBeside(busy, idleHours(busy, p.taught), moved)
		gain -= bits.OnesCount64(before | after)
	}
	for ; gain > 0 && moving != 0; moving &= moving - 1 {
		i := bits.TrailingZeros64(moving)
		w.Move(g.First+int32(i), starts[i])
	}
	return blamed, gain > 0
}
