package fet

import (
	"fmt"
	"slices"
	"strconv"

	"pstt-script/core/internal/model"
)

// An activity is what FET knows of an event, beyond the model. Its lists are sorted sets.
type activity struct {
	id, subject int
	// component is its place, from 1, among the parts of a split activity.
	component           int
	teachers, tags      []int
	studentSets, leaves []int
	students            int
	wishes              roomWishes
	// firstRoomRole is the index of the role of its room, which those of a virtual room's real rooms
	// follow. It is None if the activity needs no room.
	firstRoomRole int
}

func (r *reader) readActivities(list *element) {
	r.eventOf = map[int]int{}
	for e := range list.All("Activity") {
		idElement := e.Need("Id")
		id := numberIn(idElement, 0, maxID)
		if _, taken := r.eventOf[id]; taken {
			idElement.Refuse("two activities have the Id %d", id)
		}
		r.eventOf[id] = model.None
		if isActive(e) {
			r.readActivity(e, id)
		}
	}
	if len(r.activities) == 0 {
		list.Refuse("there is no active activity")
	}
}

func (r *reader) readActivity(e *element, id int) {
	event := len(r.activities)
	if event == model.MaxEvents {
		e.Refuse("more than the limit of %d activities", model.MaxEvents)
	}
	a := activity{
		id:            id,
		subject:       r.subjects.find(e.Need("Subject")),
		component:     1,
		teachers:      r.teacherNames.findAll(e.All("Teacher")),
		tags:          r.tags.findAll(e.All("Activity_Tag")),
		studentSets:   r.students.findAll(e.All("Students")),
		firstRoomRole: model.None,
	}
	if group := e.Child("Activity_Group_Id"); group != nil && numberIn(group, 0, maxID) > 0 {
		a.component += id - numberIn(group, 0, maxID)
	}
	a.leaves = r.leavesOf(e, a.studentSets)
	for _, leaf := range a.leaves {
		r.students.sets[leaf].events = append(r.students.sets[leaf].events, event)
	}
	for _, set := range a.studentSets {
		a.students += r.students.sets[set].size
	}
	if own := e.Child("Number_Of_Students", "Number_of_Students"); own != nil {
		a.students = numberIn(own, 0, maxNumber)
	}
	subject := r.subjects.names[a.subject]
	r.eventOf[id] = event
	r.activities = append(r.activities, a)
	r.School.Events = append(r.School.Events, model.Event{
		Name:     strconv.Itoa(id),
		Title:    fmt.Sprintf("%s #%d", subject, id),
		Course:   subject,
		Duration: numberIn(e.Need("Duration"), 1, r.dayLength()),
		Time:     model.None,
	})
}

// event returns the event of the activity whose Id is an element's text, or None if that is inactive.
func (f *File) event(e *element) int {
	id := numberIn(e, 0, maxID)
	event, known := f.eventOf[id]
	if !known {
		e.Refuse("there is no activity with the Id %d", id)
	}
	return event
}

// A selector returns the events that a constraint is about.
type selector func(r *reader, c *constraint) []int

// listed selects the active ones of the activities that a constraint lists.
func listed(r *reader, c *constraint) []int {
	var events []int
	for e := range c.All("Activity_Id") {
		if event := r.event(e); event != model.None {
			events = append(events, event)
		}
	}
	return asSet(events)
}

// single selects a constraint's one activity, if that is active.
func single(r *reader, c *constraint) []int {
	c.Need("Activity_Id")
	return listed(r, c)
}

// inOrder selects the activities in some children, or none if any of them is inactive.
func inOrder(tags ...string) selector {
	return func(r *reader, c *constraint) []int {
		var events []int
		for _, tag := range tags {
			e := c.Need(tag)
			event := r.event(e)
			if event != model.None && slices.Contains(events, event) {
				e.Refuse("the constraint has the activity %s twice", e.Word())
			}
			events = append(events, event)
		}
		if slices.Contains(events, model.None) {
			return nil
		}
		return events
	}
}

// The spellings of references, in all constraints and versions.
var (
	teacherTags = []string{"Teacher", "Teacher_Name"}
	tagTags     = []string{"Activity_Tag", "Activity_Tag_Name"}
)

// matching selects the activities that pass each of a constraint's filters that is not empty.
func matching(r *reader, c *constraint) []int {
	r.members.Spend(c.element, len(r.activities))
	events := upTo(len(r.activities))
	if e := filled(c.element, teacherTags...); e != nil {
		events = r.teachers[r.teacherNames.find(e)].events
	}
	if e := filled(c.element, "Students", "Students_Name"); e != nil {
		leaves := r.students.sets[r.students.find(e)].leaves
		events = intersection(events, r.eventsOf(c, r.sectionsOf(e, leaves)))
	}
	if e := filled(c.element, "Subject", "Subject_Name"); e != nil {
		subject := r.subjects.find(e)
		events = where(events, func(event int) bool { return r.activities[event].subject == subject })
	}
	if e := filled(c.element, tagTags...); e != nil {
		events = r.tagged(c, events, r.tags.find(e))
	}
	if e := filled(c.element, "Duration"); e != nil {
		duration := numberIn(e, 1, maxNumber)
		events = where(events, func(event int) bool { return r.School.Events[event].Duration == duration })
	}
	return events
}

// components is matching for one part of each split activity.
func components(r *reader, c *constraint) []int {
	component := countIn(c.element, "Component_Number")
	return where(matching(r, c), func(event int) bool { return r.activities[event].component == component })
}

// having is matching for filters that must not be empty.
func having(tags ...string) selector {
	return func(r *reader, c *constraint) []int {
		for _, tag := range tags {
			if filled(c.element, tag, tag+"_Name") == nil {
				c.Refuse("<%s> is missing or empty", tag)
			}
		}
		return matching(r, c)
	}
}

// ofTeacherAlone selects the activities that a constraint's teacher has without another.
func ofTeacherAlone(r *reader, c *constraint) []int {
	events := r.teachers[r.teacherNames.find(c.Need(teacherTags...))].events
	r.members.Spend(c.element, len(events))
	return where(events, func(event int) bool { return len(r.activities[event].teachers) == 1 })
}

// ofSetAlone selects the activities that name a constraint's set of students and no other.
func ofSetAlone(r *reader, c *constraint) []int {
	set := r.students.find(c.Need("Students"))
	events := r.students.sets[r.students.sets[set].leaves[0]].events
	r.members.Spend(c.element, len(events))
	return where(events, func(event int) bool { return slices.Equal(r.activities[event].studentSets, []int{set}) })
}

func (r *reader) tagged(c *constraint, events []int, tag int) []int {
	r.members.Spend(c.element, len(events))
	return where(events, func(event int) bool { return has(r.activities[event].tags, tag) })
}

// eventsOf returns the set of the events that any of some people has.
func (r *reader) eventsOf(c *constraint, people []*person) []int {
	var events []int
	for _, p := range people {
		r.members.Spend(c.element, len(p.events))
		events = append(events, p.events...)
	}
	return asSet(events)
}
