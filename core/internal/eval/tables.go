package eval

import (
	"encoding/binary"
	"math/bits"
	"slices"

	"pstt-script/core/internal/model"
)

// Tables double with each hour. Tracks beyond these bounds are counted by monitors instead.
const (
	MaxTabulatedHours = 12
	maxTableEntries   = 1 << 22
	maxLaneSum        = 1 << 12
)

// A DaySum is a count of the form Total(Σ terms), where each term measures one day of a track.
type DaySum struct {
	Terms []Term
	Total Total
}

// A Term is a measure of one day.
type Term struct {
	Day     int
	Measure model.DayMeasure
}

// A Total turns a sum into a count.
type Total struct {
	Limits model.Range
	Curve  model.Curve
	Weight int
}

// Of is the count of a sum.
func (t Total) Of(sum int) int { return t.Weight * t.Curve.Total(t.Curve.Each(t.Limits.Outside(sum))) }

// Separable reports whether each day can be priced without looking at the others.
func (s *DaySum) Separable() bool {
	linear := s.Total.Limits == model.Range{} && s.Total.Curve == model.Linear
	oneDay := !slices.ContainsFunc(s.Terms, func(t Term) bool { return t.Day != s.Terms[0].Day })
	return linear || oneDay && len(s.Terms) > 0
}

type boundSum struct {
	DaySum
	point  int32
	weight Cost
}

// A weekTable prices all the tabulated rules of a track that has some that are not separable.
// The sum of each of those rules is a lane: a few bits of one integer, so that adding up the days'
// entries adds up all lanes at once.
type weekTable struct {
	cell  int32
	days  [][]weekEntry
	lanes []lane
}

type weekEntry struct {
	cost  smallCost
	lanes uint64
}

type lane struct {
	shift uint8
	// costs has an entry for each value of the lane's bits.
	costs []Cost
}

func (t *weekTable) price(w *Workspace) Cost {
	var cost Cost
	var lanes uint64
	cells := w.cells[t.cell:][:len(t.days)]
	for day, entries := range t.days {
		entry := &entries[cells[day].busy]
		cost = cost.Plus(entry.cost.wide())
		lanes += entry.lanes
	}
	for i := range t.lanes {
		l := &t.lanes[i]
		cost = cost.Plus(l.costs[lanes>>(l.shift&63)&uint64(len(l.costs)-1)])
	}
	return cost
}

// A tabulator builds the tables, each once however many cells use it.
type tabulator struct {
	*Binder
	measures Measures
	totals   map[weightedTotal]int
	merged   map[string]*mergedDay
	entries  int
}

type weightedTotal struct {
	Total
	weight Cost
}

// A mergedDay is the table of all the rules of one cell.
type mergedDay struct {
	entries []weekEntry
	// offset is its place in Problem.dayTables, or 0 while no cell reads it there.
	offset uint32
}

// A placedSum is a sum with its lane, or with a shift of -1 if it is separable.
type placedSum struct {
	boundSum
	shift int
}

func newTabulator(b *Binder) *tabulator {
	return &tabulator{
		Binder: b,
		totals: map[weightedTotal]int{},
		merged: map[string]*mergedDay{},
	}
}

func (t *tabulator) tabulateAll() {
	t.dayTables = []smallCost{{}}
	t.emptyCells = make([]cell, len(t.Tracks)*len(t.Hours))
	wantTables := t.WantsTables()
	for track := range int32(len(t.Tracks)) {
		sums := t.daySums[track]
		if len(sums) == 0 {
			continue
		}
		tabulated := wantTables && t.tabulate(track, sums)
		if !tabulated {
			for _, sum := range sums {
				t.monitorInstead(track, sum)
			}
		}
	}
}

// monitorInstead counts a sum without tables, day by day if it can.
func (t *tabulator) monitorInstead(track int32, sum boundSum) {
	tr := &t.Tracks[track]
	if !sum.Separable() {
		tr.watch = append(tr.watch, t.addMonitor(sum.point))
		return
	}
	tr.dayWatch = append(tr.dayWatch, int32(len(t.monitors)))
	for day, hours := range t.Hours {
		terms := &dayTerms{track: track, hours: hours, total: sum.Total}
		for _, term := range sum.Terms {
			if term.Day == day {
				terms.measures = append(terms.measures, term.Measure)
			}
		}
		t.monitor(pricer{daily: terms, weight: sum.weight, owner: sum.point}, day)
	}
}

