package core

import (
	"slices"

	"pstt-script/core/internal/eval"
)

// Distance is the number of genes whose alleles differ between two solutions of one school.
func (s *Solution) Distance(other *Solution) (int, error) {
	p := s.school.problem
	if !s.comparable(other) {
		return 0, errOtherSchool("solution", other.school, s.school)
	}
	distance := 0
	for i := range p.Genes {
		if !s.alleles.SameGene(other.alleles, p, &p.Genes[i]) {
			distance++
		}
	}
	return distance, nil
}

// MeetingDistance is the number of meetings of one solution for which the other has none of the same
// start, length and resources. Meetings of one gene stand in for each other, and so do those of genes
// that have the same resources and rules. If the solutions are split differently, the one with more
// meetings counts.
func (s *Solution) MeetingDistance(other *Solution) (int, error) {
	sameEvents := func(a, b eval.Gene) bool { return slices.Equal(a.Events, b.Events) }
	p, q := s.school.problem, other.school.problem
	if p != q && (s.school.fileDigest != other.school.fileDigest || !slices.EqualFunc(p.Genes, q.Genes, sameEvents)) {
		return 0, errOtherSchool("solution", other.school, s.school)
	}
	own := s.sortedMeetings()
	var others []uint64
	if s.school.digest == other.school.digest {
		others = other.sortedMeetings()
	} else {
		// Other rules make other genes alike, so both are read under this school's.
		others = other.meetingKeys(s.school.twins())
	}
	return max(len(own), len(others)) - common(own, others), nil
}

// sortedMeetings is meetingKeys, remembered since a population compares each member with all others.
func (s *Solution) sortedMeetings() []uint64 {
	if known := s.keys.Load(); known != nil {
		return *known
	}
	keys := s.meetingKeys(s.school.twins())
	s.keys.Store(&keys)
	return keys
}

// meetingKeys returns a number for each meeting, sorted. Meetings that stand in for each other have the same.
func (s *Solution) meetingKeys(twins []int32) []uint64 {
	p := s.school.problem
	keys := make([]uint64, 0, len(p.Meetings))
	for meeting, at := range s.alleles.Placements {
		if at.Length > 0 {
			keys = append(keys, s.meetingKey(twins[p.Meetings[meeting].Gene], int32(meeting)))
		}
	}
	slices.Sort(keys)
	return keys
}

// meetingKey has the class in its upper 24 bits, which keeps the keys of a timetable nearly sorted, and a
// hash of the rest below.
func (s *Solution) meetingKey(class, meeting int32) uint64 {
	const odd = 0x9E3779B97F4A7C15
	at := s.alleles.Placements[meeting]
	hash := (uint64(uint16(at.Start))<<16 | uint64(at.Length)) * odd
	for _, resource := range s.alleles.ChoicesAt(s.school.problem, meeting) {
		hash = (hash ^ hash>>29 + uint64(uint32(resource))) * odd
	}
	return uint64(class)<<40 | hash>>24
}

// common counts the items that two sorted lists share.
func common(a, b []uint64) int {
	shared := 0
	for i, j := 0, 0; i < len(a) && j < len(b); {
		// The compiler turns these into arithmetic, since no CPU could predict the branches.
		x, y := a[i], b[j]
		if x == y {
			shared++
		}
		if x <= y {
			i++
		}
		if y <= x {
			j++
		}
	}
	return shared
}

// Differences lists those of some genes whose meetings are not the same in another solution. The
// order of a gene's meetings does not matter.
func (s *Solution) Differences(other *Solution, genes []*Gene) ([]*Gene, error) {
	var differing []*Gene
	var own, others []uint64
	var err error
	for _, gene := range genes {
		own, err = s.keysOfGene(own[:0], gene)
		if err != nil {
			return nil, err
		}
		others, err = other.keysOfGene(others[:0], gene)
		if err != nil {
			return nil, err
		}
		if !slices.Equal(own, others) {
			differing = append(differing, gene)
		}
	}
	return differing, nil
}

func (s *Solution) keysOfGene(keys []uint64, gene *Gene) ([]uint64, error) {
	g, err := s.geneFor(gene)
	if err != nil {
		return nil, err
	}
	for meeting := g.First; meeting < g.End; meeting++ {
		if s.alleles.Placements[meeting].Length > 0 {
			keys = append(keys, s.meetingKey(0, meeting))
		}
	}
	slices.Sort(keys)
	return keys, nil
}
