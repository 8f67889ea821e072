package view

import (
	"cmp"
	"fmt"
	"slices"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/model"
)

// maxCells bounds the grids of one view together.
const maxCells = 5_000_000

// Build lays out a valid timetable of the school. A resource has a grid if the filter keeps it and
// it has a lesson, has a fault or is named by the filter. An unknown name is an error, as are too many cells.
func Build(school *model.School, timetable model.Timetable, faults []Fault, filter Filter) (*View, error) {
	if err := filter.check(school); err != nil {
		return nil, err
	}
	b := builder{school: school, timetable: timetable, filter: filter, grids: make([]*Grid, len(school.Resources))}
	b.days = school.CalendarDays()
	b.closed = closedSlots(school)
	for event, meetings := range timetable {
		for _, meeting := range meetings {
			b.addMeeting(&school.Events[event], meeting)
		}
	}
	view := &View{School: school.Name, HourNames: school.HourNames}
	for _, fault := range slices.SortedStableFunc(slices.Values(faults), hardFirst) {
		marks := b.slotsToMark(fault)
		for resource, slots := range marks {
			b.addFault(resource, fault, slots)
		}
		if len(marks) == 0 && filter.keepsAll() {
			view.Elsewhere = append(view.Elsewhere, fault)
		}
	}
	for _, day := range b.days {
		view.Days = append(view.Days, day.Name)
		view.Hours = max(view.Hours, len(day.Slots))
	}
	view.Families = b.families()
	if b.cells > maxCells {
		return nil, fmt.Errorf("the grids have more than the limit of %d cells: show one family or resource at a time",
			maxCells)
	}
	return view, nil
}

func hardFirst(a, b Fault) int { return cmp.Compare(b.Mark(), a.Mark()) }

type builder struct {
	school    *model.School
	timetable model.Timetable
	filter    Filter
	days      []model.CalendarDay
	// grids is indexed by resource, and is nil for one that has nothing to show yet.
	grids []*Grid
	cells int
	// closed holds the lists of slots that hard rules close to each resource.
	closed map[int][][]int
}

func closedSlots(school *model.School) map[int][][]int {
	closed := map[int][][]int{}
	for i := range school.Rules {
		rule := &school.Rules[i]
		if t := school.Types[rule.Type]; t.Hard && t.Kind == constraint.AvoidUnavailableTimes && rule.Weight > 0 {
			closed[rule.Resource] = append(closed[rule.Resource], rule.Slots)
		}
	}
	return closed
}

// grid returns the grid of a resource, or nil if the filter drops it or there are too many cells.
func (b *builder) grid(index int) *Grid {
	resource := b.school.Resources[index]
	if b.grids[index] != nil || !b.filter.keeps(b.school, resource) {
		return b.grids[index]
	}
	b.cells += b.school.Slots()
	if b.cells > maxCells {
		return nil
	}
	grid := &Grid{Name: resource.Name}
	if resource.Title != resource.Name {
		grid.Title = resource.Title
	}
	for day := range b.days {
		cells := make([]Cell, len(b.days[day].Slots))
		for hour := range cells {
			cells[hour].Break = slices.Contains(b.school.Breaks, hour)
			excluded := index < len(b.school.Open) && b.school.Open[index][day]>>hour&1 == 0
			cells[hour].Unavailable = excluded && !cells[hour].Break
		}
		grid.Cells = append(grid.Cells, cells)
	}
	for _, slot := range slices.Concat(b.closed[index]...) {
		b.cell(grid, slot).Unavailable = true
	}
	b.grids[index] = grid
	return grid
}

func (b *builder) cell(grid *Grid, slot int) *Cell {
	day, hour := b.school.LocateInCalendar(slot)
	return &grid.Cells[day][hour]
}

func (b *builder) addMeeting(event *model.Event, meeting model.Meeting) {
	present := presentAt(meeting)
	named, crowds := b.company(present)
	for _, resource := range present {
		grid := b.grid(resource)
		if grid == nil {
			continue
		}
		lesson := Lesson{Title: cmp.Or(event.Title, event.Name), Length: meeting.Length}
		for _, other := range named {
			if other != resource {
				lesson.With = append(lesson.With, b.school.Resources[other].Name)
			}
		}
		lesson.With = append(lesson.With, crowds...)
		if meeting.Start == model.None {
			grid.Untimed = append(grid.Untimed, lesson)
			continue
		}
		for slot := meeting.Start; slot < meeting.Start+meeting.Length; slot++ {
			cell := b.cell(grid, slot)
			cell.Lessons = append(cell.Lessons, lesson)
		}
	}
}

// company divides those present into the few to name, and crowds such as "28 × student".
func (b *builder) company(present []int) (named []int, crowds []string) {
	const mostNamed = 8
	counts := make([]int, len(b.school.Families))
	for _, resource := range present {
		counts[b.school.Resources[resource].Family]++
	}
	for family, count := range counts {
		if count > mostNamed {
			crowds = append(crowds, fmt.Sprintf("%d × %s", count, b.school.Families[family].Name()))
		}
	}
	for _, resource := range present {
		if counts[b.school.Resources[resource].Family] <= mostNamed {
			named = append(named, resource)
		}
	}
	return named, crowds
}

// presentAt returns the meeting's resources, each once.
func presentAt(meeting model.Meeting) []int {
	var present []int
	seen := map[int]bool{model.None: true}
	for _, resource := range meeting.Resources {
		if !seen[resource] {
			present = append(present, resource)
			seen[resource] = true
		}
	}
	return present
}

// slotsToMark has an entry, perhaps empty, for each resource that the fault concerns.
func (b *builder) slotsToMark(fault Fault) map[int][]int {
	if !fault.isOfEvents() {
		return map[int][]int{fault.Resource: fault.Slots}
	}
	marks := map[int][]int{}
	for _, event := range fault.Events {
		for _, meeting := range b.timetable[event] {
			covered := slices.DeleteFunc(slices.Clone(fault.Slots), func(slot int) bool {
				return meeting.Start == model.None || slot < meeting.Start || slot >= meeting.Start+meeting.Length
			})
			for _, resource := range presentAt(meeting) {
				marks[resource] = append(marks[resource], covered...)
			}
		}
	}
	return marks
}

func (b *builder) addFault(resource int, fault Fault, slots []int) {
	grid := b.grid(resource)
	if grid == nil {
		return
	}
	grid.Faults = append(grid.Faults, fault)
	for _, slot := range slots {
		cell := b.cell(grid, slot)
		cell.Mark = max(cell.Mark, fault.Mark())
		if index := len(grid.Faults) - 1; !slices.Contains(cell.Faults, index) {
			cell.Faults = append(cell.Faults, index)
		}
	}
}

// families returns the families that have a grid.
func (b *builder) families() []Family {
	families := make([]Family, len(b.school.Families))
	for i, family := range b.school.Families {
		families[i].Name = family.Name()
	}
	for i, resource := range b.school.Resources {
		grid := b.grids[i]
		if len(b.filter.Resources) > 0 {
			grid = b.grid(i)
		}
		if grid != nil {
			families[resource.Family].Grids = append(families[resource.Family].Grids, *grid)
		}
	}
	return slices.DeleteFunc(families, func(f Family) bool { return len(f.Grids) == 0 })
}
