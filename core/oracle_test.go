package core

import (
	"math"
	"math/big"
	"slices"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/model"
)

// An oracle counts violations slowly and literally, and shares no code with the evaluator.
type oracle struct {
	*model.School
	timetable model.Timetable
}

// counts returns the count of each rule.
func (o oracle) counts() []int {
	counts := make([]int, len(o.Rules))
	for i := range o.Rules {
		rule := &o.Rules[i]
		counts[i] = rule.Weight * curveOf(rule.Curve, o.deviations(rule))
	}
	return counts
}

// plainCost returns the cost of some counts, with the penalty in ten-thousandths.
func (o oracle) plainCost(counts []int) (hard, soft, penalty int64) {
	for i, count := range counts {
		t := o.Types[o.Rules[i].Type]
		penalty += int64(count) * int64(math.Round(t.Weight*10_000))
		if t.Hard {
			hard += int64(count)
		} else {
			soft += int64(count)
		}
	}
	return hard, soft, penalty
}

func curveOf(curve model.Curve, deviations []int) int {
	sum, squares, steps := 0, 0, 0
	for _, d := range deviations {
		sum += d
		squares += d * d
		steps += min(d, 1)
	}
	return [...]int{
		model.Linear: sum, model.Quadratic: sum * sum, model.Step: min(sum, 1), model.SumSquares: squares,
		model.SumSteps: steps,
	}[curve]
}

func beyond(n int, limits model.Range) int { return max(0, limits.Min-n) + max(0, n-limits.Max) }

func countIf[T any](items []T, test func(T) bool) (n int) {
	for _, item := range items {
		if test(item) {
			n++
		}
	}
	return n
}

func slotRange(first, length int) (slots []int) {
	for i := 0; first != model.None && i < length; i++ {
		slots = append(slots, first+i)
	}
	return slots
}

// running counts the lessons of some events in each slot.
func (o oracle) running(events ...int) []int {
	lessons := make([]int, o.Slots())
	for _, event := range events {
		for _, m := range o.timetable[event] {
			for _, slot := range slotRange(m.Start, m.Length) {
				lessons[slot]++
			}
		}
	}
	return lessons
}

// use returns the lessons of a resource in each slot, and its workload.
func (o oracle) use(resource int) (lessons []int, load *big.Rat) {
	lessons = make([]int, o.Slots())
	load = new(big.Rat)
	for event, meetings := range o.timetable {
		for _, m := range meetings {
			for role, held := range m.Resources {
				if held != resource {
					continue
				}
				e := &o.Events[event]
				load.Add(load, big.NewRat(int64(e.Roles[role].Workload*m.Length), int64(e.Duration)))
				for _, slot := range slotRange(m.Start, m.Length) {
					lessons[slot]++
				}
			}
		}
	}
	return lessons, load
}

func busyAmong(lessons, slots []int) int {
	return countIf(slots, func(slot int) bool { return lessons[slot] > 0 })
}

func idleAmong(lessons, slots []int) (idle int) {
	for i, slot := range slots {
		if lessons[slot] == 0 && busyAmong(lessons, slots[:i]) > 0 && busyAmong(lessons, slots[i:]) > 0 {
			idle++
		}
	}
	return idle
}

func (o oracle) deviations(rule *model.Rule) []int {
	kind := o.Types[rule.Type].Kind
	if slices.Contains(shapeKinds, kind) {
		return []int{o.shapeDeviation(kind, rule)}
	}
	if rule.Resource == model.None {
		return o.eventDeviations(kind, rule)
	}
	lessons, load := o.use(rule.Resource)
	var list []int
	sum := 0
	switch kind {
	case constraint.AvoidClashes:
		for _, n := range lessons {
			list = append(list, max(0, n-1))
		}
		return list
	case constraint.AvoidUnavailableTimes:
		return []int{busyAmong(lessons, rule.Slots)}
	case constraint.LimitIdleTimes:
		for _, group := range rule.Groups {
			sum += idleAmong(lessons, group.Slots)
		}
		return []int{beyond(sum, rule.Limits)}
	case constraint.ClusterBusyTimes:
		busy := countIf(rule.Groups, func(g model.Group) bool { return busyAmong(lessons, g.Slots) > 0 })
		return []int{beyond(busy, rule.Limits)}
	case constraint.LimitBusyTimes:
		for _, group := range rule.Groups {
			if busy := busyAmong(lessons, group.Slots); busy > 0 {
				list = append(list, beyond(busy, rule.Limits))
			}
		}
		return list
	case constraint.LimitWorkload:
		exact, _ := load.Float64()
		return []int{max(0, rule.Limits.Min-int(math.Floor(exact))) + max(0, int(math.Ceil(exact))-rule.Limits.Max)}
	}
	if rule.Events != nil {
		lessons = o.running(rule.Events...)
	}
	for _, day := range o.Days {
		deviation := o.dayDeviation(kind, rule, lessons, day)
		list = append(list, deviation)
		sum += deviation
	}
	if kind == constraint.DailyMax || kind == constraint.DailyMin {
		return list
	}
	return []int{sum}
}

