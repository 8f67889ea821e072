package eval

import (
	"slices"

	"pstt-script/core/internal/model"
)

// Limits gathers what hard rules ask of events, from which the domains are made.
type Limits struct {
	p      *Problem
	events []eventLimits
	// unavailable has, for each resource that has any, a mask of such hours for each day.
	unavailable [][]uint64
	// conflicts has, for each resource, the most that one hard rule charges for an hour that is not free.
	conflicts []int
	links     [][]int
	masks     maskCache
}

type eventLimits struct {
	readsSplit bool
	lengths    []model.Range
	amounts    []amount
	starts     []startLimit
	// candidates has an entry for each role whose resources are limited.
	candidates map[string][]int
	// time is how much the event needs a time, and roles how much each role needs a resource.
	time  need
	roles map[string]need
}

// A need sums up the rules that ask for a time or a resource.
type need struct {
	// wanted is true if any rule does, and required if a hard one does.
	wanted, required bool
	// price is the hard cost of leaving one hour open.
	price int
}

func (n need) plus(other need) need {
	return need{n.wanted || other.wanted, n.required || other.required, n.price + other.price}
}

// yieldsTo reports whether what is needed may be left open, given the hard cost that filling it may have.
func (n need) yieldsTo(conflict int) bool { return !n.required || n.price < conflict }

// want notes what a rule of some kind asks to be filled.
func (e *eventLimits) want(kind Kind, rule *model.Rule, hard bool) {
	asked := need{wanted: true, required: hard}
	if hard {
		asked.price = rule.Price(1)
	}
	if kind.WantsTime {
		e.time = e.time.plus(asked)
	}
	if kind.WantsResource {
		if e.roles == nil {
			e.roles = map[string]need{}
		}
		e.roles[rule.Role] = e.roles[rule.Role].plus(asked)
	}
}

// dearestConflict is the most that one hard rule charges for a wrong hour of one of the resources.
func (l *Limits) dearestConflict(resources []int32) int {
	dearest := 0
	for _, resource := range resources {
		dearest = max(dearest, l.conflicts[resource])
	}
	return dearest
}

// An amount limits the number of meetings of one length, or of any if length is 0.
type amount struct {
	length int
	limits model.Range
}

type startLimit struct {
	length int
	days   []uint64
}

func gatherLimits(p *Problem, kinds map[model.Kind]Kind) *Limits {
	school := p.School
	l := &Limits{
		p:           p,
		events:      make([]eventLimits, len(school.Events)),
		unavailable: make([][]uint64, len(school.Resources)),
		conflicts:   make([]int, len(school.Resources)),
		masks:       maskCache{},
	}
	for i := range school.Rules {
		rule := &school.Rules[i]
		typ := school.Types[rule.Type]
		kind := kinds[typ.Kind]
		for _, event := range rule.Events {
			e := &l.events[event]
			e.readsSplit = e.readsSplit || kind.ReadsSplit
			e.want(kind, rule, typ.Hard)
		}
		if typ.Hard && kind.GuardsHours {
			l.conflicts[rule.Resource] = max(l.conflicts[rule.Resource], rule.Price(1))
		}
		if typ.Hard && kind.Restrict != nil {
			kind.Restrict(l, rule)
		}
	}
	return l
}

// School is the school whose limits these are.
func (l *Limits) School() *model.School { return l.p.School }

// Lengths limits how long an event's meetings are.
func (l *Limits) Lengths(event int, lengths model.Range) {
	l.events[event].lengths = append(l.events[event].lengths, lengths)
}

// Amount limits how many meetings of a length an event has, or of any length if it is 0.
func (l *Limits) Amount(event, length int, limits model.Range) {
	l.events[event].amounts = append(l.events[event].amounts, amount{length, limits})
}

// Starts limits where an event's meetings of a length start, or those of any length if it is 0.
func (l *Limits) Starts(event, length int, slots []int) {
	l.events[event].starts = append(l.events[event].starts, startLimit{length, l.masks.of(l.p, slots)})
}

// StartsByDay is Starts, given a bit for each such hour of each day.
func (l *Limits) StartsByDay(event, length int, days []uint64) {
	l.events[event].starts = append(l.events[event].starts, startLimit{length, days})
}

// Unavailable keeps the events that always have a resource out of some slots.
func (l *Limits) Unavailable(resource int, slots []int) {
	if l.unavailable[resource] == nil {
		l.unavailable[resource] = make([]uint64, len(l.p.Hours))
	}
	for day, mask := range l.masks.of(l.p, slots) {
		l.unavailable[resource][day] |= mask
	}
}

// Candidates limits the resources that fill a role of an event.
func (l *Limits) Candidates(event int, role string, resources []int) {
	e := &l.events[event]
	if e.candidates == nil {
		e.candidates = map[string][]int{}
	}
	if earlier, ok := e.candidates[role]; ok {
		resources = slices.DeleteFunc(slices.Clone(resources), func(r int) bool {
			_, found := slices.BinarySearch(earlier, r)
			return !found
		})
	}
	e.candidates[role] = resources
}

// Link makes one gene of those of the events that can coincide.
func (l *Limits) Link(events []int) { l.links = append(l.links, events) }

// A sliceKey identifies a slice that several rules share.
type sliceKey[T any] struct {
	first  *T
	length int
}

func keyOf[T any](items []T) sliceKey[T] {
	if len(items) == 0 {
		return sliceKey[T]{}
	}
	return sliceKey[T]{&items[0], len(items)}
}

type maskCache map[sliceKey[int]][]uint64

func (c maskCache) of(p *Problem, slots []int) []uint64 {
	key := keyOf(slots)
	if c[key] == nil {
		c[key] = p.Masks(slots)
	}
	return c[key]
}
