package search

import (
	"slices"

	"pstt-script/core/internal/eval"
)

// oneHolder is what each meeting adds to an entry of State.holders, beside its number.
const oneHolder = 1 << 32

// enter adds a committed meeting to holders if sign is 1, and takes it out if it is -1.
func (s *State) enter(meeting int32, sign int64) {
	at, g := s.committed.Placements[meeting], s.GeneAt(meeting)
	if at.Start == eval.NoTime {
		if at.Length > 0 && sign > 0 {
			s.waiting = append(s.waiting, meeting)
		} else if at.Length > 0 {
			s.waiting[slices.Index(s.waiting, meeting)] = s.waiting[len(s.waiting)-1]
			s.waiting = s.waiting[:len(s.waiting)-1]
		}
		return
	}
	slot := s.SlotOf(at.Start)
	chosen := s.committed.Choices[s.Meetings[meeting].Choice:][:len(g.Roles)]
	for _, resources := range [2][]int32{g.Resources, chosen} {
		for _, resource := range resources {
			for i := 0; resource != none && i < int(at.Length); i++ {
				s.holders[int(resource)*s.slots+slot+i] += sign * (oneHolder + int64(meeting))
			}
		}
	}
}

// holder returns a committed meeting that has a resource at a time, or none.
func (s *State) holder(resource int32, t eval.Time) int32 {
	switch sum := s.holders[int(resource)*s.slots+s.firstSlot[t.Day()&63]+t.Hour()]; sum >> 32 {
	case 0:
		return none
	case 1:
		return int32(sum)
	default:
		return s.oneOfSeveral(resource, t)
	}
}

func (s *State) oneOfSeveral(resource int32, t eval.Time) int32 {
	found, n := none, 0
	track := &s.Tracks[resource]
	for list, genes := range [2][]int32{track.Genes, track.Choosers} {
		for _, gene := range genes {
			for meeting := s.Genes[gene].First; meeting < s.Genes[gene].End; meeting++ {
				at := s.committed.Placements[meeting]
				covers := at.Start != eval.NoTime && at.Start <= t && t < at.Start+eval.Time(at.Length)
				onlyMayChoose := list == 1
				if !covers || onlyMayChoose && s.roleOf(meeting, resource) < 0 {
					continue
				}
				n++
				if s.rng.Below(n) == 0 {
					found = meeting
				}
			}
		}
	}
	return found
}

// roleOf returns the role in which a meeting has chosen a resource, or -1.
func (s *State) roleOf(meeting, resource int32) int {
	for role := range s.GeneAt(meeting).Roles {
		if s.Choice(meeting, role) == resource {
			return role
		}
	}
	return -1
}
