package core

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"pstt-script/core/internal/random"
)

// twinSchool has three lessons of one class and teacher. The third has a room, so it is not like the others.
const twinSchool = `{"format": "pstt-instance/1", "name": "twins", "days": 2, "hours": 3,
	"sections": [{"name": "S"}], "instructors": [{"name": "I"}], "course_sections": [
	{"name": "a", "section": "S", "instructor": "I", "meetings": [1]},
	{"name": "b", "section": "S", "instructor": "I", "meetings": [1]},
	{"name": "c", "section": "S", "instructor": "I", "meetings": [1], "room": "lab"}]}`

func TestTheDistanceByMeetingsIsZeroOnlyBetweenTimetablesThatExchangeTwins(t *testing.T) {
	school, err := ReadSchool("twins.json", []byte(twinSchool))
	if err != nil {
		t.Fatal(err)
	}
	at := func(a, b, c int) *Solution {
		const file = `{"format": "pstt-timetable/1", "instance": "twins", "starts": {"a": [%d], "b": [%d], "c": [%d]}}`
		read, err := school.ReadSolutions("timetable.json", fmt.Appendf(nil, file, a, b, c))
		if err != nil {
			t.Fatal(err)
		}
		return read[0]
	}
	for want, other := range []*Solution{at(1, 0, 2), at(1, 4, 2), at(2, 1, 0), at(3, 4, 5)} {
		if got, err := at(0, 1, 2).MeetingDistance(other); got != want || err != nil {
			t.Errorf("to %s: got %d, want %d: %v", other.Compact(), got, want, err)
		}
	}
}

func TestExchangingTwinsChangesNoCost(t *testing.T) {
	forAllSchools(t, 300, func(t *rapid.T, school *School, rng *random.Stream) {
		p := school.problem
		twins := school.twins()
		s := endless(school, int64(rng.Below(1000))).RandomSolution()
		for gene, class := range twins {
			a, b := &p.Genes[gene], &p.Genes[slices.Index(twins, class)]
			if a == b || a.End-a.First != b.End-b.First {
				continue
			}
			traded := s.alleles.Clone()
			copy(traded.Placements[a.First:a.End], s.alleles.Placements[b.First:b.End])
			copy(traded.Placements[b.First:b.End], s.alleles.Placements[a.First:a.End])
			copy(traded.ChoicesOf(p, a), s.alleles.ChoicesOf(p, b))
			copy(traded.ChoicesOf(p, b), s.alleles.ChoicesOf(p, a))
			other := endless(school, 1).unpriced(traded)
			if distance, err := s.MeetingDistance(other); distance != 0 || err != nil || s.Cost() != other.Cost() {
				t.Fatalf("got the distance %d, and the costs %v and %v: %v", distance, s.Cost(), other.Cost(), err)
			}
		}
	})
}
