package model

// A Shape holds the counting functions of a rule of one of the five shapes: meeting, day, week, pair
// and slots. Each kind reads only its own. Rules may share a Shape, which nobody may change.
//
// A function depends on nothing but its arguments, never returns less than 0, and is safe for concurrent
// use. A school's digest covers a function by its %v, so it holds no pointer, map or func below its top.
type Shape struct {
	// Days has a measure for each day, or nil for a day that counts nothing. A measure that needs a
	// day's unavailable hours holds them as a mask.
	Days    []DayMeasure
	Week    WeekMeasure
	Meeting MeetingMeasure
	Pair    PairMeasure
	Slots   SlotsMeasure
	// Grid, if set, holds the values of Meeting or Pair, which are then read without a call.
	Grid *Grid
	// WeekGrid, if set, does the same for Days and Week.
	WeekGrid *WeekGrid
	// Family, if set, names the family whose first resource in an event is the Room of its meetings.
	Family string
	// Says is what explanations say of whoever breaks the rule, such as "has too many gaps". It may be empty.
	Says string
}

// A Place is when and where a meeting is.
type Place struct {
	Day, Hour, Length int
	// Room is the resource, fixed or chosen, in the event's role that the rule or its Shape names, or None.
	Room int
}

// A MeetingMeasure counts the violations of one meeting.
type MeetingMeasure interface {
	Meeting(at Place) int
}

// A PairMeasure counts the violations of two meetings.
type PairMeasure interface {
	Pair(first, second Place) int
}

// A WeekMeasure counts the violations of a week, given what each day measured. The array is passed by
// value so that a count allocates nothing; its entries beyond the school's days are 0.
type WeekMeasure interface {
	Week(days [MaxDays]int32) int
}

// A SlotsMeasure counts the violations of a group of slots in which so many meetings lie.
type SlotsMeasure interface {
	Slots(meetings int) int
}

// A Grid is a table of a measure that sees no rooms. It numbers a place by the Offsets of its length plus its
// slot, and has all places whose length has an offset and that lie within a day.
type Grid struct {
	// Offsets is indexed by length, and is negative for one that the grid lacks.
	Offsets []int
	// Places is how many numbers there are. A pair has the number of its first place times Places, plus
	// that of its second.
	Places int
	// Values are bytes, which keeps a table of pairs in the cache.
	Values []uint8
	// ByDays is set for a measure of pairs that sees only their days. For each mask of days, it has the count of
	// all the pairs among meetings that have one of those days each.
	ByDays []int32
}

// A WeekGrid is a table of the measures of a week and of its days.
type WeekGrid struct {
	// Days has the value of each mask of busy hours. Those of a week are the digits of its place in Values.
	Days   [][]uint8
	Radix  int
	Values []uint8
}
