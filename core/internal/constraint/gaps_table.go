package constraint

import (
	"math/bits"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

const (
	// maxSlides bounds the meetings of a gene that a tabulatedGapPoint can plan for.
	maxSlides = 16
	dayMask   = 1<<eval.MaxTabulatedHours - 1
)

// A dayShape is the length of a day, and the hours of it that are not breaks.
type dayShape struct {
	hours  int
	taught uint64
}

// A gap is the idle hours on one side of a meeting, with their number in the bits above them.
type gap uint16

func newGap(hours uint64) gap {
	return gap(hours) | gap(bits.OnesCount64(hours))<<eval.MaxTabulatedHours
}

func (g gap) hours() uint64 { return uint64(g & dayMask) }
func (g gap) size() int     { return int(g >> eval.MaxTabulatedHours) }

// A gapTable has the gaps beside any meeting that lies in the taught hours of a day. Each side has a table
// of its own, which keeps them small enough for the CPU's first cache.
type gapTable struct {
	// before is indexed by the day's busy hours up to the meeting's first.
	before [dayMask + 1]gap
	// after is indexed by the busy hours that follow the meeting, shifted down. The bit dayEnd is shifted
	// with them, and so tells where the meeting ends.
	after [dayMask + 1]gap
	// bordering is indexed by the day's busy hours, and has those of them that are beside a gap.
	bordering [dayMask + 1]uint16
	dayEnd    uint64
	// allowed is indexed by meeting×days + day. It repeats the domains, which take three more loads to reach.
	allowed []uint16
}

func newGapTable(b *eval.Binder, day dayShape) *gapTable {
	t := &gapTable{dayEnd: 1 << day.hours, allowed: make([]uint16, len(b.Meetings)*len(b.Hours))}
	for index := uint64(1); index < t.dayEnd; index++ {
		first := uint64(1) << (bits.Len64(index) - 1)
		before, _ := runsBeside(index, idleHours(index, day.taught), first)
		t.before[index] = newGap(before)

		end := day.hours + 1 - bits.Len64(index)
		last := uint64(1) << (end - 1)
		busy := index<<end&^t.dayEnd | last
		_, after := runsBeside(busy, idleHours(busy, day.taught), last)
		t.after[index] = newGap(after)
	}
	for busy := range t.dayEnd {
		for rest := busy; rest != 0; rest &= rest - 1 {
			hour := bits.TrailingZeros64(rest)
			if before, after := t.beside(busy, hour, 1); before|after != 0 {
				t.bordering[busy] |= 1 << hour
			}
		}
	}
	return t
}

// admit copies the domains of a gene's meetings.
func (t *gapTable) admit(b *eval.Binder, g *eval.Gene) {
	for i, length := range g.Splits[0] {
		meeting := g.First + int32(i)
		for day, starts := range b.Domain(meeting, length).Days {
			t.allowed[int(meeting)*len(b.Hours)+day] = uint16(starts)
		}
	}
}

func (t *gapTable) beside(busy uint64, hour, length int) (before, after gap) {
	return t.before[busy&(2<<(hour&63)-1)&dayMask], t.after[(busy|t.dayEnd)>>((hour+length)&63)&dayMask]
}

// A tabulatedGapPoint is a gapPoint that reads tables. Gaps are most of what VDHC works on, and no CPU can
// predict where they are, so it has few branches.
type tabulatedGapPoint struct {
	gaps  *gapTable
	track int32
	idle  dayTable
	*gapPoint
}

// tabulated returns the point with tables, or as it is if they do not fit the school.
func (p *gapPoint) tabulated(b *eval.Binder) eval.Point {
	track := &b.Tracks[p.track]
	unfit := func(gene int32) bool { return !p.fitsTable(b, &b.Genes[gene]) }
	if !fitsDayTables(b) || len(track.Choosers) > 0 || slices.ContainsFunc(track.Genes, unfit) {
		return p
	}
	gaps := eval.Shared(b, dayShape{b.Hours[0], p.taught}, func(day dayShape) *gapTable { return newGapTable(b, day) })
	for _, gene := range track.Genes {
		gaps.admit(b, &b.Genes[gene])
	}
	return &tabulatedGapPoint{gaps, p.track, tabulate(b, idleMeasure(p.taught)), p}
}

// fitsTable reports whether a gene has few meetings, which always lie in the taught hours.
func (p *gapPoint) fitsTable(b *eval.Binder, g *eval.Gene) bool {
	if !g.DistinctDays || g.End-g.First > maxSlides {
		return false
	}
	for i, length := range g.Splits[0] {
		taught := eval.Fitting(p.taught, int(length))
		for _, starts := range b.Domain(g.First+int32(i), length).Days {
			if starts&^taught != 0 {
				return false
			}
		}
	}
	return true
}

func (p *tabulatedGapPoint) Count(w *eval.Workspace) int {
	return p.total.Of(p.idle.sum(w.Week(p.track)))
}

func (p *tabulatedGapPoint) Blame(w *eval.Workspace, g *eval.Gene) int {
	week, gaps := w.Week(p.track), p.gaps
	blame := 0
	for _, at := range w.PlacementsOf(g) {
		// A script may have taken the meeting out.
		if at.Start != eval.NoTime {
			before, after := gaps.beside(week.Busy(at.Start.Day()), at.Start.Hour(), int(at.Length))
			blame += before.size() + after.size()
		}
	}
	return blame
}

func (p *tabulatedGapPoint) Improve(w *eval.Workspace, rng *random.Stream, g *eval.Gene) (blamed, improved bool) {
	week, gaps, placements := w.Week(p.track), p.gaps, w.PlacementsOf(g)
	touching := gaps.touching(week, placements)
	var hours [maxSlides]uint8
	gain := 0
	for rest := touching; rest != 0; rest &= rest - 1 {
		i := bits.TrailingZeros32(rest)
		at := placements[i]
		day, length := at.Start.Day(), int(at.Length)
		busy, own := week.Busy(day), eval.Span(0, length&63)
		before, after := gaps.beside(busy, at.Start.Hour(), length)
		allowed := uint64(gaps.allowed[(int(g.First)+i)*len(week)+day])
		hour := across(rng, before.hours(), after.hours(), own<<at.Start.Hour(), allowed, length)
		hours[i%maxSlides] = uint8(hour)
		gain += before.size() + after.size()
		busy = busy&^(own<<at.Start.Hour()&^week.Clashing(day)) | own<<(hour&63)
		before, after = gaps.beside(busy, hour, length)
		gain -= before.size() + after.size()
	}
	if gain <= 0 {
		return touching != 0, false
	}
	for ; touching != 0; touching &= touching - 1 {
		i := bits.TrailingZeros32(touching)
		w.Slide(g.First+int32(i), int(hours[i%maxSlides]))
	}
	return true, true
}

// touching has a bit for each of the placements that is beside a gap.
func (t *gapTable) touching(week eval.Week, placements []eval.Placement) uint32 {
	var touching uint32
	for _, at := range slices.Backward(placements) {
		fromStart := uint32(t.bordering[week.Busy(at.Start.Day())&dayMask]) >> (at.Start & 31)
		touching = touching<<1 | -(fromStart&(1<<(at.Length&31)-1))>>31
	}
	return touching
}

// across returns the hour that slide would, for a meeting that has the hours own and an allowed start.
func across(rng *random.Stream, before, after, own, allowed uint64, length int) (hour int) {
	// These have all bits set if there is such a gap, and else none.
	earlier, later := uint64(-int64(before)>>63), uint64(-int64(after)>>63)
	if earlier&later != 0 {
		// This is the toss of rng.Coin, without a branch on its outcome.
		later = rng.Uint64()>>63 - 1
	}
	free := own | after&later | before&^later
	starts := allowed & free & (free >> ((length - 1) & 63))
	if length > 2 {
		starts &= eval.Fitting(free, length)
	}
	// On the way to earlier hours, only the first start remains.
	starts &= -starts | later
	return bits.Len64(starts) - 1
}
