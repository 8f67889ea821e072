package board

import (
	"math"

	"pstt-script/core/internal/eval"
)

const (
	mostSlots  = 64
	mostTracks = 64 * 64
	mostItems  = math.MaxInt16
	// waits is the start of an item without a time, and nobody stands for no index.
	waits  = -1
	nobody = -1
)

// A Plan is a school in the board's terms. It never changes, so boards share it.
type Plan struct {
	problem *eval.Problem
	week
	// trackOf and roomOf map a resource to its track and to its room, or to nobody. Resources with the same
	// lessons share a track.
	trackOf, roomOf []int16
	// trackResource and roomResource are their inverses.
	trackResource, roomResource []int32
	// words is the length of a set of tracks, and priced is the set of those with a table.
	words  int
	priced []uint64

	// The slices below are the blank state of a board.
	genes   []gene
	items   []item
	rows    []row
	spreads []spread
	seats   []seat
	posts   []post
	teams   []team
	loads   []load
	// clashes is indexed by track.
	clashes []clash
	// closed has, for each room, the slots in which it may not be used.
	closed []uint64

	// tables holds the day tables and the week tables of all rows, end to end.
	tables      []uint64
	fixesSplits bool
}

// A week numbers the slots so that a set of them is one word.
type week struct {
	slots int
	days  []day
	// dayOf is indexed by slot.
	dayOf     [mostSlots]day
	dayNumber [mostSlots]uint8
	// dayTables is the length of the tables of all days of one row.
	dayTables int
}

// A day says where its hours are in a week, and where its table is among those of a row.
type day struct {
	first, end uint8
	hours      uint16
	table      int32
}

func (d day) entry(busy uint64) int32 { return d.table + int32(uint16(busy>>(d.first&63))&d.hours) }

func (d day) span() uint64 { return uint64(d.hours) << (d.first & 63) }

// A gene is the items of one of the problem's genes.
type gene struct {
	first, end int32
	// row is set if the gene is hourly: its items are single hours, and those that touch form one meeting.
	// Otherwise its items are its meetings, at the lengths that they have when the board is loaded.
	row  int32
	cuts *cuts
	// starts has the allowed starts for each length.
	starts []*starts
	// waitPrice is that of one hour without a time.
	waitPrice price
}

// starts is a domain.
type starts struct {
	set  uint64
	list []int8
	// prices has the price of each start, if they differ.
	prices *[mostSlots]price
}

// A clash is what a second lesson of a track costs, and its weight under pressure before any step.
type clash struct {
	cost eval.Cost
	base uint16
}

// A part is one word of a set of tracks.
type part struct {
	bits uint64
	word int32
}

// An item is what moves: a meeting, or one hour of an hourly gene.
type item struct {
	// allowed is the set of its starts, which is empty if it may not move.
	allowed uint64
	// hours is its span at slot 0.
	hours uint64
	// stamp is that of the last move that staged it.
	stamp uint64
	// parts is the set of its tracks.
	parts  []part
	row    int32
	length int8
	// linked is the number of its gene's events, less one, up to a limit.
	linked  uint8
	spreads []membership
	starts
	gene               int32
	firstPost, endPost int32
	firstSeat, endSeat int32
	waitPrice          price
	strain
}

func (it *item) spanAt(start int8) uint64 {
	if start == waits {
		return 0
	}
	return it.hours << (start & 63)
}

// NewPlan compiles a problem. It returns nil if the school has a rule or a size that a board cannot hold.
func NewPlan(problem *eval.Problem) *Plan {
	c := &compiler{Plan: &Plan{problem: problem}, Problem: problem}
	stages := []func() bool{c.layOutWeek, c.sortRules, c.makeTracks, c.makeGenes, c.makeSpreads, c.makeSeats, c.makePosts}
	for _, stage := range stages {
		if !stage() {
			return nil
		}
	}
	return c.Plan
}

// FixesSplits reports whether some gene could be cut in other ways, which no move on a board does for it.
func (p *Plan) FixesSplits() bool { return p.fixesSplits }

// A compiler builds a plan in stages, each of which reports whether the school suits it.
type compiler struct {
	*Plan
	*eval.Problem
	rules
	tabler
}

func (c *compiler) layOutWeek() bool {
	const longestDay = 12
	c.slots = c.School.Slots()
	if c.slots > mostSlots {
		return false
	}
	for _, d := range c.School.Days {
		if d.Length > longestDay {
			return false
		}
		own := day{uint8(d.First), uint8(d.First + d.Length), 1<<d.Length - 1, int32(c.dayTables)}
		c.days = append(c.days, own)
		for hour := range d.Length {
			c.dayOf[d.First+hour] = own
			c.dayNumber[d.First+hour] = uint8(len(c.days) - 1)
		}
		c.dayTables += 1 << d.Length
	}
	// Rows without rules read the zeros at the start.
	c.tables = make([]uint64, c.dayTables)
	return true
}

func setOf(slots []int) uint64 {
	var set uint64
	for _, slot := range slots {
		set |= 1 << slot
	}
	return set
}
