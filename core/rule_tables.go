package core

import (
	"fmt"
	"math"
	"math/bits"
	"slices"
	"sync"
	"sync/atomic"

	"pstt-script/core/internal/model"
)

// This file turns the functions of added rules into tables. A small table is filled at once, and a large
// one as runs ask for its entries.
const (
	// Days of up to tabulatedHours are tabulated at once, up to mostTabulatedDays of them.
	tabulatedHours    = 12
	mostTabulatedDays = 1 << 21
	// Other functions are tabulated at once if they have up to mostTabulated cases.
	mostTabulated       = 1 << 17
	rootOfMostTabulated = 362
	// Up to mostListed cases have a place in a list. Of further ones, a map holds mostRemembered.
	mostListed     = 1 << 22
	mostRemembered = 1 << 18
	largestCount   = 1_000_000
)

// unlisted is the index of a case that has no place in a list.
const unlisted = -1

// A ruleTable remembers the values of a function. It is safe for concurrent use.
type ruleTable[Case comparable] struct {
	count func(Case) (int, error)
	// list holds each value plus one, or 0 while that is not known.
	list []atomic.Int32

	mutex  sync.RWMutex
	others map[Case]int
}

func (t *ruleTable[Case]) init(cases float64, count func(Case) (int, error)) {
	t.count = count
	t.others = map[Case]int{}
	if cases <= mostListed {
		t.list = make([]atomic.Int32, int(cases))
	}
}

// listed returns the value at an index, or -1 if the list does not have it.
func (t *ruleTable[Case]) listed(index int) int {
	if uint(index) < uint(len(t.list)) {
		return int(t.list[index].Load()) - 1
	}
	return -1
}

// learn returns a value that the list does not have. It panics with the function's error.
func (t *ruleTable[Case]) learn(index int, c Case) int {
	if uint(index) < uint(len(t.list)) {
		value := t.ask(c)
		t.list[index].Store(int32(value + 1))
		return value
	}
	t.mutex.RLock()
	value, known := t.others[c]
	t.mutex.RUnlock()
	if known {
		return value
	}
	value = t.ask(c)
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if len(t.others) >= mostRemembered {
		clear(t.others)
	}
	t.others[c] = value
	return value
}

func (t *ruleTable[Case]) ask(c Case) int {
	value, err := t.count(c)
	must(err)
	if value < 0 || value > largestCount {
		panic(fmt.Errorf("the rule counted %d violations, want from 0 to %d", value, largestCount))
	}
	return value
}

// A dayTable serves the days of one length that have the same unavailable hours.
type dayTable struct {
	ruleTable[uint64]
	// values is the list as bytes, once a week grid needs it.
	values []uint8
}

func (t *dayTable) Measure(busy uint64, _ int) int {
	if value := t.listed(int(busy)); value >= 0 {
		return value
	}
	return t.learn(int(busy), busy)
}

// tabulate returns the values of a short day. A long one is tried empty and full, so that most mistakes
// show before any run.
func (t *dayTable) tabulate(hours int) []int {
	full := uint64(1)<<hours - 1
	values := []int{t.Measure(0, hours), t.Measure(full, hours)}
	for busy := uint64(1); hours <= tabulatedHours && busy < full; busy++ {
		values = append(values, t.Measure(busy, hours))
	}
	return values
}

// A weekTable lists the weeks in which each day's value is below radix.
type weekTable struct {
	ruleTable[[model.MaxDays]int32]
	days, radix int
	// values is the list as bytes, if that has every week that can occur.
	values []uint8
}

func newWeekTable(count func([]int) (int, error), days, radix int) *weekTable {
	t := &weekTable{days: days, radix: radix}
	cases := 1.0
	for range days {
		cases *= float64(radix)
	}
	t.init(cases, func(week [model.MaxDays]int32) (int, error) {
		values := make([]int, days)
		for day := range values {
			values[day] = int(week[day])
		}
		return count(values)
	})
	return t
}

func (t *weekTable) Week(days [model.MaxDays]int32) int {
	index := 0
	for _, value := range days[:t.days] {
		if int(value) >= t.radix {
			return t.learn(unlisted, days)
		}
		index = index*t.radix + int(value)
	}
	if value := t.listed(index); value >= 0 {
		return value
	}
	return t.learn(index, days)
}

