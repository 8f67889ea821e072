package core

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// checkMean allows 4.5 standard errors of a count whose variance is at most its mean.
func checkMean(t *testing.T, what string, sum, trials int, want float64) {
	t.Helper()
	variance := want
	if want <= 1 {
		variance = want * (1 - want)
	}
	if got := float64(sum) / float64(trials); math.Abs(got-want) > 4.5*math.Sqrt(variance/float64(trials)) {
		t.Errorf("%s: got %.4f, want %.4f", what, got, want)
	}
}

func checkShare(t *testing.T, what string, trials int, want float64, happens func(trial int) bool) {
	t.Helper()
	checkMean(t, what, countIf(slotRange(0, trials), happens), trials, want)
}

const gridGenes = 48

// gridUnit numbers a gene's unit of a tier in gridSchool, and says how many there are.
func gridUnit(tier string, gene int) (unit, units int) {
	if tier == "instructor" {
		return gene % 6, 6
	}
	size := map[string]int{"": 1, "section": 2, "division": 4, "grade": 8, "branch": 16}[tier]
	return gene / size, gridGenes / size
}

// gridSchool has three branches that halve at each tier down to the genes, and six instructors
// across them. Its only rules are on clashes, and that every lesson has a time.
func gridSchool(t *testing.T) *School {
	m := &model.School{
		Families: []model.Family{
			{Tiers: []string{"branch", "grade", "division", "section"}}, {Tiers: []string{"instructor"}},
		},
		Types: []model.Type{
			{Name: "EC1", Kind: constraint.AvoidClashes, Weight: 1},
			{Name: "EC2", Kind: constraint.AvoidClashes, Family: 1, Weight: 1},
			{Name: "AssignTime", Kind: constraint.AssignTime, Hard: true, Weight: 1},
		},
	}
	for range 16 {
		addDay(m, 64)
	}
	for i := range 30 {
		r := model.Resource{Name: fmt.Sprint("R", i), Family: i / 24}
		if r.Family == 0 {
			r.Path = []string{fmt.Sprint(i / 8), fmt.Sprint(i / 4 % 2), fmt.Sprint(i / 2 % 2)}
		}
		m.Resources = append(m.Resources, r)
		m.Rules = append(m.Rules, model.Rule{Type: r.Family, Weight: 1, Resource: i})
	}
	for i := range gridGenes {
		roles := []model.Role{{Resource: i / 2}, {Family: 1, Resource: 24 + i%6}}
		m.Events = append(m.Events, model.Event{Name: fmt.Sprint("E", i), Duration: 1, Time: model.None, Roles: roles})
		m.Rules = append(m.Rules, model.Rule{Type: 2, Weight: 1, Resource: model.None, Events: []int{i}})
	}
	return schoolOfModel(t, m, nil)
}

// gridSolution gives each gene an hour of its own on a day. If asked, two genes of a tier's last unit clash.
func gridSolution(r *Run, day int, clashing bool, tier string) *Solution {
	alleles := r.school.problem.RandomAlleles(r.rng)
	for gene := range alleles.Placements {
		alleles.Placements[gene].Start = eval.At(day, gene)
	}
	if other := gridGenes - 2; clashing {
		if tier == "instructor" {
			other = gridGenes - 7
		}
		alleles.Placements[other] = alleles.Placements[gridGenes-1]
	}
	return r.unpriced(alleles)
}

// tierInName reads an operator's unit from its name, as Tables 7.1 and 7.2 have it.
func tierInName(name string) string {
	words := strings.Split(strings.ToLower(name), "_")
	switch unit := words[len(words)-2]; unit {
	case "coursesection":
		return ""
	case "i":
		return "instructor"
	default:
		return unit
	}
}

