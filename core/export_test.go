package core

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"pstt-script/testdata/needs"
)

var unexportable = []string{"I_MAXLOC", "I_TRAVEL", "ES2", "S_MAXDIV"}

// countsByType leaves out the number that tells an export's constraints of one type apart.
func countsByType(s *Solution) map[string]int64 {
	counts := map[string]int64{}
	for _, v := range s.Violations() {
		if name, _, _ := strings.Cut(v.Constraint, " ("); !slices.Contains(unexportable, name) {
			counts[name] += v.Count
		}
	}
	return counts
}

func exported(t *testing.T, s *Solution) ([]byte, *School) {
	t.Helper()
	archive, _, err := s.School().Export(s)
	if err != nil {
		t.Fatal(err)
	}
	school, err := ReadSchool("export.xml", archive)
	if err != nil {
		t.Fatal(err)
	}
	return archive, school
}

// The peers confirm our counts on both sides, and ours are compared with each other.
func TestAnExportCountsEachExpressedTypeAsItsSchoolDoes(t *testing.T) {
	check := newPeerCheck(t)
	seen := map[string]bool{}
	paths := []string{"../testdata/schools/tiny.json"}
	for _, name := range []string{"t1", "t3", "t6", "t8", "extras"} {
		paths = append(paths, needs.Shared(t, "schools/"+name+".json"))
	}
	for _, path := range paths {
		r := endless(open(t, path), 1)
		for _, steps := range []int{0, 0, 300} {
			original := climbed(t, r, r.RandomSolution(), steps)
			archive, school := exported(t, original)
			stored, err := school.OwnSolutions()
			if err != nil {
				t.Fatal(err)
			}
			check.addEncoded(path, path, original)
			check.add(path+" exported", "", archive, stored...)
			want := countsByType(original)
			if got := countsByType(stored[0]); !maps.Equal(got, want) {
				t.Errorf("%s: got %v, want %v", path, got, want)
			}
			for name := range want {
				seen[name] = true
			}
		}
	}
	check.compare()
	if len(seen) != 15-len(unexportable) {
		t.Errorf("only these types were violated: %v", seen)
	}
}

func TestAnExportHasTheDomainsOfItsSchool(t *testing.T) {
	school := fixture(t, "tiny.json")
	_, export := exported(t, endless(school, 1).RandomSolution())
	starts := func(s *School, draws int) map[[2]string]bool {
		found := map[[2]string]bool{}
		r := endless(s, 1)
		for range draws {
			for i, meetings := range r.RandomSolution().timetable() {
				course, _, _ := strings.Cut(s.model.Events[i].Name, " #")
				for _, meeting := range meetings {
					day, hour := s.model.Locate(meeting.Start)
					time := s.model.SlotNames[meeting.Start]
					if s == school {
						time = fmt.Sprintf("D%dH%d", day+1, hour+1)
					}
					// ES1 keeps one meeting off the day of its preset twin, and an export counts ES1 instead.
					if course != "Physics 10-A" || day > 0 || meeting.Length == 2 {
						found[[2]string{course, time}] = true
					}
				}
			}
		}
		return found
	}
	if got, want := starts(export, 500), starts(school, 500); !maps.Equal(got, want) {
		t.Errorf("got the starts %v, want %v", got, want)
	}
}

func TestAnExportNamesWhatItLeavesOut(t *testing.T) {
	archive, omitted, err := fixture(t, "tiny.json").Export(nil)
	if err != nil || len(omitted) != len(unexportable) {
		t.Fatalf("got %q, %v, want a sentence for each of %v", omitted, err, unexportable)
	}
	for i, name := range unexportable {
		if !strings.HasPrefix(omitted[i], name+" is left out") || !bytes.Contains(archive, []byte(name+" is left out")) {
			t.Errorf("%s is not named in %q and in the remarks", name, omitted[i])
		}
	}
}
