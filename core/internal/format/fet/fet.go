// Package fet reads the files of the timetabler FET, versions 5 to 7, and writes timetables into them.
//
// parse.go turns a file into elements, and the files named read_*.go turn those into a school. types.go
// has the table of constraint types, whose rules are made in rules_*.go from the counting functions
// of measures_*.go. A timetable is a file in which constraints lock the activities: locks.go reads one,
// and write.go writes one.
package fet

import (
	"crypto/sha256"
	"fmt"

	"pstt-script/core/internal/model"
)

// ConflictUnit is the soft cost of one of FET's soft conflicts.
const ConflictUnit = 10_000

// The families of resources.
const (
	sections = iota
	instructors
	rooms
)

// A File is a school in FET's format.
type File struct {
	School *model.School
	// Digest is a hash of the file without its layout and comments.
	Digest [sha256.Size]byte
	// Warnings lists what was left out of the school.
	Warnings []string

	source      *source
	days, hours *nameTable
	// activities runs parallel to School.Events, and eventOf finds an event by its activity's Id.
	// The event of an inactive activity is None.
	activities []activity
	eventOf    map[int]int
	// roomNames and rooms run parallel. The resource of room i is firstRoom + i.
	roomNames *nameTable
	rooms     []room
	firstRoom int
	// own holds the locks that the file has already.
	own []lock
}

// A reader holds what is needed only while a school is read.
type reader struct {
	*File
	subjects, tags, teacherNames *nameTable
	students                     studentSets
	// teachers runs parallel to teacherNames.
	teachers, sections []*person
	// breaks has a mask of hours for each day.
	breaks []uint64
	// allSlots is the list from which groups take their slots.
	allSlots  []int
	buildings *nameTable
	// housed is the set of the events that have a role for a room.
	housed    []int
	typeIndex map[string]int
	lacks     lacks

	rules, members, lessons, pairs quota
}

// Read reads a school. The name is for messages. If the file has a mode or rules that are not
// supported, it is refused, unless skipUnsupported is set: Warnings then lists them.
func Read(name string, data []byte, skipUnsupported bool) (*File, error) {
	s, err := parse(name, data)
	if err != nil {
		return nil, err
	}
	r := &reader{
		File:      &File{source: s, School: &model.School{}},
		typeIndex: map[string]int{},
		rules:     quota{What: "points at which constraints apply", Limit: maxRules},
		members:   quota{What: "uses of sets and slots", Limit: maxMembers},
		lessons:   quota{What: "uses of an activity by subgroups, rooms and rules", Limit: maxLessons},
		pairs:     quota{What: "pairs of activities under constraints", Limit: maxPairs},
	}
	if err := s.Try(r.readSchool); err != nil {
		return nil, err
	}
	if len(r.lacks.list) > 0 && !skipUnsupported {
		return nil, r.lacks.refusal(s)
	}
	r.Warnings = append(r.Warnings, r.lacks.warnings(s)...)
	r.Digest = s.Root.Digest("Comments")
	s.forgetElements()
	return r.File, nil
}

func (r *reader) readSchool() {
	root := r.source.Root
	if mode := root.Child("Mode"); mode != nil && mode.Word() != "Official" {
		r.lacks.add(mode, fmt.Sprintf("the mode %.40s", mode.Word()))
	}
	r.School.Families = []model.Family{
		sections:    {Tiers: []string{"grade", "section"}},
		instructors: {Tiers: []string{"instructor"}},
		rooms:       {Tiers: []string{"room"}},
	}
	r.readWeek(root)
	r.subjects = declared("subject", root.Child("Subjects_List").All("Subject"))
	r.tags = declared("activity tag", root.Child("Activity_Tags_List").All("Activity_Tag"))
	r.teacherNames = declared("teacher", root.Child("Teachers_List").All("Teacher"))
	r.readStudents(root.Child("Students_List"))
	r.readActivities(root.Need("Activities_List"))
	constraints := r.keptConstraints(root)
	r.addSections(constraints)
	r.addTeachers()
	r.readRooms(root)
	if n := len(r.School.Resources); n > model.MaxResources {
		root.Refuse("got %d teachers, rooms and sets of students, want at most %d", n, model.MaxResources)
	}
	r.readConstraints(constraints)
	r.own, _ = r.readLocks(r.source, false)
}
