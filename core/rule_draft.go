package core

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/model"
)

// mostCouples bounds the pairs of genes of one rule, each of which is priced on its own.
const mostCouples = 250_000

// A ruleDraft turns a ShapeRule into the rules of the model.
type ruleDraft struct {
	ShapeRule
	school *School
	// family is model.None if the rule names none.
	family int
	// groups has the events of each gene of each group.
	groups [][][]int

	kind  model.Kind
	rules []model.Rule
	// scope and values are for the digest: what the rule applies to, and what was tabulated.
	scope  string
	values []int
	exact  bool
}

func (d *ruleDraft) fill() error {
	for _, genes := range d.Genes {
		group, err := d.eventsOf(genes)
		if err != nil {
			return err
		}
		d.groups = append(d.groups, group)
	}
	if d.Genes == nil {
		all, _ := d.eventsOf(d.school.Whole().Genes()) // They are the school's own.
		d.groups = [][][]int{all}
	} else if len(slices.Concat(d.groups...)) == 0 {
		return errors.New("genes: got none, want at least one")
	}
	switch {
	case d.Day != nil:
		return d.fillDays()
	case d.Meeting != nil:
		return d.fillMeetings()
	case d.Pair != nil:
		return d.fillPairs()
	case d.Slots != nil:
		return d.fillSlots()
	default:
		return errors.New("a rule needs one of Day, Meeting, Pair and Slots")
	}
}

// eventsOf lists the events of each gene, and each gene once.
func (d *ruleDraft) eventsOf(genes []*Gene) ([][]int, error) {
	var events [][]int
	listed := map[int]bool{}
	for _, gene := range genes {
		if gene.school.fileDigest != d.school.fileDigest {
			return nil, errOtherSchool("gene", gene.school, d.school)
		}
		if own := gene.compiled().Events; !listed[own[0]] {
			listed[own[0]] = true
			events = append(events, own)
		}
	}
	return events, nil
}

// standIns has one event for each gene, since those of a gene coincide: the first that has a resource
// of the rule's family, if any has.
func (d *ruleDraft) standIns(genes [][]int) []int {
	hasFamily := func(event int) bool {
		roles := d.school.model.Events[event].Roles
		return slices.ContainsFunc(roles, func(r model.Role) bool { return r.Family == d.family })
	}
	events := make([]int, len(genes))
	for i, own := range genes {
		events[i] = own[max(0, slices.IndexFunc(own, hasFamily))]
	}
	return events
}

func (d *ruleDraft) allStandIns() []int {
	return slices.Compact(slices.Sorted(slices.Values(d.standIns(slices.Concat(d.groups...)))))
}

func (d *ruleDraft) add(rule model.Rule) {
	rule.Type = len(d.school.model.Types)
	rule.Label = d.Name
	rule.Subject = d.Name
	rule.Weight = max(1, d.Cost)
	d.rules = append(d.rules, rule)
}

func (d *ruleDraft) fillMeetings() error {
	events := d.allStandIns()
	table := newMeetingTable(d.Meeting, newPlaceNumbers(d.school.model, events, d.family))
	d.kind = constraint.MeetingShape
	d.values = table.tabulate()
	d.scope = fmt.Sprintf("%v %q", events, d.Family)
	shape := &model.Shape{Meeting: table, Grid: table.grid(table.list, mostTabulated), Family: d.Family, Says: d.Says}
	for i := range events {
		d.add(model.Rule{Resource: model.None, Events: events[i : i+1], Shape: shape})
	}
	return nil
}

func (d *ruleDraft) fillPairs() error {
	others, err := d.eventsOf(d.Others)
	if err != nil {
		return err
	}
	if d.Others != nil && others == nil {
		return errors.New("others: got no genes, want at least one")
	}
	seconds := d.standIns(others)
	groups := d.groups
	if d.Genes == nil {
		groups = slices.Collect(slices.Chunk(d.groups[0], 1))
	}
	shape := &model.Shape{Family: d.Family, Says: d.Says}
	couples := 0
	for _, group := range groups {
		rule := model.Rule{Resource: model.None, Events: d.standIns(group), Shape: shape}
		if d.Others == nil {
			couples += len(group) * (len(group) + 1) / 2
		} else {
			couples += len(group) * len(seconds)
			rule.Parts = [][]int{rule.Events, seconds}
			rule.Events = slices.Compact(slices.Sorted(slices.Values(slices.Concat(rule.Parts...))))
		}
		if couples > mostCouples {
			return fmt.Errorf("the rule has more than %d pairs of genes; give genes as a list of smaller groups", mostCouples)
		}
		d.add(rule)
	}
	table := newPairTable(d.Pair, newPlaceNumbers(d.school.model, slices.Concat(d.allStandIns(), seconds), d.family))
	shape.Pair = table
	d.kind = constraint.PairShape
	d.values = table.tabulate()
	shape.Grid = table.grid(table.list, rootOfMostTabulated)
	if shape.Grid != nil {
		shape.Grid.ByDays = table.byDays()
	}
	d.scope = fmt.Sprintf("%v %v %q", groups, seconds, d.Family)
	return nil
}

