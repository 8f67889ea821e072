package constraint

import (
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// This file hands rules to the search that keeps them true itself. A kind that is not here still works
// with that search, which then counts it in the workspace.

func (p *unavailablePoint) Demand(d *eval.Demands, weight eval.Cost) bool {
	if weight.Hard == 0 {
		return false
	}
	if d.Closed[p.track] == nil {
		d.Closed[p.track] = make([]uint64, len(p.hours))
	}
	for day, hours := range p.hours {
		d.Closed[p.track][day] |= hours
	}
	return true
}

func (p *meetingPoint) Demand(d *eval.Demands, weight eval.Cost) bool {
	for _, s := range p.events {
		for meeting := s.first; meeting < s.end; meeting++ {
			d.Meetings = append(d.Meetings, eval.MeetingDemand{
				Meeting: meeting, Role: s.role, Room: s.room, Measure: p.measure, Weight: weight.Times(p.rule.Weight),
			})
		}
	}
	return true
}

// earlierFirst is a measure for two meetings of one event.
type earlierFirst struct{ model.PairMeasure }

func (m earlierFirst) Pair(a, b model.Place) int {
	if comesBefore(b, a) {
		return m.PairMeasure.Pair(b, a)
	}
	return m.PairMeasure.Pair(a, b)
}

func (p *pairPoint) Demand(d *eval.Demands, weight eval.Cost) bool {
	if p.rule.Role != "" || p.rule.Shape.Family != "" {
		return false
	}
	for i := range p.couples {
		c := &p.couples[i]
		demand := eval.PairDemand{Measure: p.measure, Weight: weight.Times(p.weight)}
		if c.alone() {
			demand.Measure = earlierFirst{p.measure}
		}
		for demand.First = c.first.first; demand.First < c.first.end; demand.First++ {
			for demand.Second = c.firstPartner(demand.First); demand.Second < c.second.end; demand.Second++ {
				d.Pairs = append(d.Pairs, demand)
			}
		}
	}
	return true
}

func (p *slotsPoint) Demand(d *eval.Demands, weight eval.Cost) bool {
	hasMinimum := slices.ContainsFunc(p.Groups, func(g model.Group) bool { return g.Limits.Min > 0 })
	if weight.Hard == 0 || p.measure != nil || hasMinimum || !p.WithinDays {
		return false
	}
	d.Crowds = append(d.Crowds, eval.CrowdDemand{Meetings: p.meetings, GroupSet: p.GroupSet})
	return true
}

func (p *buildingPoint) Demand(d *eval.Demands, weight eval.Cost) bool {
	if weight.Hard == 0 {
		return false
	}
	travel := eval.TravelDemand{
		Resource: int32(p.rule.Resource), Daily: p.rule.Limits.Max, Weekly: p.rule.Lengths.Max, Gap: p.rule.Length,
	}
	for _, s := range p.events {
		for meeting := s.first; meeting < s.end; meeting++ {
			visit := eval.MeetingDemand{Meeting: meeting, Role: s.role, Room: s.room, Measure: p.rule.Shape.Meeting}
			travel.Visits = append(travel.Visits, visit)
		}
	}
	d.Travels = append(d.Travels, travel)
	return true
}