// tabulate returns the values of the weeks that are made of some values of days, or only that of one such
// week if they are many. It is told whether the days can have no other values.
func (t *weekTable) tabulate(ofDays []int, exact bool) []int {
	cases := 1
	for day := 0; day < t.days && cases <= mostTabulated; day++ {
		cases *= len(ofDays)
	}
	if cases > mostTabulated {
		cases = 1
		exact = false
	}
	values := make([]int, cases)
	for i := range values {
		var week [model.MaxDays]int32
		for day, rest := 0, i; day < t.days; day++ {
			week[day] = int32(ofDays[rest%len(ofDays)])
			rest /= len(ofDays)
		}
		values[i] = t.Week(week)
	}
	if exact && t.list != nil && len(t.list) <= mostTabulated && t.radix <= math.MaxUint8 {
		t.values = asBytes(t.list)
	}
	return values
}

// grid returns the week grid of some days, or nil if not all weeks are tabulated.
func (t *weekTable) grid(days []dayKind, tables map[dayKind]*dayTable) *model.WeekGrid {
	if t.values == nil {
		return nil
	}
	grid := &model.WeekGrid{Radix: t.radix, Values: t.values}
	for _, day := range days {
		table := tables[day]
		if table.values == nil {
			table.values = asBytes(table.list)
		}
		grid.Days = append(grid.Days, table.values)
	}
	return grid
}

// placeNumbers numbers the places that the meetings of some events can have.
type placeNumbers struct {
	school *model.School
	// firstSlot is that of each day.
	firstSlot [model.MaxDays]int32
	slots     int
	lengths   []int
	rooms     []int
	// byLength and byRoom hold what a length and a room plus one add to a number. The first is negative
	// for a length that is not listed.
	byLength, byRoom []int
}

// newPlaceNumbers takes the family of the rooms, or model.None if the rule sees none.
func newPlaceNumbers(school *model.School, events []int, family int) placeNumbers {
	p := placeNumbers{school: school, slots: school.Slots(), rooms: []int{model.None}}
	longestDay := 0
	for i, day := range school.Days {
		p.firstSlot[i] = int32(day.First)
		longestDay = max(longestDay, day.Length)
	}
	possible := make([]bool, longestDay+1)
	for _, event := range events {
		e := &school.Events[event]
		for length := 1; length <= min(e.Duration, longestDay); length++ {
			possible[length] = possible[length] || e.Pattern == nil || slices.Contains(e.Pattern.Lengths, length)
		}
	}
	p.byLength = slices.Repeat([]int{unlisted}, len(possible))
	for length := range possible {
		if possible[length] {
			p.byLength[length] = len(p.lengths) * p.slots
			p.lengths = append(p.lengths, length)
		}
	}
	p.byRoom = make([]int, len(school.Resources)+1)
	for room, r := range school.Resources {
		if r.Family == family {
			p.byRoom[room+1] = p.size()
			p.rooms = append(p.rooms, room)
		}
	}
	return p
}

func (p *placeNumbers) size() int { return len(p.rooms) * len(p.lengths) * p.slots }

func (p *placeNumbers) number(at model.Place) int {
	if at.Length >= len(p.byLength) || p.byLength[at.Length] < 0 {
		return unlisted
	}
	return p.byRoom[at.Room+1] + p.byLength[at.Length] + int(p.firstSlot[at.Day%model.MaxDays]) + at.Hour
}

// sample lists the places that lie within a day: all of them, or only so many if there are more.
func (p *placeNumbers) sample(most int) []model.Place {
	var places []model.Place
	// A function that sees rooms need not expect an empty role in a school that has none.
	for _, room := range p.rooms[min(1, len(p.rooms)-1):] {
		for _, length := range p.lengths {
			for i, day := range p.school.Days {
				for hour := 0; hour+length <= day.Length && len(places) < most; hour++ {
					places = append(places, model.Place{Day: i, Hour: hour, Length: length, Room: room})
				}
			}
		}
	}
	return places
}

