// Package eval compiles a school into a Problem and prices changes to its timetables.
//
// The week of each track (a resource, or some of a resource's lessons) is a row of cells, one a
// day, each with a bit mask of its busy hours. Rules are priced in three ways:
//   - clashes, by population counts as a meeting lands;
//   - rules that add up day by day, by one look-up of the mask in a table that merges them all;
//   - anything else, by monitors that a change marks dirty and that Cost prices again.
package eval

import "pstt-script/core/internal/model"

// A Problem is a compiled school. It never changes, so runs share it.
type Problem struct {
	School   *model.School
	Genes    []Gene
	Meetings []Meeting
	// GeneOf maps an event to its gene.
	GeneOf []int32
	// Tracks begins with the resources, in the school's order.
	Tracks   []Track
	Whole    *Level
	Families []Family
	// Levels lists the whole school and then the levels of each family, tier by tier.
	Levels []*Level
	// Hours is the length of each day.
	Hours []int
	// Included is the timetable of Options.Include, if there was one.
	Included *Alleles
	// LoadScale is the denominator of workloads, and LoadSlack covers their rounding errors.
	LoadScale, LoadSlack int64
	// HardUnit and SoftUnit turn a Cost into a penalty in units of 1/WeightScale.
	HardUnit, SoftUnit int64
	Scale              Scale

	// weights holds what one violation of each type adds to a Cost.
	weights []Cost
	// uniform is true if all weights of a kind are equal, so that a Cost is the plain sums.
	uniform bool

	// ordered is true for the types whose rules tell their events apart by position.
	ordered []bool

	allTypes []int
	points   []point
	// solePoints is indexed by type×genes + gene. It holds the point of a gene that has just one of that type,
	// whatever resources it chooses, and else model.None.
	solePoints []int32
	// improvers has for each type, unless it has none, the Improver of each gene whose only point is one.
	improvers [][]Improver
	// sketchLayout is nil unless some type has a Slider and the school fits a Sketch.
	sketchLayout *sketchLayout
	monitors     []monitor
	pricers      []pricer
	// footprints is indexed by gene, and points into refs and watches.
	footprints []footprint
	refs       []trackRef
	watches    []int32
	// tabulated lets an audit tell the rules in a table apart.
	tabulated []tabulatedSum
	// dayTables holds all tables of eagerly priced cells, end to end. Entry 0 serves cells without one.
	dayTables  []smallCost
	emptyCells []cell
	baseLoads  []int64
	choices    int
	ledgerRows int
	longestDay int
}

// A Gene is a course section: one event, or several that must coincide.
type Gene struct {
	// First and End bound its meetings. Where the split is open, some of them are unused.
	First, End int32
	// DistinctDays is true if no two meetings may share a day, and none may be without a time.
	DistinctDays bool

	// Roles are the resources that are chosen for each meeting.
	Roles []Role
	// Any change of placement dirties the monitors in watch. A change of length, or of having a
	// time at all, also dirties those in shapeWatch.
	watch, shapeWatch []int32

	Events []int
	// Resources are the fixed ones, each once.
	Resources []int32
	// Splits lists the allowed lengths of the meetings, longest first unless DistinctDays.
	Splits [][]int16
	// Fixed is true if the school sets the time.
	Fixed bool
	// Optional is true if its meetings may stay without a time, because no hard rule asks for one, or
	// because that costs less than a clash.
	Optional bool
	// GivesWay is true if it is Optional and no hard rule asks for a time, so that other genes come first.
	GivesWay bool
	// MayWait is true if a search may leave its meetings without a time on its way: it is Optional,
	// or a hard rule counts that.
	MayWait bool
	// hasOptions is true if it or one of its roles is Optional.
	hasOptions bool
	// byLength holds the starts for each length that a split uses.
	byLength []*Starts
	// points lists, for each type, the points of its events and fixed resources.
	points    [][]int32
	allPoints []int32
}

// A footprint is all that a move needs to know of a gene, packed so that large schools stay in the cache.
type footprint struct {
	// Its tracks are refs[firstRef:endRef].
	firstRef, endRef int32
	// A move dirties the monitors watches[firstWatch:firstDaily], and those of
	// watches[firstDaily:endWatch] plus the day.
	firstWatch, firstDaily, endWatch int32
	hasRoles, distinctDays           bool
}

// A Role is an open role of a gene.
type Role struct {
	// Event and Index locate it in the school.
	Event, Index int
	// Candidates is the sorted domain. It starts with model.None if the role is Optional, or if no
	// resource may fill it.
	Candidates []int32
	// Optional is true if it may stay empty, because it is not Required or that costs less than a clash.
	Optional bool
	// Required is true if a hard rule asks for a resource. Wanted is true if any rule does, and some
	// resource may fill it.
	Required, Wanted bool
	// conflict is the most that one hard rule charges for a wrong hour of a candidate.
	conflict int
	// Sole is true if there is no choice among resources for a search to make.
	Sole bool
	// Sticky is true if a rule wants the same resource for several meetings.
	Sticky bool
	// share is the workload of one hour, times LoadScale.
	share int64
	watch []int32
}

// A Meeting is a place in the chromosome for one stretch of a gene's lessons.
type Meeting struct {
	Gene int32
	// Choice indexes the first of its chosen resources in Alleles.Choices.
	Choice int32
	// starts is its own domain, if its length is prescribed.
	starts *Starts
}

// A Track is something whose busy hours are kept: a resource, or some of its lessons.
type Track struct {
	// Genes always occupy it, and Choosers may.
	Genes, Choosers []int32
	// Level is that of a resource with genes or choosers.
	Level *Level

	ref             trackRef
	watch, dayWatch []int32
	// holdWatch lists the monitors that care who holds the resource, whatever the time.
	holdWatch []int32
	points    []int32
}

// A trackRef is all that a move needs to know of a track.
type trackRef struct {
	cell  int32 // of the first day
	clash smallCost
}

// ClashCost is what one more lesson in a busy slot of a track costs.
func (p *Problem) ClashCost(track int32) Cost { return p.Tracks[track].ref.clash.wide() }

// GeneAt returns the gene of a meeting.
func (p *Problem) GeneAt(meeting int32) *Gene { return &p.Genes[p.Meetings[meeting].Gene] }

// Domain returns the starts that a meeting of some length may take, or nil if no split has that length.
func (p *Problem) Domain(meeting int32, length int16) *Starts {
	m := &p.Meetings[meeting]
	if m.starts != nil {
		return m.starts
	}
	if byLength := p.Genes[m.Gene].byLength; int(length) < len(byLength) {
		return byLength[length]
	}
	return nil
}
