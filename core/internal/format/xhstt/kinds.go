package xhstt

import (
	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/model"
)

// A kind is one of XHSTT's constraint types. Its tag is its name and "Constraint".
type kind struct {
	name      model.Kind
	appliesTo target
	fields    []field
}

var kinds = []kind{
	{constraint.AssignResource, openRoles, []field{role}},
	{constraint.AssignTime, unfixedEvents, nil},
	{constraint.SplitEvents, events, []field{splitLimits}},
	{constraint.DistributeSplitEvents, events, []field{duration, limits}},
	{constraint.PreferResources, openRoles, []field{resourceSet, role}},
	{constraint.PreferTimes, unfixedEvents, []field{timeSet, optionalDuration}},
	{constraint.AvoidSplitAssignments, eventGroups, []field{role}},
	{constraint.SpreadEvents, eventGroups, []field{limitedTimeGroups}},
	{constraint.LinkEvents, eventGroups, nil},
	{constraint.OrderEvents, eventPairs, nil},
	{constraint.AvoidClashes, resources, nil},
	{constraint.AvoidUnavailableTimes, resources, []field{timeSet}},
	{constraint.LimitIdleTimes, resources, []field{timeGroups, limits}},
	{constraint.ClusterBusyTimes, resources, []field{timeGroups, limits}},
	{constraint.LimitBusyTimes, resources, []field{timeGroups, limits}},
	{constraint.LimitWorkload, resources, []field{limits}},
}

// A field is a parameter of a constraint: the children that give it, and how they go into a rule.
type field struct {
	tags []string
	read func(r *reader, c *element, rule *model.Rule)
}

var (
	role = field{[]string{"Role"}, func(_ *reader, c *element, rule *model.Rule) {
		if rule.Role = c.need("Role").text; rule.Role == "" {
			c.refuse("<Role> is empty")
		}
	}}
	duration = field{[]string{"Duration"}, func(_ *reader, c *element, rule *model.Rule) {
		rule.Length = c.need("Duration").number(1, model.MaxSlots)
	}}
	optionalDuration = field{[]string{"Duration"}, func(_ *reader, c *element, rule *model.Rule) {
		rule.Length = c.child("Duration").numberOr(0, 1, model.MaxSlots)
	}}
	limits = field{[]string{"Minimum", "Maximum"}, func(_ *reader, c *element, rule *model.Rule) {
		rule.Limits = c.limits("Minimum", "Maximum")
	}}
	splitLimits = field{[]string{"MinimumDuration", "MaximumDuration", "MinimumAmount", "MaximumAmount"}, func(_ *reader, c *element, rule *model.Rule) {
		rule.Lengths = c.limits("MinimumDuration", "MaximumDuration")
		rule.Limits = c.limits("MinimumAmount", "MaximumAmount")
	}}
	resourceSet = field{[]string{"ResourceGroups", "Resources"}, func(r *reader, c *element, rule *model.Rule) {
		rule.Resources = r.resources.union(c, &r.members)
	}}
	timeSet = field{[]string{"TimeGroups", "Times"}, func(r *reader, c *element, rule *model.Rule) {
		rule.Slots = r.times.union(c, &r.members)
	}}
	timeGroups = field{[]string{"TimeGroups"}, func(r *reader, c *element, rule *model.Rule) {
		rule.Groups = r.timeGroups(c)
	}}
	limitedTimeGroups = field{[]string{"TimeGroups"}, func(r *reader, c *element, rule *model.Rule) {
		rule.Groups = r.timeGroups(c, "Minimum", "Maximum")
	}}
)

func (r *reader) timeGroups(c *element, allowed ...string) (groups []model.Group) {
	for group := range c.list("TimeGroup") {
		group.allow(allowed...)
		groups = append(groups, model.Group{
			Name:   group.reference,
			Slots:  r.times.members[r.times.groups.find(group)],
			Limits: group.limits("Minimum", "Maximum"),
		})
	}
	return groups
}

// A target yields a copy of a constraint's rule for each point that its <AppliesTo> names.
type target func(r *reader, appliesTo *element, rule model.Rule, yield func(model.Rule))

func events(r *reader, appliesTo *element, rule model.Rule, yield func(model.Rule)) {
	appliesTo.allow("EventGroups", "Events")
	for event := range r.events.listed(appliesTo, &r.members) {
		rule.Events = []int{event}
		yield(rule)
	}
}

func unfixedEvents(r *reader, appliesTo *element, rule model.Rule, yield func(model.Rule)) {
	events(r, appliesTo, rule, func(rule model.Rule) {
		if r.School.Events[rule.Events[0]].Time == model.None {
			yield(rule)
		}
	})
}

func openRoles(r *reader, appliesTo *element, rule model.Rule, yield func(model.Rule)) {
	events(r, appliesTo, rule, func(rule model.Rule) {
		event := rule.Events[0]
		if i, has := r.roles[roleKey{event, rule.Role}]; has && r.School.Events[event].Roles[i].Resource == model.None {
			yield(rule)
		}
	})
}

// eventGroups skips an empty group, unless it falls short of a minimum whatever the timetable.
func eventGroups(r *reader, appliesTo *element, rule model.Rule, yield func(model.Rule)) {
	appliesTo.allow("EventGroups")
	hasMinimum := minima(&rule) > 0
	for group := range appliesTo.list("EventGroup") {
		rule.Subject, rule.Events = group.reference, r.events.members[r.events.groups.find(group)]
		r.members.spend(group, len(rule.Events))
		for _, event := range rule.Events {
			if rule.Role == "" {
				break
			}
			if _, has := r.roles[roleKey{event, rule.Role}]; !has {
				group.refuse("its event %q has no role %q", r.events.ids[event], rule.Role)
			}
		}
		if len(rule.Events) > 0 || hasMinimum {
			yield(rule)
		}
	}
}

func eventPairs(r *reader, appliesTo *element, rule model.Rule, yield func(model.Rule)) {
	appliesTo.allow("EventPairs")
	for pair := range appliesTo.list("EventPair") {
		pair.allow("FirstEvent", "SecondEvent", "MinSeparation", "MaxSeparation")
		rule.Events = []int{r.events.find(pair.need("FirstEvent")), r.events.find(pair.need("SecondEvent"))}
		rule.Limits = pair.limits("MinSeparation", "MaxSeparation")
		yield(rule)
	}
}

func resources(r *reader, appliesTo *element, rule model.Rule, yield func(model.Rule)) {
	appliesTo.allow("ResourceGroups", "Resources")
	for resource := range r.resources.listed(appliesTo, &r.members) {
		rule.Resource = resource
		yield(rule)
	}
}