// dayTerms is one day of a separable sum.
type dayTerms struct {
	track    int32
	hours    int
	measures []model.DayMeasure
	total    Total
}

func (d *dayTerms) CountDay(w *Workspace, day int) int {
	if d.measures == nil {
		return 0
	}
	sum := 0
	for _, m := range d.measures {
		sum += m.Measure(w.Busy(d.track, day), d.hours)
	}
	return d.total.Of(sum)
}

func (t *tabulator) tabulate(track int32, sums []boundSum) bool {
	week := &weekTable{cell: t.Tracks[track].ref.cell}
	placed := make([]placedSum, len(sums))
	shift := 0
	for i, sum := range sums {
		placed[i] = placedSum{sum, -1}
		if sum.Separable() {
			continue
		}
		largest := 0
		for _, term := range sum.Terms {
			largest += t.measure(term).Largest
		}
		width := bits.Len(uint(largest))
		if largest > maxLaneSum || shift+width > 64 {
			return false
		}
		costs := make([]Cost, 1<<width)
		for value := range costs {
			costs[value] = sum.weight.Times(sum.Total.Of(value))
		}
		week.lanes = append(week.lanes, lane{uint8(shift), costs})
		placed[i].shift = shift
		shift += width
	}
	days := make([]*mergedDay, len(t.Hours))
	for day := range days {
		days[day] = t.merge(placed, day)
		if days[day] == nil {
			return false
		}
		week.days = append(week.days, days[day].entries)
	}
	for _, sum := range sums {
		values := make([][]int, len(sum.Terms))
		for i, term := range sum.Terms {
			values[i] = t.measure(term).Values
		}
		t.tabulated = append(t.tabulated, tabulatedSum{sum, track, values})
	}
	if len(week.lanes) > 0 {
		t.Tracks[track].watch = append(t.Tracks[track].watch, t.monitor(pricer{week: week}, 0))
		return true
	}
	for day, table := range days {
		if table.offset == 0 {
			table.offset = uint32(len(t.dayTables))
			for _, entry := range table.entries {
				t.dayTables = append(t.dayTables, entry.cost)
			}
		}
		t.emptyCells[int(week.cell)+day] = cell{table: table.offset, mask: uint16(len(table.entries) - 1)}
	}
	return true
}

func (t *tabulator) measure(term Term) *Measured {
	return t.measures.Of(term.Measure, t.Hours[term.Day])
}

// merge returns the table of one day of some sums, or nil if it would be too large.
func (t *tabulator) merge(sums []placedSum, day int) *mergedDay {
	if t.entries+t.measures.entries > maxTableEntries {
		return nil
	}
	key := []byte{byte(t.Hours[day])}
	terms := make([][]*Measured, len(sums))
	for i, sum := range sums {
		total := weightedTotal{sum.Total, sum.weight}
		if t.totals[total] == 0 {
			t.totals[total] = len(t.totals) + 1
		}
		for _, term := range sum.Terms {
			if term.Day == day {
				m := t.measure(term)
				terms[i] = append(terms[i], m)
				for _, n := range [...]int{len(terms[i]), m.ID, t.totals[total], sum.shift} {
					key = binary.AppendVarint(key, int64(n))
				}
			}
		}
	}
	table, known := t.merged[string(key)]
	if !known {
		table = mergeTerms(sums, terms, t.Hours[day])
		t.merged[string(key)] = table
		t.entries += 1 << t.Hours[day]
	}
	return table
}

func mergeTerms(sums []placedSum, terms [][]*Measured, hours int) *mergedDay {
	entries := make([]weekEntry, 1<<hours)
	for busy := range entries {
		var cost Cost
		for i := range sums {
			value := 0
			for _, m := range terms[i] {
				value += m.Values[busy]
			}
			if sum := &sums[i]; sum.shift >= 0 {
				entries[busy].lanes += uint64(value) << sum.shift
			} else if terms[i] != nil {
				cost = cost.Plus(sum.weight.Times(sum.Total.Of(value)))
			}
		}
		var fits bool
		entries[busy].cost, fits = cost.small()
		if !fits {
			return nil
		}
	}
	return &mergedDay{entries: entries}
}