func (d *ruleDraft) fillSlots() error {
	sets, err := d.slotSets()
	if err != nil {
		return err
	}
	shape := &model.Shape{Says: d.Says}
	most := 0
	for _, group := range d.groups {
		events := d.standIns(group)
		hours := 0
		for _, event := range events {
			hours += d.school.model.Events[event].Duration
		}
		most = max(most, hours)
		if len(events) > 0 {
			d.add(model.Rule{Resource: model.None, Events: events, Groups: sets, Shape: shape})
		}
	}
	table := newSlotsTable(d.Slots, most)
	shape.Slots = table
	d.kind = constraint.SlotsShape
	d.values = table
	d.scope = fmt.Sprint(d.groups, sets)
	d.exact = true
	return nil
}

func (d *ruleDraft) slotSets() ([]model.Group, error) {
	slots := d.school.model.Slots()
	var sets []model.Group
	for slot := 0; d.SlotSets == nil && slot < slots; slot++ {
		sets = append(sets, model.Group{Slots: []int{slot}})
	}
	for _, set := range d.SlotSets {
		set = slices.Compact(slices.Sorted(slices.Values(set)))
		if len(set) == 0 || set[0] < 0 || set[len(set)-1] >= slots {
			return nil, fmt.Errorf("slots: got the set %v, want at least one slot, each from 0 to %d", set, slots-1)
		}
		sets = append(sets, model.Group{Name: fmt.Sprint("the slots ", set), Slots: set})
	}
	if sets == nil {
		return nil, errors.New("slots: got none, want at least one")
	}
	return sets, nil
}

// A dayKind is what days that share a table have in common.
type dayKind struct {
	hours       int
	unavailable uint64
}

func (d *ruleDraft) fillDays() error {
	resources, err := d.school.resourcesOf(d.family, d.Resources)
	if err != nil {
		return err
	}
	d.kind = constraint.DayShape
	d.scope = fmt.Sprint(resources)
	d.exact = slices.Max(d.school.problem.Hours) <= tabulatedHours
	days := d.daysOf(resources)
	tables, err := d.tabulateDays(slices.Concat(days...))
	if err != nil {
		return err
	}
	week, limits, err := d.tabulateWeek()
	if err != nil {
		return err
	}
	chosen := d.chosenEvents()
	grids := map[string]*model.WeekGrid{}
	for i, resource := range resources {
		if d.Genes != nil && chosen[resource] == nil {
			continue
		}
		shape := &model.Shape{Week: week, Says: d.Says}
		for _, day := range days[i] {
			shape.Days = append(shape.Days, tables[day])
		}
		if table, ok := week.(*weekTable); ok {
			// Resources with the same days share a grid, which then stays in the cache.
			key := fmt.Sprint(days[i])
			if grids[key] == nil {
				grids[key] = table.grid(days[i], tables)
			}
			shape.WeekGrid = grids[key]
		}
		d.add(model.Rule{Resource: resource, Events: chosen[resource], Limits: limits, Shape: shape})
	}
	if d.Genes != nil && d.rules == nil {
		return fmt.Errorf("genes: none of them always has a %s that the rule is about", d.Family)
	}
	if d.Genes != nil || d.SeesUnavailable {
		d.scope += fmt.Sprint(chosen, days)
	}
	return nil
}