func TestEachMutationTouchesItsUnitsAtItsRate(t *testing.T) {
	const trials, redrawnElsewhere = 6000, 1 - 1.0/1024
	school := gridSchool(t)
	if len(Mutations()) != 16 {
		t.Errorf("got %d mutations, want 16", len(Mutations()))
	}
	for _, m := range Mutations() {
		t.Run(m.Name, func(t *testing.T) {
			r := endless(school, 1)
			tier := tierInName(m.Name)
			choice, _, _ := strings.Cut(m.Name, "_")
			parent := gridSolution(r, 0, true, tier)
			original := parent.alleles.Clone()
			changes := make([]int, gridGenes)
			for range trials {
				child, err := m.Apply(r, parent)
				if err != nil {
					t.Fatal(err)
				}
				touched := map[int]bool{}
				for gene, at := range child.alleles.Placements {
					if unit, _ := gridUnit(tier, gene); at != original.Placements[gene] {
						changes[gene]++
						touched[unit] = true
					}
				}
				if len(touched) > 1 && (choice == "RAND" || choice == "VD") {
					t.Fatalf("touched the units %v, want one", touched)
				}
			}
			if !parent.alleles.Equal(original) {
				t.Error("the parent changed")
			}
			_, units := gridUnit(tier, 0)
			n := float64(units)
			byUnit := make([]int, units)
			for gene, count := range changes {
				unit, _ := gridUnit(tier, gene)
				byUnit[unit] += count
				if count == 0 {
					t.Errorf("gene %d never changed", gene)
				}
			}
			// A rate of 1/L changes one gene of a chosen unit on average.
			for unit, count := range byUnit {
				chosen := 1 / n
				switch {
				case choice == "ALL":
					if got := float64(count) / trials; math.Abs(got-1) > 0.06 {
						t.Errorf("got %.3f changes in unit %d, want 1", got, unit)
					}
					continue
				case choice == "VD" && unit == units-1:
					chosen = (2*n - 1) / (n * n)
				case choice == "VD":
					chosen = (n - 1) / (n * n)
				}
				if got, want := float64(count)/trials, chosen*redrawnElsewhere; math.Abs(got-want) > 4.5*math.Sqrt(2*want/trials) {
					t.Errorf("got %.4f changes in unit %d, want %.4f", got, unit, want)
				}
			}
		})
	}
}

func TestAMutationsRateCanBeSet(t *testing.T) {
	r := endless(gridSchool(t), 1)
	m := Mutations()[0]
	m.Rate = 0.25
	parent := r.RandomSolution()
	changes := 0
	for range 500 {
		child, _ := m.Apply(r, parent)
		distance, _ := child.Distance(parent)
		changes += distance
	}
	checkMean(t, "changed genes", changes, 500, 12)
}

func TestEachCrossoverTradesWholeUnitsAtItsCuts(t *testing.T) {
	const trials = 4000
	school := gridSchool(t)
	if len(Crossovers()) != 14 {
		t.Errorf("got %d crossovers, want 14", len(Crossovers()))
	}
	for _, c := range Crossovers() {
		t.Run(c.Name, func(t *testing.T) {
			r := endless(school, 1)
			tier := tierInName(c.Name)
			_, units := gridUnit(tier, 0)
			a := gridSolution(r, 0, false, tier)
			b := gridSolution(r, 1, true, tier)
			cutsAt := make([]int, units)
			trades := make([]int, units)
			wantCuts := map[string]int{"1PTX": 1, "2PTX": 2}[c.Name[strings.LastIndex(c.Name, "_")+1:]]
			for range trials {
				traded := tradedUnits(t, r, &c, a, b, tier)
				cuts := 0
				for unit := range traded {
					if traded[unit] {
						trades[unit]++
					}
					if unit > 0 && traded[unit] != traded[unit-1] {
						cutsAt[unit]++
						cuts++
					}
				}
				if wantCuts > 0 && (cuts != wantCuts || traded[0]) {
					t.Fatalf("traded %v, want %d cuts", traded, wantCuts)
				}
			}
			points := float64(units - 1)
			violated := 1
			if tier == "" {
				violated = 2
			}
			for unit := 1; unit < units; unit++ {
				want := float64(wantCuts) / points
				switch directed := strings.HasPrefix(c.Name, "VD_"); {
				case wantCuts == 0:
					want = 0.5
					checkMean(t, fmt.Sprint("trades of unit ", unit), trades[unit], trials, 0.5)
				case directed && unit >= units-violated:
					want = (2*points - float64(violated)) / (points * points)
				case directed:
					want = (points - float64(violated)) / (points * points)
				}
				checkMean(t, fmt.Sprint("cuts before unit ", unit), cutsAt[unit], trials, want)
			}
		})
	}
}

