package xhstt

import (
	"cmp"

	"pstt-script/core/internal/model"
)

func (r *reader) readEvents(events *element) {
	events.allow("EventGroups", "Event")
	for group := range events.list("EventGroup", "Course") {
		group.allow("Name")
		r.events.defineGroup(group)
	}
	r.familySizes = make([]int, len(r.School.Families))
	r.fixedIn = make([]int, len(r.School.Resources))
	for _, resource := range r.School.Resources {
		r.familySizes[resource.Family]++
	}
	for event := range events.all("Event") {
		r.School.Events = append(r.School.Events, r.readEvent(event))
	}
	if len(r.School.Events) == 0 {
		events.refuse("got no <Event>, want at least one")
	}
}

func (r *reader) readEvent(e *element) model.Event {
	e.allow("Name", "Duration", "Workload", "Course", "Time", "Resources", "ResourceGroups", "EventGroups")
	index := r.events.define(e)
	if index == model.MaxEvents {
		e.refuse("more than the limit of %d events", model.MaxEvents)
	}
	r.events.join(e, "Course")
	event := model.Event{
		Name:     e.id,
		Title:    e.textOf("Name"),
		Duration: e.need("Duration").number(1, maxDuration),
		Time:     r.times.find(e.child("Time")),
	}
	for course := range e.all("Course") {
		event.Course = cmp.Or(event.Course, course.reference)
	}
	r.checkEnd(e, event.Time, event.Duration)
	r.hours.spend(e, event.Duration)
	r.lessons.spend(e, event.Duration)
	workload := e.child("Workload").numberOr(event.Duration, 0, maxNumber)
	for entry := range e.list("Resource") {
		r.lessons.spend(e, event.Duration)
		role := r.readRole(entry, workload)
		if role.Name != "" {
			key := roleKey{index, role.Name}
			if _, taken := r.roles[key]; taken {
				entry.refuse("duplicate role %q", role.Name)
			}
			r.roles[key] = len(event.Roles)
		}
		event.Roles = append(event.Roles, role)
	}
	for group := range e.list("ResourceGroup") {
		for _, resource := range r.resources.members[r.resources.groups.find(group)] {
			r.lessons.spend(e, event.Duration)
			event.Roles = append(event.Roles, model.Role{
				Family:   r.School.Resources[resource].Family,
				Resource: resource,
				Workload: workload,
			})
		}
	}
	for _, role := range event.Roles {
		if role.Resource == model.None {
			r.candidates.spend(e, r.familySizes[role.Family])
		} else {
			r.fixedIn[role.Resource]++
		}
	}
	return event
}

func (r *reader) readRole(entry *element, workload int) model.Role {
	entry.allow("Role", "ResourceType", "Workload")
	role := model.Role{
		Name:     entry.textOf("Role"),
		Resource: model.None,
		Workload: entry.child("Workload").numberOr(workload, 0, maxNumber),
	}
	resourceType := entry.child("ResourceType")
	if entry.reference == "" {
		if role.Name == "" || resourceType == nil {
			entry.refuse("want a Reference, or else a <Role> and a <ResourceType>")
		}
		role.Family = r.family(resourceType)
		return role
	}
	role.Resource = r.resources.find(entry)
	role.Family = r.School.Resources[role.Resource].Family
	if resourceType != nil && r.family(resourceType) != role.Family {
		entry.refuse("the resource is not of type %q", resourceType.reference)
	}
	return role
}

// checkEnd refuses an event or a piece that runs beyond the last time.
func (f *File) checkEnd(e *element, start, length int) {
	if start != model.None && start+length > f.School.Slots() {
		e.refuse("a duration of %d from time %q runs beyond the last time", length, f.School.SlotNames[start])
	}
}
