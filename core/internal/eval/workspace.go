package eval

import (
	"math/bits"
	"slices"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/model"
)

// A Workspace is a timetable that can be changed, priced and changed back. It is not safe for
// concurrent use. Its methods trust their caller to stay inside the domains.
type Workspace struct {
	*Problem
	// Effort counts the work that is done in the workspace. Its user may put its own meter here.
	Effort  *effort.Meter
	alleles Alleles
	// missing counts the meetings that lack a time although the school's format demands one.
	missing int
	// cost includes each monitor at its entry in values, even while that is out of date.
	cost Cost

	// cells is indexed by track×days + day.
	cells []cell
	// extra counts the lessons beyond the second, indexed by cell×longestDay + hour.
	extra []int32
	// days has, for each gene, a bit flipped for the day of each meeting.
	days  []uint64
	loads []int64

	// pressed adds up the changes of hard cost, each times the pressure where it happened.
	pressed   int64
	pressures []pressure
	pressing  bool

	values  []Cost
	isDirty []bool
	dirty   []int32

	// changes and oldValues are the journal since the last Keep.
	changes   []Change
	oldValues []oldValue

	// version names the timetable as it stands, and versions is the last name given out.
	version, versions uint64

	ledger  ledger
	sketch  *Sketch
	audited bool
}

// A Change is an entry of the journal: what a meeting had before.
type Change struct {
	Meeting int32
	// Role is model.None if the placement changed.
	Role     int32
	Was      Placement
	Resource int32
}

type oldValue struct {
	monitor int32
	value   Cost
}

// A Mark is a state that Undo can return to, until the next Keep.
type Mark struct {
	changes, values int
	cost            Cost
	version         uint64
	pressed         int64
}

// NewWorkspace returns a workspace in which no meeting is used yet.
func NewWorkspace(p *Problem) *Workspace {
	w := newEmptyWorkspace(p)
	w.ledger = newLedger(p)
	w.sketch = newSketch(p)
	for _, c := range w.cells {
		w.cost = w.cost.Plus(p.dayTables[c.table].wide())
	}
	for id := range p.monitors {
		w.touch(int32(id))
	}
	w.Keep()
	return w
}

func newEmptyWorkspace(p *Problem) *Workspace {
	return &Workspace{
		Problem:   p,
		Effort:    new(effort.Meter),
		alleles:   p.blankAlleles(),
		cells:     slices.Clone(p.emptyCells),
		extra:     make([]int32, len(p.emptyCells)*p.longestDay),
		days:      make([]uint64, len(p.Genes)),
		loads:     slices.Clone(p.baseLoads),
		values:    make([]Cost, len(p.monitors)),
		pressures: make([]pressure, len(p.monitors)),
		isDirty:   make([]bool, len(p.monitors)),
	}
}

// Size is the number of cells, monitors and points, which is what making a workspace costs.
func (w *Workspace) Size() int { return len(w.cells) + len(w.monitors) + len(w.points) }

// Placement is when a meeting is.
func (w *Workspace) Placement(meeting int32) Placement { return w.alleles.Placements[meeting] }

// Choice is the resource in an open role of a meeting, or model.None.
func (w *Workspace) Choice(meeting int32, role int) int32 {
	return w.alleles.Choices[int(w.Meetings[meeting].Choice)+role]
}

// Busy has a bit for each hour of a day in which a track has a lesson.
func (w *Workspace) Busy(track int32, day int) uint64 { return w.cellOf(track, day).busy }

// Clashing has a bit for each hour of a day in which a track has several lessons.
func (w *Workspace) Clashing(track int32, day int) uint64 { return w.cellOf(track, day).twice }

func (w *Workspace) cellOf(track int32, day int) *cell {
	return &w.cells[int(track)*len(w.Hours)+day]
}

// Lessons is the number of lessons that a track has at a time.
func (w *Workspace) Lessons(track int32, t Time) int {
	index := int(track)*len(w.Hours) + t.Day()
	c := &w.cells[index]
	lessons := int(c.busy>>t.Hour()&1 + c.twice>>t.Hour()&1)
	if c.deep > 0 {
		lessons += int(w.extra[index*w.longestDay+t.Hour()])
	}
	return lessons
}

// Extra has, for each hour of a day, the lessons of a track beyond the second. The caller must not change it.
func (w *Workspace) Extra(track int32, day int) []int32 {
	return w.extra[(int(track)*len(w.Hours)+day)*w.longestDay:][:w.longestDay]
}

// Load is the workload of a resource, times LoadScale.
func (w *Workspace) Load(resource int32) int64 { return w.loads[resource] }

// OpenDays has a bit for each day that the other meetings of its gene leave to a meeting.
func (w *Workspace) OpenDays(meeting int32) uint64 {
	gene := w.Meetings[meeting].Gene
	if !w.footprints[gene].distinctDays {
		return ^uint64(0)
	}
	open := ^w.days[gene]
	if start := w.alleles.Placements[meeting].Start; start != NoTime {
		open |= 1 << start.Day()
	}
	return open
}

