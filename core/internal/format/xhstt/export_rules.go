package xhstt

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/model"
)

// exportedKinds gives the XHSTT type that counts a kind of rule exactly.
var exportedKinds = map[model.Kind]model.Kind{
	constraint.AvoidClashes: constraint.AvoidClashes,
	constraint.DailyMax:     constraint.LimitBusyTimes,
	constraint.DailyMin:     constraint.LimitBusyTimes,
	constraint.Gaps:         constraint.LimitIdleTimes,
}

// omittedKinds says what the other kinds ask for.
var omittedKinds = map[model.Kind]string{
	constraint.MaxBranches:  "the branches in an instructor's day",
	constraint.MaxDivisions: "the divisions in a section's day",
	constraint.Travel:       "the time to travel between branches",
	constraint.HardestFirst: "easier lessons before harder ones within a day",
}

// A limit is the rules of one type that one constraint can stand for.
type limit struct {
	typ int
	model.Range
}

// gatherLimits returns the Ids of the resources under each limit. It makes the helper resources,
// and notes what is omitted.
func (x *exporter) gatherLimits() map[limit][]string {
	type helperKey struct{ section, division string }
	limits, helpers := map[limit][]string{}, map[helperKey]string{}
	omitted := make([]int, len(x.school.Types))
	for i := range x.school.Rules {
		rule := &x.school.Rules[i]
		if exportedKinds[x.school.Types[rule.Type].Kind] == "" {
			omitted[rule.Type]++
			continue
		}
		id := x.resourceIDs[rule.Resource]
		if rule.Events != nil {
			key := helperKey{id, rule.Subject}
			if helpers[key] == "" {
				helpers[key] = x.newID(id + " " + rule.Subject)
				x.helpers = append(x.helpers, helpers[key])
				for _, event := range rule.Events {
					x.helpersOf[event] = append(x.helpersOf[event], helpers[key])
				}
			}
			id = helpers[key]
		}
		key := limit{rule.Type, rule.Limits}
		limits[key] = append(limits[key], id)
	}
	for i, t := range x.school.Types {
		if omitted[i] > 0 {
			x.Omitted = append(x.Omitted,
				fmt.Sprintf("%s is left out (%d of the school's rules): XHSTT cannot count %s.",
					t.Name, omitted[i], cmp.Or(omittedKinds[t.Kind], "a script's own measure")))
		}
	}
	return limits
}

// constraint opens one of weight 1, whose Id is the name with a number from its second use.
func (x *exporter) constraint(kind model.Kind, name string, hard bool, member string, ids ...string) {
	x.named(string(kind)+"Constraint", x.newID(name), name)
	x.leaf("Required", fmt.Sprint(hard))
	x.number("Weight", 1)
	x.leaf("CostFunction", "Linear")
	x.open("AppliesTo")
	x.references(member, ids...)
	x.close()
}

// writeDomains writes the rules that hold by construction as required constraints.
func (x *exporter) writeDomains() {
	x.constraint(constraint.AssignTime, "AssignTimes", true, "EventGroup", allEvents)
	x.close()
	x.constraint(constraint.SplitEvents, "WholeMeetings", true, "EventGroup", allEvents)
	x.number("MinimumDuration", 1)
	x.number("MaximumDuration", x.school.Days[0].Length)
	x.number("MinimumAmount", 1)
	x.number("MaximumAmount", 1)
	x.close()
	x.constraint(constraint.SpreadEvents, "ES1", true, "EventGroup", x.courseIDs...)
	x.open("TimeGroups")
	for day := range x.school.Days {
		x.open("TimeGroup", reference(dayID(day)))
		x.number("Minimum", 0)
		x.number("Maximum", 1)
		x.close()
	}
	x.close()
	x.close()
	for _, d := range x.domains() {
		var times []string
		for day, hours := range d.starts {
			for hour := range x.school.Days[day].Length {
				if hours>>hour&1 == 1 {
					times = append(times, timeID(day, hour))
				}
			}
		}
		x.constraint(constraint.PreferTimes, "AllowedStarts", true, "Event", d.meetings...)
		x.references("Time", times...)
		x.close()
	}
}

// A domain is the starts that some meetings without a preset share.
type domain struct {
	starts   []uint64
	meetings []string
}

func (x *exporter) domains() (domains []*domain) {
	known := map[string]*domain{}
	for i, event := range x.school.Events {
		for m, preset := range event.Pattern.Presets {
			if preset != model.None {
				continue
			}
			starts := event.Pattern.Starts(x.school, m)
			key := fmt.Sprint(starts)
			if known[key] == nil {
				known[key] = &domain{starts: starts}
				domains = append(domains, known[key])
			}
			known[key].meetings = append(known[key].meetings, x.meetingIDs[i][m])
		}
	}
	return domains
}

func (x *exporter) writeLimits(limits map[limit][]string) {
	var days []string
	for day := range x.school.Days {
		days = append(days, dayID(day))
	}
	inOrder := func(a, b limit) int { return cmp.Or(a.typ-b.typ, a.Min-b.Min, a.Max-b.Max) }
	for _, l := range slices.SortedFunc(maps.Keys(limits), inOrder) {
		t := x.school.Types[l.typ]
		x.constraint(exportedKinds[t.Kind], t.Name, t.Hard, "Resource", limits[l]...)
		if t.Kind != constraint.AvoidClashes {
			x.references("TimeGroup", days...)
			x.number("Minimum", l.Min)
			x.number("Maximum", min(l.Max, x.school.Days[0].Length))
		}
		x.close()
	}
}
