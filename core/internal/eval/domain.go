package eval

import (
	"encoding/binary"
	"slices"

	"pstt-script/core/internal/model"
)

// A domainMaker turns limits into the domains of genes. Where the limits leave no allele, it drops
// some of them; their rules are then counted like any other.
type domainMaker struct {
	*Limits
	include model.Timetable
	// Equal domains are shared, which keeps them in the cache.
	starts   map[string]*Starts
	splits   map[string][][]int16
	families map[int][]int
}

func newDomainMaker(l *Limits, include model.Timetable) *domainMaker {
	d := &domainMaker{
		Limits: l, include: include,
		starts: map[string]*Starts{}, splits: map[string][][]int16{}, families: map[int][]int{},
	}
	for i, r := range l.p.School.Resources {
		d.families[r.Family] = append(d.families[r.Family], i)
	}
	return d
}

// fill sets a gene's splits and starts, and returns the own domain, or nil, of each of its meetings.
func (d *domainMaker) fill(g *Gene) []*Starts {
	school := d.p.School
	first := &school.Events[g.Events[0]]
	if pattern := first.Pattern; pattern != nil {
		g.DistinctDays = true
		g.Fixed = !slices.Contains(pattern.Presets, model.None)
		g.Splits = [][]int16{make([]int16, len(pattern.Lengths))}
		own := make([]*Starts, len(pattern.Lengths))
		for i, length := range pattern.Lengths {
			g.Splits[0][i] = int16(length)
			own[i] = d.shared(pattern.Starts(school, i))
		}
		return own
	}

	fixedAt := model.None
	var timeNeed need
	for _, event := range g.Events {
		fixedAt = max(fixedAt, school.Events[event].Time)
		timeNeed = timeNeed.plus(d.events[event].time)
	}
	g.Fixed = fixedAt != model.None
	conflict := d.dearestConflict(g.Resources)
	for _, role := range g.Roles {
		// A role that must be filled takes its resource along.
		if role.Required {
			conflict = max(conflict, role.conflict)
		}
	}
	g.Optional = !g.Fixed && timeNeed.yieldsTo(conflict)
	g.GivesWay = g.Optional && !timeNeed.required
	g.MayWait = g.Optional
	g.hasOptions = g.hasOptions || g.Optional
	if g.Fixed {
		g.Splits = [][]int16{{int16(first.Duration)}}
	} else {
		g.Splits = d.splitsOf(g)
	}
	var included []model.Meeting
	if d.include != nil {
		included = d.include[g.Events[0]]
		g.Splits = withSplitOf(g.Splits, included)
	}

	capacity := 0
	for _, split := range g.Splits {
		capacity = max(capacity, len(split))
		for _, length := range split {
			g.byLength = append(g.byLength, make([]*Starts, max(0, int(length)+1-len(g.byLength)))...)
			if g.byLength[length] == nil {
				g.byLength[length] = d.startsOf(g, int(length), fixedAt, included)
			}
		}
	}
	return make([]*Starts, capacity)
}

func (d *domainMaker) startsOf(g *Gene, length, fixedAt int, included []model.Meeting) *Starts {
	var extra []int
	for _, m := range included {
		if m.Length == length && m.Start != model.None {
			extra = append(extra, m.Start)
		}
	}
	if fixedAt != model.None {
		return d.shared(d.p.Masks(append(extra, fixedAt)))
	}
	days := d.p.Masks(extra)
	for _, keep := range []strictness{keepAll, keepStarts, keepDays, keepWeek} {
		if allowed := d.allowedStarts(g, length, keep); anyBit(allowed) {
			for day := range days {
				days[day] |= allowed[day]
			}
			break
		}
	}
	return d.shared(days)
}

// A strictness says which limits on starts hold; each includes those before it.
type strictness int

const (
	keepWeek   strictness = iota // the meeting ends within the week
	keepDays                     // and within its day
	keepStarts                   // and starts where its events may
	keepAll                      // and its resources are available
)

func (d *domainMaker) allowedStarts(g *Gene, length int, keep strictness) []uint64 {
	school := d.p.School
	days := make([]uint64, len(school.Days))
	for i, day := range school.Days {
		if keep == keepWeek {
			days[i] = Span(0, max(0, min(day.Length, school.Slots()-length-day.First+1)))
			continue
		}
		free := Span(0, day.Length)
		for _, resource := range g.Resources {
			if unavailable := d.unavailable[resource]; keep == keepAll && unavailable != nil {
				free &^= unavailable[i]
			}
		}
		days[i] = Fitting(free, length)
		for _, event := range g.Events {
			for _, limit := range d.events[event].starts {
				if keep >= keepStarts && (limit.length == 0 || limit.length == length) {
					days[i] &= limit.days[i]
				}
			}
		}
	}
	return days
}

func anyBit(masks []uint64) bool {
	return slices.ContainsFunc(masks, func(mask uint64) bool { return mask != 0 })
}

func (d *domainMaker) shared(days []uint64) *Starts {
	key := make([]byte, 0, 8*len(days))
	for _, mask := range days {
		key = binary.LittleEndian.AppendUint64(key, mask)
	}
	if d.starts[string(key)] == nil {
		d.starts[string(key)] = newStarts(days)
	}
	return d.starts[string(key)]
}

// openRole returns an open role with its domain.
func (d *domainMaker) openRole(event, index int) Role {
	role := d.p.School.Events[event].Roles[index]
	limits := &d.events[event]
	resources, limited := limits.candidates[role.Name]
	if !limited {
		resources = d.families[role.Family]
	}
	var domain []int32
	for _, r := range resources {
		if d.p.School.Resources[r].Family == role.Family {
			domain = append(domain, int32(r))
		}
	}
	needed := limits.roles[role.Name]
	open := Role{Event: event, Index: index, Required: needed.required, conflict: d.dearestConflict(domain)}
	open.Optional = needed.yieldsTo(open.conflict)
	open.Wanted = needed.wanted && len(domain) > 0
	if len(domain) == 0 || open.Optional {
		domain = append(domain, model.None)
	}
	if d.include != nil {
		for _, m := range d.include[event] {
			if m.Resources[index] != model.None {
				domain = append(domain, int32(m.Resources[index]))
			}
		}
	}
	slices.Sort(domain)
	open.Candidates = slices.Compact(domain)
	open.Sole = len(open.Candidates) == 1 || open.Wanted && open.Optional && len(open.Candidates) == 2
	return open
}
