package eval

import (
	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/model"
)

// A ledger holds violation counts by type and level. Moves do not pay for it: it is brought up
// to date when asked, and then only for the points of genes that changed.
type ledger struct {
	// counts is indexed by point, and rows by level row×types + type.
	counts, rows []int
	// blames is indexed by gene×types + type. It holds the blame plus one, or 0 if that is not known.
	blames []int32
	// aboutResources is true for the types whose rules are about resources, which rows can place.
	aboutResources []bool

	staleGenes, staleTracks, stalePoints staleSet
	// seen is how much of the journal the stale sets cover.
	seen int
	// version is that of the timetable that was last counted.
	version uint64
}

type staleSet struct {
	has  []bool
	list []int32
}

func (s *staleSet) add(item int32) {
	if !s.has[item] {
		s.has[item] = true
		s.list = append(s.list, item)
	}
}

func (s *staleSet) addAll(items []int32) {
	for _, item := range items {
		s.add(item)
	}
}

// drain empties the set. The list that it returns is valid until the next add.
func (s *staleSet) drain() []int32 {
	list := s.list
	for _, item := range list {
		s.has[item] = false
	}
	s.list = list[:0]
	return list
}

func newLedger(p *Problem) ledger {
	l := ledger{
		counts:         make([]int, len(p.points)),
		rows:           make([]int, p.ledgerRows*len(p.School.Types)),
		blames:         make([]int32, len(p.Genes)*len(p.School.Types)),
		aboutResources: make([]bool, len(p.School.Types)),
		staleGenes:     staleSet{has: make([]bool, len(p.Genes))},
		staleTracks:    staleSet{has: make([]bool, len(p.Tracks))},
		stalePoints:    staleSet{has: make([]bool, len(p.points))},
	}
	for id, pt := range p.points {
		l.stalePoints.add(int32(id))
		l.aboutResources[pt.typ] = p.School.Rules[pt.rule].Resource != model.None
	}
	return l
}

func (l *ledger) note(w *Workspace, changes []Change) {
	for _, c := range changes {
		l.staleGenes.add(w.Meetings[c.Meeting].Gene)
		if c.Role == model.None {
			continue
		}
		// The present resource matters too, as Undo may be about to take it away.
		for _, resource := range [2]int32{c.Resource, w.Choice(c.Meeting, int(c.Role))} {
			if resource != model.None {
				l.staleTracks.add(resource)
			}
		}
	}
}

func (w *Workspace) refresh() {
	if l := &w.ledger; l.seen < len(w.changes) || len(l.staleGenes.list)+len(l.stalePoints.list) > 0 {
		w.recount()
	}
}

func (w *Workspace) recount() {
	l := &w.ledger
	l.note(w, w.changes[l.seen:])
	l.seen = len(w.changes)
	l.version = w.version
	for _, gene := range l.staleGenes.drain() {
		g := &w.Genes[gene]
		l.stalePoints.addAll(g.allPoints)
		for _, resource := range w.alleles.ChoicesOf(w.Problem, g) {
			if resource != model.None {
				l.staleTracks.add(resource)
			}
		}
	}
	for _, track := range l.staleTracks.drain() {
		l.stalePoints.addAll(w.Tracks[track].points)
	}
	for _, id := range l.stalePoints.drain() {
		pt := &w.points[id]
		count := w.countPoint(pt)
		// A point that was satisfied, and still is, blames nobody either way.
		if count|l.counts[id] != 0 {
			for _, gene := range pt.genes {
				l.blames[int(gene)*len(w.weights)+int(pt.typ)] = 0
			}
		}
		if change := count - l.counts[id]; change != 0 {
			l.counts[id] += change
			for _, row := range pt.rows {
				l.rows[int(row)*len(w.weights)+int(pt.typ)] += change
			}
		}
	}
}

func (w *Workspace) countPoint(pt *point) int {
	w.Effort.Add(effort.Recount, 1)
	w.Effort.Add(effort.CountedPart, int(pt.parts))
	return pt.Count(w)
}

// Settle brings the ledger up to date and forgets all blames. After it, the effort of what is done in the
// workspace does not depend on which timetables it has held before.
func (w *Workspace) Settle() {
	w.refresh()
	clear(w.ledger.blames)
}

// Violations is the count of a type at a level. It is exact for the whole school, and for a type
// about resources at a level above the genes of its own family. Elsewhere it is the blame of the
// level's genes, added up.
func (w *Workspace) Violations(level *Level, typ int) int {
	w.refresh()
	l := &w.ledger
	total := l.rows[typ]
	if total == 0 || level == w.Whole {
		return total
	}
	if level.row != model.None && l.aboutResources[typ] && w.School.Types[typ].Family == level.Family {
		return l.rows[int(level.row)*len(w.weights)+typ]
	}
	w.Effort.Add(effort.Gene, len(level.Genes))
	blame := 0
	for _, gene := range level.Genes {
		blame += w.countedBlame(gene, typ)
	}
	return blame
}

// FamilyViolations adds up the counts at a level of the types that belong to it.
func (w *Workspace) FamilyViolations(level *Level) int {
	total := 0
	for _, typ := range w.typesAt(level) {
		total += w.Violations(level, typ)
	}
	return total
}

// Violated appends the types that belong to a level and are violated there.
func (w *Workspace) Violated(types []int, level *Level) []int {
	w.refresh()
	for _, typ := range w.typesAt(level) {
		if w.ledger.rows[typ] > 0 && w.Violations(level, typ) > 0 {
			types = append(types, typ)
		}
	}
	return types
}

// typesAt lists the types of a level's family, or all for a level of no family.
func (p *Problem) typesAt(level *Level) []int {
	if level.Family == model.None {
		return p.allTypes
	}
	return p.Families[level.Family].Types
}

// A Violation is a violated rule, which can explain itself.
type Violation struct {
	model.Violation
	Point Point
}

// ViolatedRules lists the rules with a positive count, in the school's order.
func (w *Workspace) ViolatedRules() []Violation {
	w.refresh()
	var violations []Violation
	for id, pt := range w.points {
		if count := w.ledger.counts[id]; count > 0 {
			violations = append(violations, Violation{model.Violation{Rule: int(pt.rule), Count: count}, pt.Point})
		}
	}
	return violations
}