// grid copies a table's list, for which at most so many places were tabulated. It returns nil unless those
// were all, with no rooms and with small values.
func (p *placeNumbers) grid(list []atomic.Int32, tabulated int) *model.Grid {
	if len(list) == 0 || len(p.rooms) > 1 || len(p.sample(tabulated+1)) > tabulated {
		return nil
	}
	values := asBytes(list)
	if values == nil {
		return nil
	}
	return &model.Grid{Offsets: p.byLength, Places: p.size(), Values: values}
}

// asBytes copies a table's list, with 0 for what it lacks. It returns nil if a value is too large.
func asBytes(list []atomic.Int32) []uint8 {
	values := make([]uint8, len(list))
	for i := range list {
		value := max(0, list[i].Load()-1)
		if value > math.MaxUint8 {
			return nil
		}
		values[i] = uint8(value)
	}
	return values
}

func (p *placeNumbers) public(at model.Place) RulePlace {
	place := RulePlace{Day: at.Day, Hour: at.Hour, Start: int(p.firstSlot[at.Day]) + at.Hour, Length: at.Length}
	if at.Room != model.None {
		place.Resource = p.school.Resources[at.Room].Name
	}
	return place
}

type meetingTable struct {
	ruleTable[model.Place]
	placeNumbers
}

func newMeetingTable(count func(RulePlace) (int, error), places placeNumbers) *meetingTable {
	t := &meetingTable{placeNumbers: places}
	t.init(float64(places.size()), func(at model.Place) (int, error) { return count(t.public(at)) })
	return t
}

func (t *meetingTable) Meeting(at model.Place) int {
	index := t.number(at)
	if value := t.listed(index); value >= 0 {
		return value
	}
	return t.learn(index, at)
}

func (t *meetingTable) tabulate() (values []int) {
	for _, at := range t.sample(mostTabulated) {
		values = append(values, t.Meeting(at))
	}
	return values
}

type pairTable struct {
	ruleTable[[2]model.Place]
	placeNumbers
	places int
}

func newPairTable(count func(first, second RulePlace) (int, error), places placeNumbers) *pairTable {
	t := &pairTable{placeNumbers: places, places: places.size()}
	t.init(float64(t.places)*float64(t.places), func(pair [2]model.Place) (int, error) {
		return count(t.public(pair[0]), t.public(pair[1]))
	})
	return t
}

func (t *pairTable) Pair(first, second model.Place) int {
	a, b := t.number(first), t.number(second)
	index := a*t.places + b
	if a|b < 0 {
		index = unlisted
	}
	if value := t.listed(index); value >= 0 {
		return value
	}
	return t.learn(index, [2]model.Place{first, second})
}

func (t *pairTable) tabulate() (values []int) {
	places := t.sample(rootOfMostTabulated)
	for _, first := range places {
		for _, second := range places {
			values = append(values, t.Pair(first, second))
		}
	}
	return values
}

// byDays returns a grid's ByDays, or nil if the function sees more than days, or if there are too many.
func (t *pairTable) byDays() []int32 {
	const mostDays = 12
	days, places := len(t.school.Days), t.sample(rootOfMostTabulated)
	if days > mostDays {
		return nil
	}
	var ofDays [mostDays][mostDays]int32
	var known [mostDays][mostDays]bool
	for _, first := range places {
		for _, second := range places {
			if first.Day >= second.Day {
				continue
			}
			value := int32(t.Pair(first, second))
			if known[first.Day][second.Day] && ofDays[first.Day][second.Day] != value {
				return nil
			}
			known[first.Day][second.Day] = true
			ofDays[first.Day][second.Day] = value
		}
	}
	counts := make([]int32, 1<<days)
	for mask := uint(1); mask < uint(len(counts)); mask++ {
		first, later := bits.TrailingZeros(mask), mask&(mask-1)
		counts[mask] = counts[later]
		for ; later != 0; later &= later - 1 {
			counts[mask] += ofDays[first][bits.TrailingZeros(later)]
		}
	}
	return counts
}

// A slotsTable has the value of each number of meetings.
type slotsTable []int

func newSlotsTable(count func(int) (int, error), most int) slotsTable {
	checked := ruleTable[int]{count: count}
	t := make(slotsTable, most+1)
	for meetings := range t {
		t[meetings] = checked.ask(meetings)
	}
	return t
}

func (t slotsTable) Slots(meetings int) int { return t[meetings] }
