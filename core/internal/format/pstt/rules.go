package pstt

import (
	"slices"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/model"
)

// The weights of the thesis.
const (
	hardWeight = 1
	softWeight = 0.01
)

// An owner is a resource with its events, of which it has at least one.
type owner struct {
	*File
	resource int
	events   []int
}

// types lists the counted constraint types. Each one's function returns the rules of one resource,
// leaving out those that no timetable can violate.
var types = []struct {
	model.Type
	rules   func(owner) []model.Rule
	meaning string
}{
	{
		hard("EC1", constraint.AvoidClashes, sectionFamily), owner.betweenEvents,
		"a section has two lessons at once",
	},
	{
		hard("S_MAXWL", constraint.DailyMax, sectionFamily), daily(owner.canExceed),
		"hours over a section's daily maximum",
	},
	{
		hard("S_MINWL", constraint.DailyMin, sectionFamily), daily(owner.canFallShort),
		"hours short of a section's daily minimum",
	},
	{
		hard("S_DIVMAXWL", constraint.DailyMax, sectionFamily), dailyByDivision(owner.canExceed),
		"hours over a division's daily maximum",
	},
	{
		hard("S_DIVMINWL", constraint.DailyMin, sectionFamily), dailyByDivision(owner.canFallShort),
		"hours short of a division's daily minimum",
	},
	{
		soft("S_MINGAP", constraint.Gaps, sectionFamily), owner.betweenEvents,
		"idle hours of sections",
	},
	{
		hard("EC2", constraint.AvoidClashes, instructorFamily), owner.betweenEvents,
		"an instructor has two lessons at once",
	},
	{
		hard("I_MAXWL", constraint.DailyMax, instructorFamily), daily(owner.canExceed),
		"hours over an instructor's daily maximum",
	},
	{
		hard("I_MINWL", constraint.DailyMin, instructorFamily), daily(owner.canFallShort),
		"hours short of an instructor's daily minimum",
	},
	{
		hard("I_MAXLOC", constraint.MaxBranches, instructorFamily), owner.maxBranches,
		"too many branches in an instructor's day",
	},
	{
		hard("I_TRAVEL", constraint.Travel, instructorFamily), owner.travel,
		"too little time to reach another branch",
	},
	{
		soft("I_MINGAP", constraint.Gaps, instructorFamily), owner.betweenEvents,
		"idle hours of instructors",
	},
	{
		optional(hard("EC3", constraint.AvoidClashes, roomFamily)), owner.betweenEvents,
		"a room has two lessons at once",
	},
	{
		optional(soft("ES2", constraint.HardestFirst, sectionFamily)), owner.hardestFirst,
		"an easier lesson before a harder one",
	},
	{
		optional(hard("S_MAXDIV", constraint.MaxDivisions, sectionFamily)), owner.maxDivisions,
		"too many divisions in a section's day",
	},
}

// Meanings says in a few words what each of the counted constraint types counts, by the type's name.
var Meanings = func() map[string]string {
	meanings := map[string]string{}
	for _, t := range types {
		meanings[t.Name] = t.meaning
	}
	return meanings
}()

func hard(name string, kind model.Kind, family int) model.Type {
	return model.Type{Name: name, Kind: kind, Hard: true, Family: family, Weight: hardWeight}
}

func soft(name string, kind model.Kind, family int) model.Type {
	return model.Type{Name: name, Kind: kind, Family: family, Weight: softWeight}
}

func optional(t model.Type) model.Type {
	t.Optional = true
	return t
}

func (f *File) addRules() {
	school := f.School
	events := make([][]int, len(school.Resources))
	for i, event := range school.Events {
		for _, role := range event.Roles {
			events[role.Resource] = append(events[role.Resource], i)
		}
	}
	var lists [][]model.Rule
	for index, t := range types {
		for resource, mine := range events {
			if len(mine) == 0 || school.Resources[resource].Family != t.Family {
				continue
			}
			rules := t.rules(owner{f, resource, mine})
			for i := range rules {
				rules[i].Type = index
				rules[i].Label = t.Name
				rules[i].Weight = 1
				rules[i].Resource = resource
			}
			lists = append(lists, rules)
		}
		if t.Family >= len(school.Families) {
			t.Family = sectionFamily
		}
		school.Types = append(school.Types, t.Type)
	}
	school.Rules = slices.Concat(lists...)
}

func ruleIf(violable bool, rule model.Rule) []model.Rule {
	if !violable {
		return nil
	}
	return []model.Rule{rule}
}

