package fet

import (
	"encoding/binary"
	"fmt"
	"slices"
	"strings"

	"pstt-script/core/internal/model"
)

// A person is a teacher, or students who always have their lessons together.
type person struct {
	resource, family int
	// copies is the number of FET's subgroups that it stands for, each of which has its own soft conflicts.
	copies int
	events []int
	// closed is the week of the hours in which it is not available.
	closed []uint64
}

// studentSets holds the years, groups and subgroups. They form a graph, because a name that is declared
// again is the same set. A leaf is a set without parts, and two sets clash if they share one.
type studentSets struct {
	*nameTable
	sets []studentSet
}

type studentSet struct {
	size int
	// tier is 0 for a year, 1 for a group and 2 for a subgroup. year is the first year that has the set.
	tier, year    int
	parts, leaves []int
	// events and section are set for a leaf.
	events  []int
	section *person
}

var studentTiers = [...]string{"Year", "Group", "Subgroup"}

func (r *reader) readStudents(list *element) {
	r.students.nameTable = newNameTable("set of students")
	for year := range list.All(studentTiers[0]) {
		r.readStudentSet(year, 0, len(r.students.sets))
	}
	sets := r.students.sets
	for tier := len(studentTiers) - 1; tier >= 0; tier-- {
		for i := range sets {
			if sets[i].tier != tier {
				continue
			}
			if len(sets[i].parts) == 0 {
				sets[i].leaves = []int{i}
				continue
			}
			sets[i].leaves = r.leavesOf(list, asSet(sets[i].parts))
		}
	}
}

func (r *reader) readStudentSet(e *element, tier, year int) int {
	name := e.Need("Name")
	i, isNew := r.students.define(name.Text)
	if isNew {
		set := studentSet{tier: tier, year: year}
		if size := e.Child("Number_of_Students", "Number_Of_Students"); size != nil {
			set.size = numberIn(size, 0, maxNumber)
		}
		r.students.sets = append(r.students.sets, set)
	}
	first := r.students.sets[i]
	if first.tier != tier {
		name.Refuse("%.80q is the name of a %s already", name.Text, strings.ToLower(studentTiers[first.tier]))
	}
	if tier+1 < len(studentTiers) {
		for child := range e.All(studentTiers[tier+1]) {
			part := r.readStudentSet(child, tier+1, first.year)
			r.students.sets[i].parts = append(r.students.sets[i].parts, part)
		}
	}
	return i
}

// leavesOf returns the sorted leaves of some sets.
func (r *reader) leavesOf(at *element, sets []int) []int {
	var leaves []int
	for _, set := range sets {
		r.lessons.Spend(at, len(r.students.sets[set].leaves))
		leaves = append(leaves, r.students.sets[set].leaves...)
	}
	return asSet(leaves)
}

// addSections makes one resource of all the leaves that no activity and no constraint tells apart.
// Schools that divide a year in several ways have many such leaves.
func (r *reader) addSections(constraints []*element) {
	sets := r.students.sets
	keys := r.leafKeys(constraints)
	sectionOf := map[string]*person{}
	var members [][]int
	for i := range sets {
		if len(sets[i].parts) > 0 {
			continue
		}
		section := sectionOf[string(keys[i])]
		if section == nil {
			section = &person{resource: len(r.sections), family: sections, events: sets[i].events, closed: r.noHours()}
			sectionOf[string(keys[i])] = section
			r.sections = append(r.sections, section)
			members = append(members, nil)
		}
		section.copies++
		sets[i].section = section
		members[section.resource] = append(members[section.resource], i)
	}
	for _, leaves := range members {
		r.School.Resources = append(r.School.Resources, r.sectionResource(leaves))
	}
	r.nameSectionsAfterSets(members)
	r.noteSets()
	for _, section := range r.sections {
		r.enrol(section)
	}
}

// leafKeys describes each leaf by its events, and by the sets with constraints of their own that it is in.
func (r *reader) leafKeys(constraints []*element) [][]byte {
	var constrained []int
	for _, c := range constraints {
		if !strings.HasPrefix(c.Tag, constraintPrefix+oneSet) {
			continue
		}
		for e := range c.All("Students") {
			if set, known := r.students.index[e.Text]; known {
				constrained = append(constrained, set)
			}
		}
	}
	keys := make([][]byte, len(r.students.sets))
	for i, set := range r.students.sets {
		for _, event := range set.events {
			keys[i] = binary.AppendVarint(keys[i], int64(event))
		}
	}
	for _, set := range asSet(constrained) {
		for _, leaf := range r.students.sets[set].leaves {
			keys[leaf] = binary.AppendVarint(keys[leaf], int64(-1-set))
		}
	}
	return keys
}

func (r *reader) sectionResource(leaves []int) model.Resource {
	names := r.students.names
	resource := model.Resource{
		Name: names[leaves[0]], Family: sections, Path: []string{names[r.students.sets[leaves[0]].year]},
	}
	switch {
	case len(leaves) == 2:
		resource.Title = resource.Name + " and " + names[leaves[1]]
	case len(leaves) > 2:
		resource.Title = fmt.Sprintf("%s and %d like it", resource.Name, len(leaves)-1)
	}
	return resource
}

// nameSectionsAfterSets gives a section of several leaves the name of a set that has just those.
func (r *reader) nameSectionsAfterSets(members [][]int) {
	for i, set := range r.students.sets {
		section := r.students.sets[set.leaves[0]].section.resource
		if len(set.leaves) > 1 && slices.Equal(set.leaves, members[section]) {
			r.School.Resources[section].Name = r.students.names[i]
			r.School.Resources[section].Title = ""
		}
	}
}

// noteSets tells each section the years, groups and subgroups that have some of its students.
func (r *reader) noteSets() {
	for i, set := range r.students.sets {
		for _, section := range r.sectionsOf(r.source.Root, set.leaves) {
			resource := &r.School.Resources[section.resource]
			resource.Sets = append(resource.Sets, r.students.names[i])
		}
	}
}

// sectionsOf returns the sections of some leaves, each once.
func (r *reader) sectionsOf(at *element, leaves []int) []*person {
	r.members.Spend(at, len(leaves))
	var resources []int
	for _, leaf := range leaves {
		resources = append(resources, r.students.sets[leaf].section.resource)
	}
	var people []*person
	for _, resource := range asSet(resources) {
		people = append(people, r.sections[resource])
	}
	return people
}

func (r *reader) addTeachers() {
	for _, name := range r.teacherNames.names {
		teacher := &person{resource: len(r.School.Resources), family: instructors, copies: 1, closed: r.noHours()}
		r.teachers = append(r.teachers, teacher)
		r.School.Resources = append(r.School.Resources, model.Resource{Name: name, Family: instructors})
	}
	for event := range r.activities {
		for _, teacher := range r.activities[event].teachers {
			r.teachers[teacher].events = append(r.teachers[teacher].events, event)
		}
	}
	for _, teacher := range r.teachers {
		r.enrol(teacher)
	}
}

// enrol gives a person a role in each of its events.
func (r *reader) enrol(p *person) {
	for _, event := range p.events {
		e := &r.School.Events[event]
		e.Roles = append(e.Roles, model.Role{Family: p.family, Resource: p.resource, Workload: e.Duration})
	}
}
