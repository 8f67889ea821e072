package eval

import "pstt-script/core/internal/model"

// Demands are the rules of a problem, sorted by their form, for a search that keeps them true itself.
// Clashes are left out, and so are the rules that only ask for a time, a resource or a split.
type Demands struct {
	// Closed has, for each track that has any, a mask for each day of the hours that hard rules close to it.
	Closed [][]uint64
	// Sums is indexed by track, and is empty for a track that meetings may choose.
	Sums     [][]SumDemand
	Meetings []MeetingDemand
	Pairs    []PairDemand
	Crowds   []CrowdDemand
	Travels  []TravelDemand
	// Others are the hard rules of any other form.
	Others []OtherDemand
}

// A SumDemand is a rule on the days of a track. Its Weight leaves out that of the Total.
type SumDemand struct {
	DaySum
	Weight Cost
}

// A MeetingDemand is a rule on one meeting, whose room is in the open Role or, if that is model.None, is Room.
type MeetingDemand struct {
	Meeting    int32
	Role, Room int32
	Measure    model.MeetingMeasure
	Weight     Cost
}

// A PairDemand is a rule on two meetings that sees no rooms.
type PairDemand struct {
	First, Second int32
	Measure       model.PairMeasure
	Weight        Cost
}

// A CrowdDemand is a hard rule that lets at most so many of some meetings lie in each group, which is within a day.
type CrowdDemand struct {
	Meetings []int32
	*GroupSet
}

// A TravelDemand is a hard rule on the changes of building of a resource that must not clash.
type TravelDemand struct {
	Resource int32
	// Daily and Weekly are the most changes, and Gap is the fewest free hours for one.
	Daily, Weekly, Gap int
	// Visits has the resource's meetings. Their Measure numbers the building, and is 0 for none.
	Visits []MeetingDemand
}

// An OtherDemand is a point with the genes that can take part in it.
type OtherDemand struct {
	Point
	Genes []int32
}

// A Demander is a point that may have one of those forms.
type Demander interface {
	// Demand adds the point to the demands, given the weight of its type. It reports whether it could.
	Demand(d *Demands, weight Cost) bool
}

// Demands sorts the problem's rules.
func (p *Problem) Demands() *Demands {
	d := &Demands{Closed: make([][]uint64, len(p.Tracks)), Sums: make([][]SumDemand, len(p.Tracks))}
	choosers := make([][]int32, len(p.points))
	for track := range p.Tracks {
		for _, id := range p.Tracks[track].points {
			choosers[id] = append(choosers[id], p.Tracks[track].Choosers...)
		}
	}
	for id := range p.points {
		pt := &p.points[id]
		weight := p.weights[pt.typ]
		if pt.plain || weight == (Cost{}) || p.School.Rules[pt.rule].Weight == 0 {
			continue
		}
		if demander, ok := pt.Point.(Demander); ok && demander.Demand(d, weight) {
			continue
		}
		if pt.sum != nil && choosers[id] == nil {
			d.Sums[pt.track] = append(d.Sums[pt.track], SumDemand{*pt.sum, weight})
		} else if weight.Hard > 0 {
			d.Others = append(d.Others, OtherDemand{pt.Point, append(choosers[id], pt.genes...)})
		}
	}
	return d
}
