package eval

import (
	"cmp"
	"fmt"
	"slices"

	"pstt-script/core/internal/model"
)

// makeGenes lays out the chromosome.
func (p *Problem) makeGenes(l *Limits, include model.Timetable) error {
	school := p.School
	if include != nil {
		include = l.canonical(include)
	}
	groups := l.linkedEvents(include)
	p.sortByHierarchy(groups)
	p.LoadScale, p.LoadSlack = loadScale(school)
	p.baseLoads = make([]int64, len(school.Resources))
	p.Tracks = make([]Track, len(school.Resources))
	p.GeneOf = make([]int32, len(school.Events))
	p.Genes = make([]Gene, len(groups))
	domains := newDomainMaker(l, include)
	for i, events := range groups {
		g := &p.Genes[i]
		g.Events = events
		g.First = int32(len(p.Meetings))
		for _, event := range events {
			p.GeneOf[event] = int32(i)
			p.addRoles(int32(i), event, domains)
		}
		for _, starts := range domains.fill(g) {
			p.Meetings = append(p.Meetings, Meeting{Gene: int32(i), Choice: int32(p.choices), starts: starts})
			p.choices += len(g.Roles)
		}
		g.End = int32(len(p.Meetings))
		if len(p.Meetings)+p.choices > maxMeetings {
			return fmt.Errorf("the school is too large: it has more than %d meetings and choices", maxMeetings)
		}
	}
	if include != nil {
		included := p.allelesOf(include)
		p.Included = &included
	}
	return nil
}

func (p *Problem) addRoles(gene int32, event int, domains *domainMaker) {
	g := &p.Genes[gene]
	e := &p.School.Events[event]
	for i, role := range e.Roles {
		load := int64(role.Workload) * p.LoadScale
		if role.Resource != model.None {
			p.baseLoads[role.Resource] += load
			track := &p.Tracks[role.Resource]
			if len(track.Genes) == 0 || track.Genes[len(track.Genes)-1] != gene {
				track.Genes = append(track.Genes, gene)
				g.Resources = append(g.Resources, int32(role.Resource))
			}
			continue
		}
		open := domains.openRole(event, i)
		open.share = load / int64(e.Duration)
		g.hasOptions = g.hasOptions || open.Optional
		g.Roles = append(g.Roles, open)
		for _, resource := range open.Candidates {
			if resource != model.None {
				p.Tracks[resource].Choosers = appendOnce(p.Tracks[resource].Choosers, gene)
			}
		}
	}
}

// appendOnce adds an item to a list that is built in order.
func appendOnce(list []int32, item int32) []int32 {
	if len(list) > 0 && list[len(list)-1] == item {
		return list
	}
	return append(list, item)
}

// loadScale returns a common multiple of the durations, so that workloads are exact. If they have
// no small one, it returns a large scale and the slack of a thousandth that XHSTT's evaluator allows.
func loadScale(school *model.School) (scale, slack int64) {
	const limit = 1 << 31
	scale = 1
	for _, e := range school.Events {
		if !slices.ContainsFunc(e.Roles, func(r model.Role) bool { return r.Resource == model.None }) {
			continue
		}
		scale *= int64(e.Duration) / gcd(scale, int64(e.Duration))
		if scale > limit {
			return limit, limit / 1000
		}
	}
	return scale, 0
}

// linkedEvents partitions the events into those that move as one.
func (l *Limits) linkedEvents(include model.Timetable) [][]int {
	events := l.p.School.Events
	leader := make([]int, len(events))
	fixedAt := make([]int, len(events))
	for i, e := range events {
		leader[i] = i
		fixedAt[i] = e.Time
	}
	find := func(e int) int {
		for leader[e] != e {
			leader[e] = leader[leader[e]]
			e = leader[e]
		}
		return e
	}
	coincide := func(a, b int) bool {
		if events[a].Duration != events[b].Duration || events[a].Pattern != nil || events[b].Pattern != nil {
			return false
		}
		fixedApart := fixedAt[a] != fixedAt[b] && min(fixedAt[a], fixedAt[b]) != model.None
		includedApart := include != nil && !slices.EqualFunc(include[a], include[b], sameTime)
		return !fixedApart && !includedApart
	}
	for _, link := range l.links {
		for _, event := range link {
			if a, b := find(link[0]), find(event); coincide(a, b) {
				leader[max(a, b)] = min(a, b)
				fixedAt[min(a, b)] = max(fixedAt[a], fixedAt[b])
			}
		}
	}
	groups := make([][]int, len(events))
	for event := range events {
		groups[find(event)] = append(groups[find(event)], event)
	}
	return slices.DeleteFunc(groups, func(group []int) bool { return group == nil })
}

func sameTime(a, b model.Meeting) bool { return a.Start == b.Start && a.Length == b.Length }

// sortByHierarchy orders genes as the thesis's chromosome does, so that each level of the first
// family is one stretch of it.
func (p *Problem) sortByHierarchy(groups [][]int) {
	rank := hierarchyRanks(p.School)
	key := func(events []int) int {
		for _, role := range p.School.Events[events[0]].Roles {
			if role.Resource != model.None && p.School.Resources[role.Resource].Family == 0 {
				return rank[role.Resource]
			}
		}
		return len(rank)
	}
	slices.SortStableFunc(groups, func(a, b []int) int { return cmp.Compare(key(a), key(b)) })
}

// canonical rewrites a timetable, at no change of cost, in the form that genes hold: meetings in
// order, and single hours where no rule can tell the difference.
func (l *Limits) canonical(timetable model.Timetable) model.Timetable {
	result := slices.Clone(timetable)
	keepsSplit := l.keepsSplit()
	for event, meetings := range timetable {
		e := &l.p.School.Events[event]
		if e.Pattern != nil {
			continue
		}
		if !keepsSplit[event] {
			meetings = singleHours(meetings)
		}
		result[event] = inOrder(meetings)
	}
	return result
}

// keepsSplit marks the events whose split matters, and those linked to them: cutting only some of
// a link's events into single hours would break it.
func (l *Limits) keepsSplit() []bool {
	keeps := make([]bool, len(l.events))
	for event := range keeps {
		keeps[event] = l.events[event].readsSplit || l.p.School.Events[event].Time != model.None
	}
	for _, group := range l.linkedEvents(nil) {
		if slices.ContainsFunc(group, func(event int) bool { return keeps[event] }) {
			for _, event := range group {
				keeps[event] = true
			}
		}
	}
	return keeps
}

func inOrder(meetings []model.Meeting) []model.Meeting {
	return slices.SortedStableFunc(slices.Values(meetings), func(a, b model.Meeting) int {
		return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.Length, b.Length))
	})
}

func singleHours(meetings []model.Meeting) []model.Meeting {
	var hours []model.Meeting
	for _, m := range meetings {
		for i := range m.Length {
			hour := model.Meeting{Start: m.Start, Length: 1, Resources: m.Resources}
			if m.Start != model.None {
				hour.Start += i
			}
			hours = append(hours, hour)
		}
	}
	return hours
}
