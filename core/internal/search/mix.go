package search

import (
	"math"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

// MostNeighbourhoods is the size of the largest mix.
const MostNeighbourhoods = 64

// A Tally counts the moves of a neighbourhood that were tried, and those that lowered the energy.
type Tally struct{ Attempts, Successes int64 }

type option struct {
	Neighbourhood
	Tally
	// meetings are those that it applies to.
	meetings []int32
	share    float64
	// effort and reward are recent.
	effort int
	reward float64
}

func (o *option) credit(change int64) {
	if change < 0 {
		o.Successes++
		o.reward++
	} else if change == 0 {
		o.reward += neutralReward
	}
}

// A mix draws neighbourhoods and the meetings that their moves begin at.
type mix struct {
	options []option
	// wheel lists options in proportion to their shares.
	wheel [1 << 10]uint8
	last  *option
	// suspects are the meetings of the genes that took part in violations when they were last listed.
	suspects     []int32
	softSuspects bool
}

// prepare reports whether any neighbourhood applies. One that applies to few meetings is drawn less often.
func (m *mix) prepare(s *State, neighbourhoods []Neighbourhood) bool {
	for _, n := range neighbourhoods {
		o := option{Neighbourhood: n}
		for _, meeting := range s.movable {
			if n.Applies(s.GeneAt(meeting)) {
				o.meetings = append(o.meetings, meeting)
			}
		}
		o.Weight = float64(o.Weight*float64(len(o.meetings))) / float64(max(1, len(s.movable)))
		o.share = o.Weight
		m.options = append(m.options, o)
	}
	return m.fillWheel()
}

func (m *mix) fillWheel() bool {
	total := 0.0
	for _, o := range m.options {
		total += o.share
	}
	filled, sum := 0, 0.0
	for i, o := range m.options {
		sum += o.share
		if o.share > 0 {
			for end := int(math.Round(sum / total * float64(len(m.wheel)))); filled < end; filled++ {
				m.wheel[filled] = uint8(i)
			}
		}
	}
	return total > 0
}

// draw cuts one random number into a neighbourhood, a used meeting, and whether to take a suspect instead.
func (m *mix) draw(s *State) (*option, int32) {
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
	o.Attempts++
	return o, meeting
}

func (m *mix) listSuspects(s *State, level *eval.Level) {
	m.suspects, m.softSuspects = m.suspects[:0], s.Cost().Hard == 0
	wantsSuspects := func(o option) bool { return o.Directed > 0 && (o.AlsoSoft || !m.softSuspects) }
	if !slices.ContainsFunc(m.options, wantsSuspects) {
		return
	}
	for typ, t := range s.School.Types {
		if t.Hard == m.softSuspects {
			continue
		}
		s.candidates = s.Blamed(s.candidates[:0], level, typ)
		for _, gene := range s.candidates {
			for meeting := s.Genes[gene].First; meeting < s.Genes[gene].End; meeting++ {
				m.suspects = append(m.suspects, meeting)
			}
		}
	}
}

// adapt moves each neighbourhood's share towards its recent reward for its effort.
func (m *mix) adapt() {
	yield := func(o *option) float64 { return o.reward / float64(o.effort+1) }
	highest := 0.0
	for i := range m.options {
		highest = max(highest, yield(&m.options[i]))
	}
	for i := range m.options {
		o := &m.options[i]
		if highest > 0 {
			o.share = float64(o.Weight * (leastShare + yield(o)/highest))
		}
		o.effort, o.reward = int(float64(o.effort)*rewardMemory), float64(o.reward*rewardMemory)
	}
	m.fillWheel()
}
