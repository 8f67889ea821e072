package core

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"pstt-script/core/internal/random"
)

func everyNeighbourhood() []Neighbourhood {
	var mix []Neighbourhood
	for _, kind := range NeighbourhoodKinds() {
		mix = append(mix, Neighbourhood{Name: kind.Name, Weight: 1, Directed: 0.3, AlsoSoft: kind.Name == "swap", Size: 3})
	}
	return mix
}

func everyMethod() []Method {
	return []Method{
		Anneal(Cooling{Replicas: 4}), Anneal(Cooling{Hot: 5, Cold: 0.01}),
		Descend(), LateAcceptance(50), Tabu(20, 3), Iterate(2, 50), Construct(), Pack(), Fit(false), Fit(true),
	}
}

func searchOf(method Method, mix []Neighbourhood, evaluations int64) *Search {
	return &Search{Method: method, Mix: mix, Evaluations: evaluations, Share: 1, AdaptMix: true, AdaptWeights: true}
}

func improved(t *testing.T, s *Search, r *Run, start *Solution) *Solution {
	t.Helper()
	result, err := s.Improve(r, start)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestSearchesStayInsideTheDomainsAndPriceRightly(t *testing.T) {
	forAllSchools(t, 150, func(t *rapid.T, school *School, rng *random.Stream) {
		method := rapid.SampledFrom(everyMethod()).Draw(t, "method")
		r := endless(school, int64(rng.Below(1000)))
		start := r.RandomSolution()
		result, err := searchOf(method, everyNeighbourhood(), 1500).Improve(r, start)
		if err != nil {
			t.Fatal(err)
		}
		for _, s := range []*Solution{result, r.Best()} {
			if err := school.problem.CheckDomains(s.alleles); err != nil {
				t.Fatalf("%s: %v", method.name, err)
			}
			w := s.workspace()
			checkAgainstOracle(t, w, s.timetable())
			if priceOf(w) != s.priced() {
				t.Fatalf("%s: got the price %v, want %v", method.name, s.priced(), priceOf(w))
			}
		}
	})
}

func TestEachMethodImprovesARandomTimetable(t *testing.T) {
	school := open(t, "t4")
	for _, method := range everyMethod() {
		r := endless(school, 1)
		start := r.RandomSolution()
		result := improved(t, searchOf(method, everyNeighbourhood(), 30_000), r, start)
		if result.Cost().Penalty > start.Cost().Penalty/3 {
			t.Errorf("%s: got %v from %v", method.name, result.Cost(), start.Cost())
		}
	}
}

func TestEachNeighbourhoodFindsImprovementsAlone(t *testing.T) {
	schools := fixtures(t)
	for _, n := range everyNeighbourhood() {
		var successes int64
		for _, school := range schools {
			for seed := range int64(5) {
				r := endless(school, seed)
				improved(t, searchOf(Descend(), []Neighbourhood{n}, 500), r, r.RandomSolution())
				successes += r.climbers[r.counter(movesOf(n))].Successes
			}
		}
		if successes == 0 {
			t.Errorf("%s never lowered a cost", n.Name)
		}
	}
}

func TestASearchAsAClimberKeepsToItsLevelAndCanBeUndone(t *testing.T) {
	for name, school := range fixtures(t) {
		level := school.AllLevels()[len(school.AllLevels())/4]
		for _, method := range everyMethod() {
			r := endless(school, 2)
			start := r.RandomSolution()
			w := r.Edit(start)
			if _, err := w.Climb(searchOf(method, everyNeighbourhood(), 0).Climber(), level); err != nil {
				t.Fatal(err)
			}
			for i := range school.problem.Genes {
				same := start.alleles.SameGene(w.eval.Alleles(), school.problem, &school.problem.Genes[i])
				if !same && !slices.Contains(level.level.Genes, int32(i)) {
					t.Errorf("%s on %s changed %s, which is outside %s", method.name, name, school.genes[i].Name(), level.Name())
				}
			}
			w.Undo()
			if !w.Solution().Equal(start) {
				t.Errorf("%s on %s could not be undone", method.name, name)
			}
		}
	}
}

func TestASearchSpendsExactlyItsBudget(t *testing.T) {
	school := open(t, "t5")
	generation := int64(movesPerMeeting * len(school.problem.Meetings))
	for _, c := range []struct {
		budget      Budget
		evaluations int64
		share       float64
		low, high   int64
	}{
		{Budget{Evaluations: 5000}, 0, 1, 5000, 5000},
		{Budget{Evaluations: 5000}, 1234, 1, 1235, 1235},
		{Budget{Evaluations: 1000}, 1234, 1, 1000, 1000},
		{Budget{Evaluations: 20_000}, 0, 0.5, 10_000, 10_600},
		{Budget{Generations: 2}, 0, 1, 2*generation + 1, 2*generation + 1},
		{Budget{Generations: 4}, 0, 0.5, 2*generation + 1, 2*generation + 1},
	} {
		r := NewRun(school, RunOptions{Budget: c.budget, Threads: 4})
		s := searchOf(Anneal(Cooling{Replicas: 4}), everyNeighbourhood(), c.evaluations)
		s.Share = c.share
		improved(t, s, r, r.RandomSolution())
		if got := r.Finish().End.Evaluations; got < c.low || got > c.high {
			t.Errorf("%+v: got %d evaluations", c, got)
		}
	}
}

func TestReplicasShareOnlyABudgetThatIsLongForTheSchool(t *testing.T) {
	school := fixture(t, "tiny.json")
	// The successes of each neighbourhood tell one course of a search from another.
	course := func(replicas int, evaluations int64) string {
		r := endless(school, 1)
		annealing := searchOf(Anneal(Cooling{Replicas: replicas}), everyNeighbourhood(), evaluations)
		result := improved(t, annealing, r, r.RandomSolution())
		checkAgainstOracle(t, result.workspace(), result.timetable())
		return fmt.Sprint(r.climbers)
	}
	const short, long = 5000, 100_000
	if course(4, short) != course(1, short) {
		t.Error("a short budget was shared")
	}
	if shared := course(4, long); shared == course(1, long) || shared != course(4, long) {
		t.Error("a long budget was not shared, or not in the same way twice")
	}
}

func TestThreadsShareOneRunAndItsBest(t *testing.T) {
	r := NewRun(open(t, "t5"), RunOptions{Budget: Budget{Seconds: 0.2}, Threads: 3})
	start := r.RandomSolution()
	improved(t, searchOf(Anneal(Cooling{Replicas: 4}), everyNeighbourhood(), 0), r, start)
	best := r.Finish().Best
	if len(r.stack) != 4 || start.Cost().Less(best.Cost()) || priceOf(best.workspace()) != best.price {
		t.Errorf("got %d threads and the best %v, which prices to %v", len(r.stack)-1, best.Cost(), priceOf(best.workspace()))
	}
}

func TestConstructionFindsFreeRoomsByMatching(t *testing.T) {
	school := fixture(t, "everything.xml")
	for seed := range int64(10) {
		r := endless(school, seed)
		built := improved(t, searchOf(Construct(), nil, 0), r, r.RandomSolution())
		for _, v := range built.Violations() {
			if v.Type == "AssignTime" || v.Type == "AvoidClashes/room" {
				t.Errorf("seed %d: got %s", seed, fmt.Sprint(v))
			}
		}
	}
}

// fullSchool has so many sections, instructors and rooms, each of which is busy in all 20 slots.
func fullSchool(t *testing.T, size int, rng *random.Stream) *School {
	t.Helper()
	var people, lessons []string
	instructors, rooms := make([]int, size), make([]int, size)
	for i := range size {
		people = append(people, fmt.Sprintf(`{"name": "%d"}`, i))
		instructors[i] = i
		rooms[i] = i
	}
	for slot := range 20 {
		random.Shuffle(rng, instructors)
		random.Shuffle(rng, rooms)
		for i := range size {
			lessons = append(lessons, fmt.Sprintf(
				`{"name": "%d-%d", "section": "%d", "instructor": "%d", "room": "%d", "meetings": [1]}`,
				slot, i, i, instructors[i], rooms[i]))
		}
	}
	school, err := ReadSchool("full.json", fmt.Appendf(nil,
		`{"format": "pstt-instance/1", "days": 4, "hours": 5,
		"sections": [%s], "instructors": [%[1]s], "course_sections": [%s]}`,
		strings.Join(people, ","), strings.Join(lessons, ",")))
	if err != nil {
		t.Fatal(err)
	}
	return school
}

func TestPackingFillsASchoolWithoutASpareHourAndEndsThere(t *testing.T) {
	const budget = 5_000_000
	for seed := range int64(3) {
		r := endless(fullSchool(t, 7, random.New(uint64(seed))), seed)
		packed := improved(t, searchOf(Pack(), nil, budget), r, r.RandomSolution())
		if cost := packed.Cost(); cost.Hard != 0 || r.evaluations >= budget {
			t.Errorf("seed %d: got %v after %d evaluations", seed, cost, r.evaluations)
		}
	}
}

func TestPackingKeepsMeetingsOnDistinctDaysAndEndsAllClashes(t *testing.T) {
	r := endless(open(t, "t5"), 1)
	packed := improved(t, searchOf(Pack(), nil, 1_000_000), r, r.RandomSolution())
	if err := r.school.problem.CheckDomains(packed.alleles); err != nil {
		t.Fatal(err)
	}
	for _, v := range packed.Violations() {
		if strings.HasPrefix(v.Type, "EC") {
			t.Errorf("got %v", v)
		}
	}
}

func TestKempeChainsCopeWithMeetingsThatRunIntoTheNextDay(t *testing.T) {
	mix := []Neighbourhood{{Name: "kempe", Weight: 1}, {Name: "wide_kempe", Weight: 1}}
	for seed := range uint64(1000) {
		rng := random.New(seed)
		m := randomModel(rng, modelShape{events: 6, rules: 2, resources: 1})
		school := schoolOfModel(t, m, anyTimetable(rng, schoolOfModel(t, m, nil)))
		r := endless(school, int64(seed))
		result := improved(t, searchOf(Anneal(Cooling{Hot: 100, Cold: 100}), mix, 100), r, r.start)
		if err := school.problem.CheckDomains(result.alleles); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
}
