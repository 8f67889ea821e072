package constraint

import (
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// PairShape adds up a measure of pairs of meetings. Without Parts, those are all pairs among Events:
// the first is of the event that is listed earlier or, within one event, the one that starts earlier.
// With Parts, each meeting of one part is paired with each of another event in the other.
// It reads Events, Parts (none or two), Shape.Pair; Role or Shape.Family if the measure sees rooms.
var PairShape = define("PairShape", eval.Kind{
	Ordered:    true,
	ReadsSplit: true,
	Bind: func(b *eval.Binder, rule *model.Rule) {
		p := &pairPoint{rule: rule, measure: rule.Shape.Pair, couples: couplesOf(b, rule), weight: rule.Weight}
		if len(p.couples) == 0 {
			return
		}
		p.byCouple = rule.Curve == model.Linear
		var pieces [][]eval.Reading
		for i := range p.couples {
			if i == 0 || p.byCouple {
				pieces = append(pieces, nil)
			}
			c := &p.couples[i]
			pieces[len(pieces)-1] = append(pieces[len(pieces)-1], c.first.reading(), c.second.reading())
		}
		if fitsGrid(b, rule) {
			b.WatchPieces(&pairGridPoint{newGridReader(b, rule), p}, pieces)
			return
		}
		b.WatchPieces(p, pieces)
	},
})

// A couple is two events whose meetings are paired, or one event twice.
type couple struct{ first, second seen }

func couplesOf(b *eval.Binder, rule *model.Rule) []couple {
	seeAll := func(events []int) []seen {
		all := make([]seen, len(events))
		for i, event := range events {
			all[i] = see(b, rule, event)
		}
		return all
	}
	var couples []couple
	if rule.Parts != nil {
		seconds := seeAll(rule.Parts[1])
		for _, first := range seeAll(rule.Parts[0]) {
			for _, second := range seconds {
				if first.event != second.event {
					couples = append(couples, couple{first, second})
				}
			}
		}
		return couples
	}
	events := seeAll(rule.Events)
	for i, first := range events {
		if first.end-first.first > 1 {
			couples = append(couples, couple{first, first})
		}
		for _, second := range events[i+1:] {
			if first.event != second.event {
				couples = append(couples, couple{first, second})
			}
		}
	}
	return couples
}

// alone reports whether it is one event twice.
func (c *couple) alone() bool { return c.first.event == c.second.event }

// firstPartner is the first meeting of the second event that one of the first event is paired with.
func (c *couple) firstPartner(meeting int32) int32 {
	if c.alone() {
		return meeting + 1
	}
	return c.second.first
}

type pairPoint struct {
	couples []couple
	measure model.PairMeasure
	// The rule's weight is copied, to keep the rule out of the cache.
	weight int
	// byCouple is true if each couple is a piece of its own, and false if all are one.
	byCouple bool
	rule     *model.Rule
}

// of measures two meetings of a couple. Two of one event are put in an order that does not depend on
// how the gene holds them.
func (p *pairPoint) of(c *couple, a, b model.Place) int {
	if c.alone() && comesBefore(b, a) {
		return p.measure.Pair(b, a)
	}
	return p.measure.Pair(a, b)
}

func comesBefore(a, b model.Place) bool {
	switch {
	case a.Day != b.Day:
		return a.Day < b.Day
	case a.Hour != b.Hour:
		return a.Hour < b.Hour
	case a.Length != b.Length:
		return a.Length < b.Length
	default:
		return a.Room < b.Room
	}
}

func (p *pairPoint) deviation(w *eval.Workspace, c *couple) int {
	sum := 0
	for a := c.first.first; a < c.first.end; a++ {
		if !c.first.timed(w, a) {
			continue
		}
		first := c.first.place(w, a)
		for b := c.firstPartner(a); b < c.second.end; b++ {
			if c.second.timed(w, b) {
				sum += p.of(c, first, c.second.place(w, b))
			}
		}
	}
	return sum
}

// eachPair visits the pairs of a couple's meetings that have times.
func (c *couple) eachPair(w *eval.Workspace, visit func(a, b int32)) {
	for a := c.first.first; a < c.first.end; a++ {
		for b := c.firstPartner(a); b < c.second.end; b++ {
			if c.first.timed(w, a) && c.second.timed(w, b) {
				visit(a, b)
			}
		}
	}
}

// CountPiece counts one couple, or all if they are one piece.
func (p *pairPoint) CountPiece(w *eval.Workspace, piece int) int {
	if !p.byCouple {
		return p.Count(w)
	}
	return p.weight * p.deviation(w, &p.couples[piece])
}

func (p *pairPoint) Count(w *eval.Workspace) int {
	sum := 0
	for i := range p.couples {
		sum += p.deviation(w, &p.couples[i])
	}
	return p.rule.Price(sum)
}

// Blame is what the pairs count that one of the gene's meetings is in.
func (p *pairPoint) Blame(w *eval.Workspace, g *eval.Gene) int {
	blame := 0
	for i := range p.couples {
		if c := &p.couples[i]; c.first.isOf(g) || c.second.isOf(g) {
			blame += p.deviation(w, c)
		}
	}
	return blame
}

// Repair gives each such meeting a room or a start at which its pairs count less.
func (p *pairPoint) Repair(w *eval.Workspace, rng *random.Stream, g *eval.Gene) {
	var own *seen
	var couples []*couple
	for i := range p.couples {
		c := &p.couples[i]
		switch {
		case c.first.isOf(g):
			own = &c.first
		case c.second.isOf(g):
			own = &c.second
		default:
			continue
		}
		couples = append(couples, c)
	}
	for meeting := g.First; own != nil && meeting < g.End; meeting++ {
		if own.timed(w, meeting) {
			own.improve(w, rng, meeting, func(at model.Place) int { return p.ifAt(w, couples, meeting, at) })
		}
	}
}

// ifAt is what a meeting's pairs in some couples would count if it had another place.
func (p *pairPoint) ifAt(w *eval.Workspace, couples []*couple, meeting int32, at model.Place) int {
	placeOf := func(s *seen, m int32) model.Place {
		if m == meeting {
			return at
		}
		return s.place(w, m)
	}
	sum := 0
	for _, c := range couples {
		c.eachPair(w, func(a, b int32) {
			if a == meeting || b == meeting {
				sum += p.of(c, placeOf(&c.first, a), placeOf(&c.second, b))
			}
		})
	}
	return sum
}

func (p *pairPoint) Explain(w *eval.Workspace) []eval.Fault {
	var faults []eval.Fault
	for i := range p.couples {
		c := &p.couples[i]
		c.eachPair(w, func(a, b int32) {
			first, second := c.first.place(w, a), c.second.place(w, b)
			n := p.of(c, first, second)
			if n == 0 {
				return
			}
			if c.alone() && comesBefore(second, first) {
				a, b = b, a
			}
			faults = append(faults, fault(slices.Concat(slotsOfMeeting(w, a), slotsOfMeeting(w, b)), "%s and %s %s",
				c.first.describe(w, a), c.second.describe(w, b), says(p.rule, "have", n)))
		})
	}
	return faults
}