// tradedUnits crosses two parents, and checks that the children share out whole units between them.
func tradedUnits(t *testing.T, r *Run, c *Crossover, a, b *Solution, tier string) []bool {
	first, second, err := c.Apply(r, a, b)
	if err != nil {
		t.Fatal(err)
	}
	var traded []bool
	for gene, at := range first.alleles.Placements {
		unit, _ := gridUnit(tier, gene)
		want := [2]eval.Placement{a.alleles.Placements[gene], b.alleles.Placements[gene]}
		if unit == len(traded) {
			traded = append(traded, at != want[0])
		}
		if traded[unit] {
			want[0], want[1] = want[1], want[0]
		}
		if got := [2]eval.Placement{at, second.alleles.Placements[gene]}; got != want {
			t.Fatalf("gene %d of unit %d: got %v, want %v", gene, unit, got, want)
		}
	}
	return traded
}

func TestOperatorsNameATierThatTheSchoolLacks(t *testing.T) {
	r := endless(fixture(t, "split.xml"), 1)
	s := r.RandomSolution()
	_, mutating := (&Mutation{Tier: "branch", Units: AllUnits}).Apply(r, s)
	_, _, crossing := (&Crossover{Tier: "branch", Cut: Uniform}).Apply(r, s, s)
	for _, err := range []error{mutating, crossing} {
		if err == nil || !strings.Contains(err.Error(), "has no branch levels") {
			t.Errorf("got %v, want the tier named", err)
		}
	}
}

type solutionList []*Solution

func (l solutionList) Len() int           { return len(l) }
func (l solutionList) At(i int) *Solution { return l[i] }

func withPenalties(penalties ...int64) (population solutionList) {
	for _, penalty := range penalties {
		population = append(population, &Solution{price: price{penalty: penalty * eval.WeightScale}})
	}
	return population
}

func TestSelectionsHaveTheirStatedChances(t *testing.T) {
	const trials = 40_000
	r := endless(fixture(t, "tiny.json"), 1)
	// The fitnesses are 1/2, 1/8, 1 and 1/4.
	p := withPenalties(1, 7, 0, 3)
	equal := withPenalties(2, 2, 2, 2)
	for name, c := range map[string]struct {
		pick   func() int
		shares []float64
	}{
		"tournament of 1":  {func() int { return r.Tournament(p, 1) }, []float64{1, 1, 1, 1}},
		"tournament of 2":  {func() int { return r.Tournament(p, 2) }, []float64{5, 1, 7, 3}},
		"tournament of 3":  {func() int { return r.Tournament(p, 3) }, []float64{19, 1, 37, 7}},
		"rank, bias 1":     {func() int { return r.Rank(p, 1) }, []float64{1, 1, 1, 1}},
		"rank, bias 1.5":   {func() int { return r.Rank(p, 1.5) }, []float64{7, 3, 9, 5}},
		"rank, bias 2":     {func() int { return r.Rank(p, 2) }, []float64{2, 0, 3, 1}},
		"rank of equals":   {func() int { return r.Rank(equal, 2) }, []float64{1, 1, 1, 1}},
		"rank of one":      {func() int { return r.Rank(p[:1], 2) }, []float64{1}},
		"proportionate":    {func() int { return r.Proportionate(p, false) }, []float64{4, 1, 8, 2}},
		"scaled":           {func() int { return r.Proportionate(p, true) }, []float64{3, 0, 7, 1}},
		"scaled of equals": {func() int { return r.Proportionate(equal, true) }, []float64{1, 1, 1, 1}},
	} {
		r.rng = endless(r.school, 1).rng
		picks := make([]int, len(c.shares))
		total := 0.0
		for range trials {
			picks[c.pick()]++
		}
		for _, share := range c.shares {
			total += share
		}
		for i, share := range c.shares {
			checkMean(t, fmt.Sprint(name, ", member ", i), picks[i], trials, share/total)
		}
	}
}

func TestTheFittestComeBestFirstAndEarlierOnTies(t *testing.T) {
	for n, want := range map[int][]int{0: {}, 2: {1, 3}, 3: {1, 3, 2}, 9: {1, 3, 2, 0}} {
		if got := Fittest(withPenalties(5, 1, 2, 1), n); !slices.Equal(got, want) {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}
