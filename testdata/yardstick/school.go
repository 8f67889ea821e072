package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"slices"
)

// A school is the part of pstt-instance/1 that the yardstick knows, with slots written as numbers.
// It is assumed to be valid otherwise.
type school struct {
	Format, Name   string
	Days, Hours    int
	DayNames       []string `json:"day_names"`
	HourNames      []string `json:"hour_names"`
	Grades         []grade
	Sections       []section
	Instructors    []instructor
	CourseSections []courseSection `json:"course_sections"`
}

type grade struct {
	Branch, Name string
	Slots        []int
}

type section struct {
	Name, Branch, Grade, Division string
	Excluded                      []int
	DailyHours                    *limits            `json:"daily_hours"`
	DivisionHours                 map[string]*limits `json:"division_hours"`
}

type instructor struct {
	Name       string
	Excluded   []int
	DailyHours *limits `json:"daily_hours"`
}

type courseSection struct {
	Name, Course, Section, Instructor string
	OfferedBy                         string `json:"offered_by"`
	Meetings                          []int
	Preset                            []*int
}

type limits struct {
	Min int
	Max *int
}

// load reads a school, and lays it out in the package's tables.
func load(path string) (*school, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var s school
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&s); err != nil {
		return nil, fmt.Errorf("want a JSON school with only the thesis's twelve constraint types: %w", err)
	}
	if s.Days > maxDays || s.Hours > maxHours {
		return nil, fmt.Errorf("got %d days of %d hours, want at most %d of %d", s.Days, s.Hours, maxDays, maxHours)
	}
	s.layOut()
	return &s, nil
}

func (s *school) layOut() {
	sections := map[string]section{}
	for _, each := range s.Sections {
		sections[each.Name] = each
	}
	instructors := map[string]instructor{}
	for _, each := range s.Instructors {
		instructors[each.Name] = each
	}
	gradeSlots := map[[2]string][]int{}
	for _, each := range s.Grades {
		gradeSlots[[2]string{each.Branch, each.Name}] = each.Slots
	}
	ids := map[[3]string]int32{}
	resourceOf := func(kind, owner, part string, dayCosts *dayTable) int32 {
		key := [3]string{kind, owner, part}
		if _, ok := ids[key]; !ok {
			ids[key] = int32(len(resources))
			resources = append(resources, resource{dayCosts: dayCosts})
		}
		return ids[key]
	}

	locations := map[int32][]int32{}
	genes = make([][]int32, len(s.CourseSections))
	for gene, course := range s.CourseSections {
		class, teacher := sections[course.Section], instructors[course.Instructor]
		common := meeting{gene: int32(gene), division: -1}
		common.section = resourceOf("section", class.Name, "", tableFor(class.DailyHours, 1))
		common.instructor = resourceOf("instructor", teacher.Name, "", tableFor(teacher.DailyHours, 1))
		if hours := class.DivisionHours[course.OfferedBy]; hours != nil {
			common.division = resourceOf("division", class.Name, course.OfferedBy, tableFor(hours, 0))
		}
		common.location = resourceOf("location", teacher.Name, class.Branch, tableFor(nil, 0))
		if !slices.Contains(locations[common.instructor], common.location) {
			locations[common.instructor] = append(locations[common.instructor], common.location)
		}
		open := gradeSlots[[2]string{class.Branch, class.Grade}]
		isFree := func(slot int) bool {
			inGrade := open == nil || slices.Contains(open, slot)
			return inGrade && !slices.Contains(class.Excluded, slot) && !slices.Contains(teacher.Excluded, slot)
		}
		for i, length := range course.Meetings {
			m := common
			m.length = int32(length)
			for slot := range s.Days * s.Hours {
				presetElsewhere := course.Preset != nil && course.Preset[i] != nil && *course.Preset[i] != slot
				if !presetElsewhere && s.fits(slot, length, isFree) {
					start := uint8(slot/s.Hours<<4 + slot%s.Hours)
					m.starts = append(m.starts, start)
					m.allows[start] = true
				}
			}
			genes[gene] = append(genes[gene], int32(len(meetings)))
			meetings = append(meetings, m)
		}
	}

	locationsOf = make([][]int32, len(resources))
	for teacher, list := range locations {
		if len(list) > 1 {
			locationsOf[teacher] = list
		}
	}
	meetingsOf = make([][]int32, len(resources))
	for i, m := range meetings {
		meetingsOf[m.section] = append(meetingsOf[m.section], int32(i))
		meetingsOf[m.instructor] = append(meetingsOf[m.instructor], int32(i))
	}
	startOf = make([]uint8, len(meetings))
	usedDays = make([]uint8, len(genes))
}

// fits reports whether a meeting that starts in a slot has free hours, all on one day.
func (s *school) fits(slot, length int, isFree func(slot int) bool) bool {
	for hour := range length {
		if !isFree(slot + hour) {
			return false
		}
	}
	return slot%s.Hours+length <= s.Hours
}

func (s *school) writeTimetable(path string, starts []uint8) error {
	slots := map[string][]int{}
	for gene, members := range genes {
		name := s.CourseSections[gene].Name
		for _, i := range members {
			slots[name] = append(slots[name], int(starts[i]>>4)*s.Hours+int(starts[i]&15))
		}
	}
	data, err := json.Marshal(struct {
		Format   string           `json:"format"`
		Instance string           `json:"instance"`
		Starts   map[string][]int `json:"starts"`
	}{"pstt-timetable/1", s.Name, slots})
	if err != nil {
		return err
	}
	return os.WriteFile(path, append(data, '\n'), 0o644)
}