// betweenEvents serves clashes and gaps, which take two events, as one has a single meeting a day.
func (o owner) betweenEvents() []model.Rule { return ruleIf(len(o.events) > 1, model.Rule{}) }

// A limitTest returns the part of the limits that a type counts, and whether the events can violate it.
type limitTest func(o owner, events []int, l Limits) (model.Range, bool)

func (o owner) canExceed(events []int, l Limits) (model.Range, bool) {
	fullest := 0
	for _, event := range events {
		fullest += slices.Max(o.Instance.CourseSections[event].Meetings)
	}
	most := valueOr(l.Max, model.Unlimited)
	return model.Range{Max: most}, most < min(fullest, o.Instance.Hours-len(o.School.Breaks))
}

func (o owner) canFallShort(events []int, l Limits) (model.Range, bool) {
	return model.Range{Min: l.Min, Max: model.Unlimited}, slices.ContainsFunc(events, func(event int) bool {
		return slices.Min(o.Instance.CourseSections[event].Meetings) < l.Min
	})
}

func daily(test limitTest) func(owner) []model.Rule {
	return func(o owner) []model.Rule {
		var hours Limits
		if sections := o.Instance.Sections; o.resource < len(sections) {
			hours = sections[o.resource].DailyHours
		} else {
			hours = o.Instance.Instructors[o.resource-len(sections)].DailyHours
		}
		limits, violable := test(o, o.events, hours)
		return ruleIf(violable, model.Rule{Limits: limits})
	}
}

func dailyByDivision(test limitTest) func(owner) []model.Rule {
	return func(o owner) (rules []model.Rule) {
		hours := o.Instance.Sections[o.resource].DivisionHours
		if len(hours) == 0 {
			return nil
		}
		for _, events := range o.byDivision() {
			division := o.Instance.CourseSections[events[0]].OfferedBy
			if limits, violable := test(o, events, hours[division]); violable {
				rules = append(rules, model.Rule{Events: events, Subject: division, Limits: limits})
			}
		}
		return rules
	}
}

func (o owner) maxDivisions() []model.Rule {
	most := o.Instance.Sections[o.resource].MaxDivisionsPerDay
	if most == nil {
		return nil
	}
	parts := o.byDivision()
	return ruleIf(len(parts) > *most, model.Rule{Parts: parts, Limits: model.Range{Max: *most}})
}

func (o owner) maxBranches() []model.Rule {
	parts := o.byBranch()
	most := valueOr(o.Instance.MaxBranchesPerDay, DefaultMaxBranchesPerDay)
	return ruleIf(len(parts) > most, model.Rule{Parts: parts, Limits: model.Range{Max: most}})
}

func (o owner) travel() []model.Rule {
	// No two hours of a day are further apart than its first and last.
	parts := o.byBranch()
	hours := min(valueOr(o.Instance.TravelHours, DefaultTravelHours), o.Instance.Hours-1)
	return ruleIf(len(parts) > 1 && hours > 0, model.Rule{Parts: parts, Length: hours})
}

func (o owner) hardestFirst() []model.Rule {
	var rule model.Rule
	for _, event := range o.events {
		if difficulty := o.Instance.CourseSections[event].Difficulty; difficulty != nil {
			rule.Events = append(rule.Events, event)
			rule.Ranks = append(rule.Ranks, *difficulty)
		}
	}
	return ruleIf(len(rule.Ranks) > 1 && slices.Min(rule.Ranks) < slices.Max(rule.Ranks), rule)
}

// byDivision leaves out the events that no division offers.
func (o owner) byDivision() [][]int {
	return o.partition(func(event int) (string, bool) {
		division := o.Instance.CourseSections[event].OfferedBy
		return division, division != ""
	})
}

// byBranch counts the sections that have no branch as one more branch.
func (o owner) byBranch() [][]int {
	return o.partition(func(event int) (string, bool) {
		section := o.sections[o.Instance.CourseSections[event].Section]
		return o.Instance.Sections[section].Branch, true
	})
}

// partition groups the owner's events by a key, in order of first appearance.
func (o owner) partition(keyOf func(event int) (key string, counts bool)) (parts [][]int) {
	index := map[string]int{}
	for _, event := range o.events {
		key, counts := keyOf(event)
		if !counts {
			continue
		}
		if _, known := index[key]; !known {
			index[key] = len(parts)
			parts = append(parts, nil)
		}
		parts[index[key]] = append(parts[index[key]], event)
	}
	return parts
}
