package xhstt

import (
	"cmp"

	"pstt-script/core/internal/model"
)

func (r *reader) readEvents(events *element) {
	allow(events, "EventGroups", "Event")
	for group := range itemsOf(events, "EventGroup", "Course") {
		allow(group, "Name")
		r.events.defineGroup(group)
	}
	r.familySizes = make([]int, len(r.School.Families))
	r.fixedIn = make([]int, len(r.School.Resources))
	for _, resource := range r.School.Resources {
		r.familySizes[resource.Family]++
	}
	for event := range events.All("Event") {
		r.School.Events = append(r.School.Events, r.readEvent(event))
	}
	if len(r.School.Events) == 0 {
		events.Refuse("got no <Event>, want at least one")
	}
}

func (r *reader) readEvent(e *element) model.Event {
	allow(e, "Name", "Duration", "Workload", "Course", "Time", "Resources", "ResourceGroups", "EventGroups")
	index := r.events.define(e)
	if index == model.MaxEvents {
		e.Refuse("more than the limit of %d events", model.MaxEvents)
	}
	r.events.join(e, "Course")
	event := model.Event{
		Name:     e.ID,
		Title:    textOf(e, "Name"),
		Duration: numberIn(e.Need("Duration"), 1, maxDuration),
		Time:     r.times.find(e.Child("Time")),
	}
	for course := range e.All("Course") {
		event.Course = cmp.Or(event.Course, course.Reference)
	}
	r.checkEnd(e, event.Time, event.Duration)
	r.hours.Spend(e, event.Duration)
	r.lessons.Spend(e, event.Duration)
	workload := numberOr(e.Child("Workload"), event.Duration, 0, maxNumber)
	for entry := range itemsOf(e, "Resource") {
		r.lessons.Spend(e, event.Duration)
		role := r.readRole(entry, workload)
		if role.Name != "" {
			key := roleKey{index, role.Name}
			if _, taken := r.roles[key]; taken {
				entry.Refuse("duplicate role %q", role.Name)
			}
			r.roles[key] = len(event.Roles)
		}
		event.Roles = append(event.Roles, role)
	}
	for group := range itemsOf(e, "ResourceGroup") {
		for _, resource := range r.resources.members[r.resources.groups.find(group)] {
			r.lessons.Spend(e, event.Duration)
			event.Roles = append(event.Roles, model.Role{
				Family:   r.School.Resources[resource].Family,
				Resource: resource,
				Workload: workload,
			})
		}
	}
	for _, role := range event.Roles {
		if role.Resource == model.None {
			r.candidates.Spend(e, r.familySizes[role.Family])
		} else {
			r.fixedIn[role.Resource]++
		}
	}
	return event
}

func (r *reader) readRole(entry *element, workload int) model.Role {
	allow(entry, "Role", "ResourceType", "Workload")
	role := model.Role{
		Name:     textOf(entry, "Role"),
		Resource: model.None,
		Workload: numberOr(entry.Child("Workload"), workload, 0, maxNumber),
	}
	resourceType := entry.Child("ResourceType")
	if entry.Reference == "" {
		if role.Name == "" || resourceType == nil {
			entry.Refuse("want a Reference, or else a <Role> and a <ResourceType>")
		}
		role.Family = r.family(resourceType)
		return role
	}
	role.Resource = r.resources.find(entry)
	role.Family = r.School.Resources[role.Resource].Family
	if resourceType != nil && r.family(resourceType) != role.Family {
		entry.Refuse("the resource is not of type %q", resourceType.Reference)
	}
	return role
}

// checkEnd refuses an event or a piece that runs beyond the last time.
func (f *File) checkEnd(e *element, start, length int) {
	if start != model.None && start+length > f.School.Slots() {
		e.Refuse("a duration of %d from time %q runs beyond the last time", length, f.School.SlotNames[start])
	}
}
