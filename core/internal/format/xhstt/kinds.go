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

// kinds lists the types in the order in which a school has them. A new type is a new row at the end.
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

var splitTags = []string{"MinimumDuration", "MaximumDuration", "MinimumAmount", "MaximumAmount"}

var (
	role = field{[]string{"Role"}, func(_ *reader, c *element, rule *model.Rule) {
		rule.Role = c.Need("Role").Text
		if rule.Role == "" {
			c.Refuse("<Role> is empty")
		}
	}}
	duration = field{[]string{"Duration"}, func(_ *reader, c *element, rule *model.Rule) {
		rule.Length = numberIn(c.Need("Duration"), 1, model.MaxSlots)
	}}
	optionalDuration = field{[]string{"Duration"}, func(_ *reader, c *element, rule *model.Rule) {
		rule.Length = numberOr(c.Child("Duration"), 0, 1, model.MaxSlots)
	}}
	limits = field{[]string{"Minimum", "Maximum"}, func(_ *reader, c *element, rule *model.Rule) {
		rule.Limits = limitsIn(c, "Minimum", "Maximum")
	}}
	splitLimits = field{splitTags, func(_ *reader, c *element, rule *model.Rule) {
		rule.Lengths = limitsIn(c, "MinimumDuration", "MaximumDuration")
		rule.Limits = limitsIn(c, "MinimumAmount", "MaximumAmount")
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

// timeGroups reads the time groups of a constraint.
//
// Every rule that names a time group shares the group's one list of slots. A school's digest, and so
// every seed, depends on that sharing: the digest writes a list out once, and afterwards refers to it
// by number. Copying a list here would change seeded results, which the pinned tests guard.
func (r *reader) timeGroups(c *element, allowed ...string) (groups []model.Group) {
	for group := range itemsOf(c, "TimeGroup") {
		allow(group, allowed...)
		groups = append(groups, model.Group{
			Name:   group.Reference,
			Slots:  r.times.members[r.times.groups.find(group)],
			Limits: limitsIn(group, "Minimum", "Maximum"),
		})
	}
	return groups
}

// A target yields a copy of a constraint's rule for each point that its <AppliesTo> names.
//
// The copies share the constraint's Slots and Resources, while two constraints never share those,
// even if they are equal. As in timeGroups, the school's digest depends on exactly this sharing.
type target func(r *reader, appliesTo *element, rule model.Rule, yield func(model.Rule))

func events(r *reader, appliesTo *element, rule model.Rule, yield func(model.Rule)) {
	allow(appliesTo, "EventGroups", "Events")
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
	allow(appliesTo, "EventGroups")
	hasMinimum := minima(&rule) > 0
	for group := range itemsOf(appliesTo, "EventGroup") {
		rule.Subject = group.Reference
		rule.Events = r.events.members[r.events.groups.find(group)]
		r.members.Spend(group, len(rule.Events))
		for _, event := range rule.Events {
			if rule.Role == "" {
				break
			}
			if _, has := r.roles[roleKey{event, rule.Role}]; !has {
				group.Refuse("its event %q has no role %q", r.events.ids[event], rule.Role)
			}
		}
		if len(rule.Events) > 0 || hasMinimum {
			yield(rule)
		}
	}
}

func eventPairs(r *reader, appliesTo *element, rule model.Rule, yield func(model.Rule)) {
	allow(appliesTo, "EventPairs")
	for pair := range itemsOf(appliesTo, "EventPair") {
		allow(pair, "FirstEvent", "SecondEvent", "MinSeparation", "MaxSeparation")
		rule.Events = []int{r.events.find(pair.Need("FirstEvent")), r.events.find(pair.Need("SecondEvent"))}
		rule.Limits = limitsIn(pair, "MinSeparation", "MaxSeparation")
		yield(rule)
	}
}

func resources(r *reader, appliesTo *element, rule model.Rule, yield func(model.Rule)) {
	allow(appliesTo, "ResourceGroups", "Resources")
	for resource := range r.resources.listed(appliesTo, &r.members) {
		rule.Resource = resource
		yield(rule)
	}
}
