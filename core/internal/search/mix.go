package search

import (
	"math"
	"slices"

	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/random"
)

// MostNeighbourhoods is the size of the largest mix.
const MostNeighbourhoods = 64

type option struct {
	Neighbourhood
	Tally
	// meetings are those that it applies to.
	meetings []int32
	share    float64
}

// A Mix draws neighbourhoods, and the meetings of a scope that their moves begin at.
type Mix struct {
	Scope
	options []option
	// applies is true if some option has a share.
	applies bool
	// bulk is true while the options with a plan make their moves on a board.
	bulk bool
	// total is the sum of all shares, and single that of those on the wheel.
	total, single float64
	// wheel lists options in proportion to their shares.
	wheel [1 << 10]uint8
	last  *option
	// suspects are the meetings of the genes that took part in violations when they were last listed.
	suspects     []int32
	softSuspects bool
	// They are listed again when the state's clock reaches listAt.
	listAt int64
}

// NewMix gives each neighbourhood a share by its weight. One that applies to few meetings gets less.
func (s *State) NewMix(scope Scope, neighbourhoods []Neighbourhood) *Mix {
	m := &Mix{Scope: scope, options: make([]option, len(neighbourhoods))}
	for i, n := range neighbourhoods {
		o := &m.options[i]
		o.Neighbourhood = n
		for _, meeting := range scope.movable {
			if n.Applies(s.GeneAt(meeting)) {
				o.meetings = append(o.meetings, meeting)
			}
		}
		o.Weight = float64(o.Weight*float64(len(o.meetings))) / float64(max(1, len(scope.movable)))
		o.share = o.Weight
	}
	m.fillWheel()
	s.Effort.Add(effort.Meeting, len(m.wheel))
	s.Effort.Add(effort.Listing, len(neighbourhoods)*len(scope.movable))
	return m
}

// Shares lists the relative chance of each neighbourhood.
func (m *Mix) Shares() []float64 {
	shares := make([]float64, len(m.options))
	for i := range m.options {
		shares[i] = m.options[i].share
	}
	return shares
}

// SetShares sets those chances. A neighbourhood that applies to no meeting keeps a share of 0.
func (m *Mix) SetShares(shares []float64) {
	for i := range m.options {
		if o := &m.options[i]; len(o.meetings) > 0 {
			o.share = shares[i]
		}
	}
	m.fillWheel()
}

// TakeTally returns what a neighbourhood did since the last call.
func (m *Mix) TakeTally(neighbourhood int) Tally {
	o := &m.options[neighbourhood]
	tally := o.Tally
	o.Tally = Tally{}
	return tally
}

func (m *Mix) fillWheel() {
	m.total = 0
	m.single = 0
	for i := range m.options {
		m.total += m.options[i].share
		m.single += m.singleShare(i)
	}
	filled, sum := 0, 0.0
	for i := range m.options {
		if m.singleShare(i) == 0 {
			continue
		}
		sum += m.singleShare(i)
		for end := int(math.Round(sum / m.single * float64(len(m.wheel)))); filled < end; filled++ {
			m.wheel[filled] = uint8(i)
		}
	}
	m.applies = m.total > 0
}

// singleShare is the part of an option's share whose moves are made one at a time.
func (m *Mix) singleShare(i int) float64 {
	o := &m.options[i]
	switch {
	case !m.bulk || o.Plan == nil:
		return o.share
	case o.Plan.FixesSplits():
		return float64(shareOffBoard * o.share)
	default:
		return 0
	}
}

// HasPlan reports whether some of its moves can be made on a board, which pays only in long batches.
func (m *Mix) HasPlan() bool {
	return slices.ContainsFunc(m.options, func(o option) bool { return o.Plan != nil && o.share > 0 })
}

func (m *Mix) setBulk(bulk bool) {
	if bulk != m.bulk && slices.ContainsFunc(m.options, func(o option) bool { return o.Plan != nil }) {
		m.bulk = bulk
		m.fillWheel()
	}
}

// bulkMoves is how many of a batch's moves an option makes on a board, of those that are left.
func (m *Mix) bulkMoves(i, moves, left int) int {
	return min(left, int(math.Ceil((m.options[i].share-m.singleShare(i))/m.total*float64(moves))))
}

// draw cuts one random number into a neighbourhood, a used meeting, and whether to take a suspect instead.
func (m *Mix) draw(s *State) (*option, int32) {
	bits := s.rng.Uint64()
	o := &m.options[m.wheel[bits%uint64(len(m.wheel))]]
	meeting := o.meetings[(bits>>32)*uint64(len(o.meetings))>>32]
	if len(m.suspects) > 0 && float64(uint16(bits>>16)) < o.Directed*(1<<16) && (o.AlsoSoft || !m.softSuspects) {
		if suspect := random.Pick(s.rng, m.suspects); o.Applies(s.GeneAt(suspect)) {
			meeting = suspect
		}
	}
	for s.Placement(meeting).Length == 0 {
		g := s.GeneAt(meeting)
		meeting = g.First + int32(s.rng.Below(int(g.End-g.First)))
	}
	m.last = o
	o.Tried++
	return o, meeting
}

// watchSuspects lists the suspects again if that is due.
func (m *Mix) watchSuspects(s *State) {
	if s.clock < m.listAt {
		return
	}
	m.listAt = s.clock + suspectsEvery*int64(len(m.Level.Genes))
	m.suspects = m.suspects[:0]
	m.softSuspects = s.Cost().Hard == 0
	wantsSuspects := func(o option) bool { return o.Directed > 0 && (o.AlsoSoft || !m.softSuspects) }
	if !slices.ContainsFunc(m.options, wantsSuspects) {
		return
	}
	for typ, t := range s.School.Types {
		if t.Hard == m.softSuspects {
			continue
		}
		s.candidates = s.Blamed(s.candidates[:0], m.Level, typ)
		for _, gene := range s.candidates {
			for meeting := s.Genes[gene].First; meeting < s.Genes[gene].End; meeting++ {
				m.suspects = append(m.suspects, meeting)
			}
		}
	}
}

// ExpireSuspects tells all mixes that the workspace has been given another timetable.
func (s *State) ExpireSuspects() { s.clock += suspectsEvery * int64(len(s.Genes)) }