// chosenEvents lists the events of the rule's genes for each resource that they always have.
func (d *ruleDraft) chosenEvents() map[int][]int {
	if d.Genes == nil {
		return nil
	}
	chosen := map[int][]int{}
	events := slices.Concat(slices.Concat(d.groups...)...)
	for _, event := range slices.Compact(slices.Sorted(slices.Values(events))) {
		for _, role := range d.school.model.Events[event].Roles {
			if role.Resource != model.None && !slices.Contains(chosen[role.Resource], event) {
				chosen[role.Resource] = append(chosen[role.Resource], event)
			}
		}
	}
	return chosen
}

// daysOf returns the days of each of some resources.
func (d *ruleDraft) daysOf(resources []int) [][]dayKind {
	var unavailable [][]uint64
	if d.SeesUnavailable {
		unavailable = d.school.unavailableHours()
	}
	days := make([][]dayKind, len(resources))
	for i, resource := range resources {
		for day, hours := range d.school.problem.Hours {
			days[i] = append(days[i], dayKind{hours: hours})
			if d.SeesUnavailable {
				days[i][day].unavailable = unavailable[resource][day]
			}
		}
	}
	return days
}

// unavailableHours has, for each resource and day, the breaks and the hours that the school closes to it.
func (s *School) unavailableHours() [][]uint64 {
	school := s.model
	closed := make([][]uint64, len(school.Resources))
	for resource := range closed {
		closed[resource] = make([]uint64, len(school.Days))
		for i, day := range school.Days {
			for hour := range day.Length {
				excluded := resource < len(school.Open) && school.Open[resource][i]>>hour&1 == 0
				if excluded || slices.Contains(school.Breaks, hour) {
					closed[resource][i] |= 1 << hour
				}
			}
		}
	}
	for i := range school.Rules {
		rule := &school.Rules[i]
		if t := school.Types[rule.Type]; t.Hard && t.Kind == constraint.AvoidUnavailableTimes && rule.Weight > 0 {
			for day, hours := range s.problem.Masks(rule.Slots) {
				closed[rule.Resource][day] |= hours
			}
		}
	}
	return closed
}

func (d *ruleDraft) tabulateDays(days []dayKind) (map[dayKind]*dayTable, error) {
	tables := map[dayKind]*dayTable{}
	for _, day := range days {
		tables[day] = new(dayTable)
	}
	for _, hours := range d.school.problem.Hours {
		tables[dayKind{hours: hours}] = new(dayTable)
	}
	kinds := slices.SortedFunc(maps.Keys(tables), func(a, b dayKind) int {
		return cmp.Or(cmp.Compare(a.hours, b.hours), cmp.Compare(a.unavailable, b.unavailable))
	})
	if d.exact && len(kinds)<<kinds[len(kinds)-1].hours > mostTabulatedDays {
		return nil, fmt.Errorf("the resources have %d patterns of unavailable hours, which are too many to tabulate; "+
			"name fewer resources, or let the function take only the busy hours", len(kinds))
	}
	// The lists of long days share a bound, and the days beyond it go to maps.
	room := float64(4 * mostListed)
	for _, day := range kinds {
		cases := 2 * float64(uint64(1)<<(day.hours-1))
		room -= cases
		if room < 0 {
			cases = 0
		}
		tables[day].init(cases, func(busy uint64) (int, error) { return d.Day(busy, day.unavailable, day.hours) })
		d.values = append(d.values, tables[day].tabulate(day.hours)...)
	}
	return tables, nil
}

// tabulateWeek returns the function or the limits of a weekly rule, whose days have been tabulated.
func (d *ruleDraft) tabulateWeek() (model.WeekMeasure, model.Range, error) {
	if !d.Weekly {
		return nil, model.Range{}, nil
	}
	d.kind = constraint.WeekShape
	if d.Week == nil {
		if d.Least < 0 || d.Most < d.Least {
			return nil, model.Range{}, fmt.Errorf("got the limits %d to %d, want 0 <= least <= most", d.Least, d.Most)
		}
		limits := model.Range{Min: min(d.Least, model.Unlimited), Max: min(d.Most, model.Unlimited)}
		d.scope += fmt.Sprint(limits)
		return nil, limits, nil
	}
	ofDays := slices.Compact(slices.Sorted(slices.Values(d.values)))
	radix := slices.Max(ofDays) + 1
	if !d.exact {
		radix = max(radix, slices.Max(d.school.problem.Hours)+1)
	}
	table := newWeekTable(d.Week, len(d.school.model.Days), radix)
	d.values = append(d.values, table.tabulate(ofDays, d.exact)...)
	d.exact = false
	return table, model.Range{}, nil
}
