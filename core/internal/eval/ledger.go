package eval

import (
	"slices"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/model"
)

// A ledger holds violation counts by type and level. Moves do not pay for it: it is brought up
// to date when asked, and then only for the points of genes that changed.
type ledger struct {
	// counts is indexed by point, and rows by level row×types + type.
	counts, rows []int
	// blames is indexed by type×genes + gene. It holds the blame plus one, or 0 if that is not known.
	blames []int32
	// aboutResources is true for the types whose rules are about resources, which rows can place.
	aboutResources []bool
	// inRows is true for the families of which rows can place all types that have rules.
	inRows []bool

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
	// Writing every item and keeping only some spares a branch that no CPU can predict.
	n := len(s.list)
	s.list = slices.Grow(s.list, len(items))
	list, has := s.list[:n+len(items)], s.has
	for _, item := range items {
		list[n] = item
		n += oneIf(!has[item])
		has[item] = true
	}
	s.list = s.list[:n]
}

// oneIf is compiled without a branch.
func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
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
		inRows:         slices.Repeat([]bool{true}, len(p.Families)),
		staleGenes:     staleSet{has: make([]bool, len(p.Genes))},
		staleTracks:    staleSet{has: make([]bool, len(p.Tracks))},
		stalePoints:    staleSet{has: make([]bool, len(p.points))},
	}
	for id, pt := range p.points {
		l.stalePoints.add(int32(id))
		l.aboutResources[pt.typ] = p.School.Rules[pt.rule].Resource != model.None
	}
	for _, pt := range p.points {
		if !l.aboutResources[pt.typ] {
			l.inRows[p.School.Types[pt.typ].Family] = false
		}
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
	if w.sketch != nil {
		w.sketch.staleGenes.addAll(l.staleGenes.list)
	}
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
			blames := w.blamesOf(int(pt.typ))
			for _, gene := range pt.genes {
				blames[gene] = 0
			}
		}
		if change := count - l.counts[id]; change != 0 {
			l.counts[id] += change
			rows, types := l.rows[pt.typ:], len(w.weights)
			for _, row := range pt.rows {
				rows[int(row)*types] += change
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

// rowOf returns the counts of a level by type, or nil unless the ledger has them for all the types that belong to it.
func (w *Workspace) rowOf(level *Level) []int {
	if level.row == model.None || level != w.Whole && !w.ledger.inRows[level.Family] {
		return nil
	}
	return w.ledger.rows[int(level.row)*len(w.weights):]
}

// FamilyViolations adds up the counts at a level of the types that belong to it.
func (w *Workspace) FamilyViolations(level *Level) int {
	total := 0
	if row := w.rowOf(level); row != nil && len(w.typesAt(level)) > 0 {
		w.refresh()
		for _, typ := range w.typesAt(level) {
			total += row[typ]
		}
		return total
	}
	for _, typ := range w.typesAt(level) {
		total += w.Violations(level, typ)
	}
	return total
}

// Violated appends the types that belong to a level and are violated there.
func (w *Workspace) Violated(types []int, level *Level) []int {
	w.refresh()
	if row := w.rowOf(level); row != nil {
		n := len(types)
		types = append(types, w.typesAt(level)...)
		for _, typ := range types[n:] {
			types[n] = typ
			n += oneIf(row[typ] > 0)
		}
		return types[:n]
	}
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
