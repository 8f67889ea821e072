package constraint

import (
	"fmt"
	"slices"
	"strings"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// SplitEvents holds the number of an event's meetings, and the length of each, between limits.
// It reads Events (one), Lengths, Limits (number of meetings).
var SplitEvents = define("SplitEvents", eval.Kind{
	ReadsSplit: true,
	Restrict: func(l *eval.Limits, rule *model.Rule) {
		l.Lengths(rule.Events[0], rule.Lengths)
		l.Amount(rule.Events[0], 0, rule.Limits)
	},
	Bind: func(b *eval.Binder, rule *model.Rule) { bindSplit(b, rule, 0, rule.Lengths) },
})

// DistributeSplitEvents holds the number of an event's meetings of one length between limits.
// It reads Events (one), Length, Limits.
var DistributeSplitEvents = define("DistributeSplitEvents", eval.Kind{
	ReadsSplit: true,
	Restrict:   func(l *eval.Limits, rule *model.Rule) { l.Amount(rule.Events[0], rule.Length, rule.Limits) },
	Bind: func(b *eval.Binder, rule *model.Rule) {
		bindSplit(b, rule, rule.Length, model.Range{Max: model.Unlimited})
	},
})

type splitPoint struct {
	eventPoint
	// length is that of the meetings to count, or 0 for all.
	length  int
	lengths model.Range
}

func bindSplit(b *eval.Binder, rule *model.Rule, length int, lengths model.Range) {
	p := &splitPoint{newEventPoint(b, rule), length, lengths}
	if slices.ContainsFunc(p.gene.Splits, func(split []int16) bool { return p.CountSplit(split) > 0 }) {
		b.Watch(p, eval.Triggers{Shapes: rule.Events})
	}
}

// CountSplit implements eval.SplitPoint.
func (p *splitPoint) CountSplit(split []int16) int {
	amount, misfits := 0, 0
	for _, length := range split {
		if p.length == 0 || p.length == int(length) {
			amount++
		}
		misfits += min(p.lengths.Outside(int(length)), 1)
	}
	return p.rule.Price(misfits + p.rule.Limits.Outside(amount))
}

func (p *splitPoint) Count(w *eval.Workspace) int {
	var buffer [16]int16
	return p.CountSplit(w.Split(buffer[:0], p.gene))
}

func (p *splitPoint) Blame(w *eval.Workspace, _ *eval.Gene) int { return p.Count(w) }

// Repair cuts the event in a way that counts less, and finds times for the new meetings.
func (p *splitPoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	count, first := p.Count(w), rng.Below(len(g.Splits))
	for i := range g.Splits {
		if split := g.Splits[(first+i)%len(g.Splits)]; p.CountSplit(split) < count {
			w.Resplit(g, split)
			p.eachWhere(w, untimed(w), func(meeting int32) { relocateKindly(w, rng, meeting, anyHour) })
			return
		}
	}
}

func (p *splitPoint) Explain(w *eval.Workspace) []eval.Fault {
	split := w.Split(nil, p.gene)
	eval.LongestFirst(split)
	wanted := fmt.Sprintf("%s, of %s each", rangeOf(p.rule.Limits, "meeting"), rangeOf(p.lengths, "hour"))
	if p.length > 0 {
		wanted = rangeOf(p.rule.Limits, fmt.Sprintf("%d-hour meeting", p.length))
	}
	return []eval.Fault{fault(slotsOfMeetings(w, p.gene, anyMeeting), "%s is split as %s but should have %s",
		p.name(w), strings.ReplaceAll(strings.Trim(fmt.Sprint(split), "[]"), " ", "+"), wanted)}
}

// rangeOf puts a range in words, such as "2 to 3 meetings".
func rangeOf(r model.Range, noun string) string {
	switch {
	case r.Min == r.Max:
		return counted(r.Min, noun)
	case r.Max >= model.Unlimited:
		return "at least " + counted(r.Min, noun)
	default:
		return fmt.Sprintf("%d to %d %ss", r.Min, r.Max, noun)
	}
}