func (o oracle) dayDeviation(kind model.Kind, rule *model.Rule, lessons []int, day model.Day) (n int) {
	slots := slotRange(day.First, day.Length)
	taught := slices.DeleteFunc(slices.Clone(slots), func(slot int) bool {
		return slices.Contains(o.Breaks, slot-day.First)
	})
	switch busy := busyAmong(lessons, taught); kind {
	case constraint.DailyMax:
		return max(0, busy-rule.Limits.Max)
	case constraint.DailyMin:
		return min(busy, 1) * max(0, rule.Limits.Min-busy)
	case constraint.Gaps:
		return idleAmong(lessons, taught)
	case constraint.MaxDivisions, constraint.MaxBranches:
		busy := countIf(rule.Parts, func(part []int) bool { return busyAmong(o.running(part...), slots) > 0 })
		return max(0, busy-rule.Limits.Max)
	case constraint.Travel:
		for i, part := range rule.Parts {
			here := o.running(part...)
			elsewhere := o.running(slices.Concat(slices.Concat(rule.Parts[:i], rule.Parts[i+1:])...)...)
			for hour, slot := range slots {
				if here[slot] > 0 && busyAmong(elsewhere, slots[max(0, hour-rule.Length):hour]) > 0 {
					n++
				}
			}
		}
		return n
	case constraint.HardestFirst:
		for i, easier := range rule.Events {
			for j, harder := range rule.Events {
				for _, a := range o.timetable[easier] {
					n += countIf(o.timetable[harder], func(b model.Meeting) bool {
						earlierThatDay := day.First <= a.Start && a.Start < b.Start && b.Start < day.First+day.Length
						return rule.Ranks[i] < rule.Ranks[j] && earlierThatDay
					})
				}
			}
		}
		return n
	}
	panic("the oracle does not know the kind " + kind)
}

func (o oracle) eventDeviations(kind model.Kind, rule *model.Rule) []int {
	// Each of these meetings keeps only the resource in the rule's role.
	var meetings []model.Meeting
	for _, event := range rule.Events {
		role := slices.IndexFunc(o.Events[event].Roles, func(r model.Role) bool { return r.Name == rule.Role })
		for _, m := range o.timetable[event] {
			if rule.Role != "" {
				m.Resources = m.Resources[role : role+1]
			}
			meetings = append(meetings, m)
		}
	}
	hours := func(test func(model.Meeting) bool) []int {
		sum := 0
		for _, m := range meetings {
			if test(m) {
				sum += m.Length
			}
		}
		return []int{sum}
	}
	untimed := func(m model.Meeting) bool { return m.Start == model.None }
	switch kind {
	case constraint.AssignTime:
		return hours(untimed)
	case constraint.Moved:
		isFixedSplit := o.Events[rule.Events[0]].Pattern != nil
		return []int{countIf(rule.Groups, func(former model.Group) bool {
			return slices.ContainsFunc(former.Slots, func(slot int) bool {
				return !slices.ContainsFunc(meetings, func(m model.Meeting) bool {
					return slices.Contains(slotRange(m.Start, m.Length), slot) && (!isFixedSplit || m.Length == len(former.Slots))
				})
			})
		})}
	case constraint.AssignResource:
		return hours(func(m model.Meeting) bool { return m.Resources[0] == model.None })
	case constraint.PreferResources:
		return hours(func(m model.Meeting) bool {
			return m.Resources[0] != model.None && !slices.Contains(rule.Resources, m.Resources[0])
		})
	case constraint.PreferTimes:
		return hours(func(m model.Meeting) bool {
			return !untimed(m) && !slices.Contains(rule.Slots, m.Start) && (rule.Length == 0 || rule.Length == m.Length)
		})
	case constraint.SplitEvents:
		misfits := countIf(meetings, func(m model.Meeting) bool { return beyond(m.Length, rule.Lengths) > 0 })
		return []int{misfits + beyond(len(meetings), rule.Limits)}
	case constraint.DistributeSplitEvents:
		return []int{beyond(countIf(meetings, func(m model.Meeting) bool { return m.Length == rule.Length }), rule.Limits)}
	case constraint.AvoidSplitAssignments:
		used := map[int]bool{model.None: true}
		for _, m := range meetings {
			used[m.Resources[0]] = true
		}
		return []int{max(0, len(used)-1-max(1, rule.Limits.Max))}
	case constraint.SpreadEvents:
		var list []int
		for _, group := range rule.Groups {
			starts := countIf(meetings, func(m model.Meeting) bool { return slices.Contains(group.Slots, m.Start) })
			list = append(list, beyond(starts, group.Limits))
		}
		return list
	case constraint.LinkEvents:
		events := make([]int, o.Slots())
		for _, event := range rule.Events {
			for slot, lessons := range o.running(event) {
				events[slot] += min(lessons, 1)
			}
		}
		return []int{countIf(events, func(n int) bool { return 0 < n && n < len(rule.Events) })}
	case constraint.OrderEvents:
		if slices.ContainsFunc(meetings, untimed) {
			return nil
		}
		end := 0
		start := o.Slots()
		for _, m := range o.timetable[rule.Events[0]] {
			end = max(end, m.Start+m.Length)
		}
		for _, m := range o.timetable[rule.Events[1]] {
			start = min(start, m.Start)
		}
		return []int{beyond(start-end, rule.Limits)}
	}
	panic("the oracle does not know the kind " + kind)
}