// DaysDistinct reports whether a gene keeps its rule on days, which a move of several meetings
// may break on its way.
func (w *Workspace) DaysDistinct(gene int32) bool {
	g := &w.Genes[gene]
	return !g.DistinctDays || bits.OnesCount64(w.days[gene]) == int(g.End-g.First)
}

// Allows reports whether a used meeting may move to a start, which may be NoTime.
func (w *Workspace) Allows(meeting int32, start Time) bool {
	if start == NoTime {
		return w.GeneAt(meeting).Optional
	}
	return w.Domain(meeting, w.Placement(meeting).Length).Has(start) && w.OpenDays(meeting)>>start.Day()&1 == 1
}

// AllowedStarts appends the other starts that a used meeting may move to.
func (w *Workspace) AllowedStarts(starts []Time, meeting int32) []Time {
	at := w.Placement(meeting)
	open := w.OpenDays(meeting)
	for _, start := range w.Domain(meeting, at.Length).List {
		if start != at.Start && open>>start.Day()&1 == 1 {
			starts = append(starts, start)
		}
	}
	return starts
}

// Missing is the number of meetings that lack a time although the school's format demands one. While
// there are any, the workspace holds no timetable, and its cost leaves them out.
func (w *Workspace) Missing() int { return w.missing }

// Move gives a meeting another start.
func (w *Workspace) Move(meeting int32, start Time) {
	w.Place(meeting, Placement{start, w.alleles.Placements[meeting].Length})
}

// Place gives a meeting another start and length.
func (w *Workspace) Place(meeting int32, to Placement) {
	from := w.alleles.Placements[meeting]
	if from == to {
		return
	}
	w.changes = append(w.changes, Change{Meeting: meeting, Role: model.None, Was: from})
	w.versions++
	w.version = w.versions
	w.place(meeting, from, to, true)
	if w.audited {
		w.auditPlacement(meeting, from, to)
	}
}

// Choose puts a resource, or model.None, in an open role of a meeting.
func (w *Workspace) Choose(meeting int32, role int, resource int32) {
	was := w.Choice(meeting, role)
	if was == resource {
		return
	}
	w.changes = append(w.changes, Change{Meeting: meeting, Role: int32(role), Resource: was})
	w.versions++
	w.version = w.versions
	w.choose(meeting, role, resource, true)
	if w.audited {
		w.auditChoice(meeting, resource)
	}
}

// Cost is the weighted cost of the timetable as it stands.
func (w *Workspace) Cost() Cost {
	if len(w.dirty) > 0 {
		w.priceDirty()
	}
	return w.cost
}

// Score is the plain hard and soft sums, by which timetables are ranked.
func (w *Workspace) Score() Cost {
	if w.uniform {
		return w.Cost()
	}
	var score Cost
	for typ, t := range w.School.Types {
		count := int64(w.Violations(w.Whole, typ))
		if t.Hard {
			score.Hard += count
		} else {
			score.Soft += count
		}
	}
	return score
}

// Version changes with every change, and returns to what it was with Undo.
func (w *Workspace) Version() uint64 { return w.version }

// Mark returns the present state.
func (w *Workspace) Mark() Mark {
	cost := w.Cost()
	return Mark{len(w.changes), len(w.oldValues), cost, w.version, w.pressed}
}

// Cost is the weighted cost at the mark.
func (m Mark) Cost() Cost { return m.cost }

// Version is that of the timetable at the mark.
func (m Mark) Version() uint64 { return m.version }

// Changes lists what was done since a mark, oldest first. The list is valid until the next change.
func (w *Workspace) Changes(since Mark) []Change { return w.changes[since.changes:] }

// Undo takes back all changes since a mark, without pricing anything.
func (w *Workspace) Undo(to Mark) {
	if w.ledger.seen > to.changes {
		w.ledger.note(w, w.changes[to.changes:])
		w.ledger.seen = to.changes
	}
	for i := len(w.changes) - 1; i >= to.changes; i-- {
		if c := &w.changes[i]; c.Role == model.None {
			w.place(c.Meeting, w.alleles.Placements[c.Meeting], c.Was, false)
		} else {
			w.choose(c.Meeting, int(c.Role), c.Resource, false)
		}
	}
	for i := len(w.oldValues) - 1; i >= to.values; i-- {
		w.values[w.oldValues[i].monitor] = w.oldValues[i].value
	}
	for _, id := range w.dirty {
		w.isDirty[id] = false
	}
	undone := w.changes[to.changes:]
	w.changes = w.changes[:to.changes]
	w.oldValues = w.oldValues[:to.values]
	w.dirty = w.dirty[:0]
	w.cost = to.cost
	w.version = to.version
	w.pressed = to.pressed
	if w.audited && len(undone) > 0 {
		w.auditUndo(undone)
	}
}

// Keep empties the journal, which ends all marks.
func (w *Workspace) Keep() {
	w.Cost()
	w.ledger.note(w, w.changes[w.ledger.seen:])
	w.changes = w.changes[:0]
	w.oldValues = w.oldValues[:0]
	w.ledger.seen = 0
}
