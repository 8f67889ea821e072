package pstt

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"pstt-script/core/internal/model"
)

// The families of a school, in the order of School.Families.
const (
	sectionFamily = iota
	instructorFamily
	roomFamily
)

// A File is a school with the instance that it was read from.
type File struct {
	// School lists the sections, then the instructors, then the rooms in order of first use.
	School   *model.School
	Instance *Instance
	// Warnings are the likely slips that the format allows.
	Warnings []string

	// These give the position of a name in its own list.
	sections, instructors, rooms, events map[string]int
	grades                               map[gradeKey]int
	spellings                            spellings
}

type gradeKey struct{ branch, name string }

// Read reads a pstt-instance/1 file. The name is for messages, and for a school that has none.
func Read(name string, data []byte) (*File, error) {
	s, err := openSource(name, data, InstanceFormat)
	if err != nil {
		return nil, err
	}
	in, err := decode[Instance](s, nil)
	if err != nil {
		return nil, err
	}
	f := &File{
		School:      &model.School{Name: cmp.Or(in.Name, strings.TrimSuffix(filepath.Base(name), filepath.Ext(name)))},
		Instance:    in,
		spellings:   s.spellings,
		sections:    make(map[string]int, len(in.Sections)),
		instructors: make(map[string]int, len(in.Instructors)),
		events:      make(map[string]int, len(in.CourseSections)),
		rooms:       map[string]int{},
		grades:      map[gradeKey]int{},
	}
	if err := f.check(s); err != nil {
		return nil, err
	}
	f.addWeek()
	f.addResources()
	f.addEvents()
	for event := range f.School.Events {
		if err := f.checkDomain(s, event); err != nil {
			return nil, err
		}
	}
	f.addRules()
	f.findSlips(s)
	return f, nil
}

func (f *File) addWeek() {
	in, school := f.Instance, f.School
	for day := range in.Days {
		school.Days = append(school.Days, model.Day{Name: in.dayName(day), First: day * in.Hours, Length: in.Hours})
		for hour := range in.Hours {
			school.SlotNames = append(school.SlotNames, in.slotName(day*in.Hours+hour))
		}
	}
	school.HourNames = in.HourNames
	school.Breaks = slices.Compact(slices.Sorted(slices.Values(in.Breaks)))
}

func (f *File) addResources() {
	in, school := f.Instance, f.School
	school.Families = []model.Family{
		{Tiers: []string{"branch", "grade", "division", "section"}},
		{Tiers: []string{"instructor"}},
	}
	if len(f.rooms) > 0 {
		school.Families = append(school.Families, model.Family{Tiers: []string{"room"}})
	}
	school.Resources = make([]model.Resource, f.firstRoom()+len(f.rooms))
	for i, s := range in.Sections {
		school.Resources[i] = model.Resource{
			Name:   s.Name,
			Family: sectionFamily,
			Path:   []string{s.Branch, s.Grade, s.Division},
		}
	}
	for i, instructor := range in.Instructors {
		school.Resources[len(in.Sections)+i] = model.Resource{Name: instructor.Name, Family: instructorFamily}
	}
	for name, i := range f.rooms {
		school.Resources[f.firstRoom()+i] = model.Resource{Name: name, Family: roomFamily}
	}
}

func (f *File) firstRoom() int { return len(f.Instance.Sections) + len(f.Instance.Instructors) }

func (f *File) addEvents() {
	in, school := f.Instance, f.School
	school.Open = f.freeHours()
	school.Events = make([]model.Event, len(in.CourseSections))
	for i := range in.CourseSections {
		cs, event := &in.CourseSections[i], &school.Events[i]
		section := f.sections[cs.Section]
		instructor := len(in.Sections) + f.instructors[cs.Instructor]
		pattern := &model.Pattern{
			Lengths: cs.Meetings,
			Presets: slices.Repeat([]int{model.None}, len(cs.Meetings)),
			Allowed: slices.Clone(school.Open[section]),
		}
		for m, preset := range cs.Preset {
			pattern.Presets[m] = valueOr(preset, model.None)
		}
		*event = model.Event{Name: cs.Name, Title: cs.Course, Course: cs.Course, Time: model.None, Pattern: pattern}
		for _, length := range cs.Meetings {
			event.Duration += length
		}
		resources := []int{section, instructor}
		if cs.Room != "" {
			resources = append(resources, f.firstRoom()+f.rooms[cs.Room])
		}
		for _, name := range cs.WithSections {
			resources = append(resources, f.sections[name])
		}
		for _, name := range cs.WithInstructors {
			resources = append(resources, len(in.Sections)+f.instructors[name])
		}
		event.Roles = make([]model.Role, len(resources))
		for role, resource := range resources {
			family := school.Resources[resource].Family
			event.Roles[role] = model.Role{
				Name:     school.Families[family].Name(),
				Family:   family,
				Resource: resource,
				Workload: event.Duration,
			}
			for day := 0; day < in.Days && family != roomFamily; day++ {
				pattern.Allowed[day] &= school.Open[resource][day]
			}
		}
	}
}

// freeHours returns, for each section and instructor and each day, a bit for each usable hour.
func (f *File) freeHours() [][]uint64 {
	in := f.Instance
	day := ^uint64(0) >> (64 - in.Hours)
	for _, hour := range in.Breaks {
		day &^= 1 << hour
	}
	week := slices.Repeat([]uint64{day}, in.Days)
	grades := make([][]uint64, len(in.Grades))
	for i, grade := range in.Grades {
		grades[i] = week
		if grade.Slots != nil {
			grades[i] = make([]uint64, in.Days)
			for _, slot := range grade.Slots {
				grades[i][slot/in.Hours] |= day & (1 << (slot % in.Hours))
			}
		}
	}
	free := make([][]uint64, 0, f.firstRoom())
	add := func(allowed []uint64, excluded []int) {
		allowed = slices.Clone(allowed)
		for _, slot := range excluded {
			allowed[slot/in.Hours] &^= 1 << (slot % in.Hours)
		}
		free = append(free, allowed)
	}
	for _, section := range in.Sections {
		if grade, listed := f.grades[gradeKey{section.Branch, section.Grade}]; listed {
			add(grades[grade], section.Excluded)
		} else {
			add(week, section.Excluded)
		}
	}
	for _, instructor := range in.Instructors {
		add(week, instructor.Excluded)
	}
	return free
}
