package core

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

func freshWorkspace(w *eval.Workspace) *eval.Workspace {
	fresh := eval.NewWorkspace(w.Problem)
	fresh.Become(w.Alleles())
	return fresh
}

// checkAgainstOracle compares a workspace, rule by rule, with the oracle's counts of a timetable.
func checkAgainstOracle(t failer, w *eval.Workspace, timetable model.Timetable) []int {
	t.Helper()
	o := oracle{w.School, timetable}
	want := o.counts()
	got := make([]int, len(w.School.Rules))
	for _, v := range w.ViolatedRules() {
		got[v.Rule] = v.Count
	}
	for i, rule := range w.School.Rules {
		if got[i] != want[i] {
			t.Fatalf("got count %d, want %d for %+v on %v", got[i], want[i], rule, timetable)
		}
	}
	hard, soft, penalty := o.plainCost(want)
	if got, want := priceOf(w), (price{eval.Cost{Hard: hard, Soft: soft}, penalty}); got != want {
		t.Fatalf("got price %v, want %v on %v", got, want, timetable)
	}
	return want
}

func checkLedger(t failer, w *eval.Workspace, rng *random.Stream) {
	t.Helper()
	fresh := freshWorkspace(w)
	unasked := freshWorkspace(w)
	for typ, kind := range w.School.Types {
		// Blame goes first, while the ledger may be out of date.
		var blamed []int32
		for gene := range int32(len(w.Genes)) {
			want := unasked.Blame(gene, typ)
			if got := w.Blame(gene, typ); got != want {
				t.Fatalf("got blame %d, want %d for %s of gene %d", got, want, kind.Name, gene)
			}
			if want > 0 {
				blamed = append(blamed, gene)
			}
		}
		if got := w.Blamed(nil, w.Whole, typ); !slices.Equal(got, blamed) {
			t.Fatalf("got blamed genes %v, want %v for %s", got, blamed, kind.Name)
		}
		for range 8 {
			level := random.Pick(rng, w.Levels)
			if got, want := w.Violations(level, typ), fresh.Violations(level, typ); got != want {
				t.Fatalf("got %d violations, want %d of %s at %s", got, want, kind.Name, level.Name)
			}
		}
	}
}

// changeAtRandom makes one change inside the domains.
func changeAtRandom(w *eval.Workspace, rng *random.Stream) {
	meeting := int32(rng.Below(len(w.Meetings)))
	g := w.GeneAt(meeting)
	used := w.Placement(meeting).Length > 0
	switch what := rng.Below(10); {
	case what == 0:
		alleles := w.Alleles().Clone()
		w.DrawAllele(rng, alleles, g)
		w.Adopt(alleles)
	case what == 1 && !g.DistinctDays:
		w.Resplit(g, random.Pick(rng, g.Splits))
		for m := g.First; m < g.End; m++ {
			if w.Placement(m).Length > 0 && (g.Fixed || rng.Coin()) {
				w.Move(m, w.DrawStart(rng, m))
			}
		}
	case what == 2 && used && !g.DistinctDays && !g.Fixed:
		w.Move(meeting, eval.NoTime)
	case what <= 5 && len(g.Roles) > 0:
		role := rng.Below(len(g.Roles))
		w.Choose(meeting, role, random.Pick(rng, append([]int32{model.None}, g.Roles[role].Candidates...)))
	case what == 6 && len(w.School.Types) > 0:
		w.Improve(rng, w.Meetings[meeting].Gene, rng.Below(len(w.School.Types)))
	case used:
		w.Move(meeting, w.DrawStart(rng, meeting))
	}
}

func TestDeltaAndFullEvaluationAgreeWithTheOracleAfterAnyChanges(t *testing.T) {
	type kindAndCurve struct {
		model.Kind
		model.Curve
	}
	violated := map[kindAndCurve]bool{}
	forAllSchools(t, 1200, func(t *rapid.T, school *School, rng *random.Stream) {
		p := school.problem
		w := eval.NewWorkspace(p)
		w.Become(p.RandomAlleles(rng))
		type state struct {
			mark    eval.Mark
			alleles eval.Alleles
		}
		var marks []state
		mark := func() { marks = append(marks, state{w.Mark(), w.Alleles().Clone()}) }
		undo := func() {
			marks = marks[:1+rng.Below(len(marks))]
			w.Undo(marks[len(marks)-1].mark)
			if !w.Alleles().Equal(marks[len(marks)-1].alleles) {
				t.Fatal("Undo did not restore the timetable")
			}
		}
		mark()
		for step := 1; step <= 120; step++ {
			switch rng.Below(16) {
			case 0:
				mark()
			case 1:
				undo()
			case 2:
				w.Keep()
				marks = nil
				mark()
			case 3:
				rates := eval.Cost{Hard: int64(rng.Between(1, 3)), Soft: int64(rng.Below(2))}
				since := marks[len(marks)-1].mark
				cost := int64(freshWorkspace(w).Cost().Minus(since.Cost()).Weighed(rates))
				limit := random.Pick(rng, []int64{cost, cost - 1, cost / 2, cost + 1})
				if within := w.Within(since, rates, limit); within != (cost <= limit) {
					t.Fatalf("got %v for a cost of %d within %d", within, cost, limit)
				} else if !within {
					undo()
				}
			case 4:
				w.Violated(nil, random.Pick(rng, p.Levels))
			case 5:
				checkLedger(t, w, rng)
			default:
				changeAtRandom(w, rng)
			}
			if step%40 != 0 {
				continue
			}
			if err := p.CheckDomains(w.Alleles()); err != nil {
				t.Fatal(err)
			}
			if got, want := w.Cost(), freshWorkspace(w).Cost(); got != want {
				t.Fatalf("got %v by deltas, want %v", got, want)
			}
			counts := checkAgainstOracle(t, w, p.Timetable(w.Alleles()))
			checkLevels(t, w, counts)
			for i, rule := range p.School.Rules {
				if counts[i] > 0 {
					violated[kindAndCurve{p.School.Types[rule.Type].Kind, rule.Curve}] = true
				}
			}
		}
	})
	if testing.Short() {
		// Rapid then tries a fifth of the cases, which are too few to violate every kind with every curve.
		return
	}
	alwaysLinear := []model.Kind{
		constraint.MaxDivisions, constraint.MaxBranches, constraint.Travel, constraint.HardestFirst,
	}
	// The random schools have no buildings or virtual rooms. The tests of FET's reader hold these kinds to FET's costs.
	onlyFromFET := []model.Kind{constraint.BuildingChanges, constraint.DependentRole}
	for kind := range constraint.Kinds {
		if slices.Contains(onlyFromFET, kind) {
			continue
		}
		for curve := model.Linear; curve <= model.SumSteps && !t.Failed(); curve++ {
			if !violated[kindAndCurve{kind, curve}] && (curve == model.Linear || !slices.Contains(alwaysLinear, kind)) {
				t.Errorf("no case violated %s with curve %d", kind, curve)
			}
		}
	}
}

// checkLevels holds each level's count of a type to the rules of the resources under it.
func checkLevels(t failer, w *eval.Workspace, counts []int) {
	t.Helper()
	type entry struct {
		level *eval.Level
		typ   int
	}
	want := map[entry]int{}
	for i, rule := range w.School.Rules {
		want[entry{w.Whole, rule.Type}] += counts[i]
		if rule.Resource != model.None {
			for level := w.Tracks[rule.Resource].Level; level != nil && level != w.Whole; level = level.Parent {
				want[entry{level, rule.Type}] += counts[i]
			}
		}
	}
	for e, count := range want {
		if got := w.Violations(e.level, e.typ); got != count {
			t.Fatalf("got %d violations, want %d of %s at %s", got, count, w.School.Types[e.typ].Name, e.level.Name)
		}
	}
}

func TestAnyValidTimetableIsIncludedAtItsExactCost(t *testing.T) {
	forAllSchools(t, 800, func(t *rapid.T, school *School, rng *random.Stream) {
		timetable := anyTimetable(rng, school)
		p, err := eval.Compile(school.model, constraint.Kinds, eval.Options{Include: timetable, NoTables: rng.Coin()})
		if err != nil {
			t.Fatal(err)
		}
		if err := p.CheckDomains(*p.Included); err != nil {
			t.Fatal(err)
		}
		w := eval.NewWorkspace(p)
		w.Become(*p.Included)
		checkAgainstOracle(t, w, timetable)
		checkAgainstOracle(t, w, p.Timetable(*p.Included))
	})
}

func TestEveryViolationIsExplainedInASentence(t *testing.T) {
	malformed := regexp.MustCompile(`%!|^\s|\s$|  | ,|\s-\d|1073741824|\bone [a-z ]*(hour|lesson|meeting)s\b|^$`)
	forAllSchools(t, 600, func(t *rapid.T, school *School, rng *random.Stream) {
		solution, err := school.solutionOf(anyTimetable(rng, school))
		if err != nil {
			t.Fatal(err)
		}
		w := solution.workspace()
		for _, v := range w.ViolatedRules() {
			faults := v.Point.Explain(w)
			if len(faults) == 0 {
				t.Fatalf("nothing explains %+v", school.model.Rules[v.Rule])
			}
			for _, fault := range faults {
				outside := func(slot int) bool { return slot < 0 || slot >= school.model.Slots() }
				garbled := malformed.MatchString(fault.Sentence) || len(strings.Fields(fault.Sentence)) < 4
				if garbled || slices.ContainsFunc(fault.Slots, outside) {
					t.Fatalf("got %q at slots %v", fault.Sentence, fault.Slots)
				}
			}
		}
	})
}

func TestAClimbingMoveIsKeptOnlyIfItLowersTheGenesBlame(t *testing.T) {
	forAllSchools(t, 400, func(t *rapid.T, school *School, rng *random.Stream) {
		w := endless(school, int64(rng.Uint64())).RandomSolution().workspace()
		for typ, kind := range school.model.Types {
			for gene := range int32(len(school.genes)) {
				before := w.Blame(gene, typ)
				mark := w.Mark()
				blamed, improved := w.Improve(rng, gene, typ)
				after := w.Blame(gene, typ)
				changed := len(w.Changes(mark)) > 0
				if blamed != (before > 0) || improved != (after < before) || improved != changed {
					t.Fatalf("%s: the blame went from %d to %d, but got blamed %v, improved %v, changed %v",
						kind.Name, before, after, blamed, improved, changed)
				}
			}
		}
	})
}

func TestCompactAndEncodedTimetablesComeBackTheSame(t *testing.T) {
	forAllSchools(t, 300, func(t *rapid.T, school *School, rng *random.Stream) {
		solution, err := school.solutionOf(anyTimetable(rng, school))
		if err != nil {
			t.Fatal(err)
		}
		for _, s := range []*Solution{solution, endless(school, int64(rng.Uint64())).RandomSolution()} {
			decoded, err := school.ParseCompact(s.Compact())
			if err != nil || decoded.Compact() != s.Compact() || decoded.Cost() != s.Cost() {
				t.Fatalf("%s did not decode to itself: %v", s.Compact(), err)
			}
			if school.document == nil {
				continue
			}
			data, err := s.Encode("a test")
			if err != nil {
				t.Fatal(err)
			}
			read, err := school.ReadSolutions("encoded", data)
			if err != nil || len(read) != 1 || read[0].Compact() != s.Compact() || read[0].Cost() != s.Cost() {
				t.Fatalf("%s was not read back as itself: %v", s.Compact(), err)
			}
		}
	})
}

func TestNoOperatorLeavesTheDomainsAndNoClimbingLoopRaisesThePenalty(t *testing.T) {
	forAllSchools(t, 600, func(t *rapid.T, school *School, rng *random.Stream) {
		r := endless(school, int64(rng.Uint64()))
		a := r.RandomSolution()
		b := r.RandomSolution()
		if school.start != nil {
			a = r.Start()
		}
		check := func(name string, s *Solution, err error) *Solution {
			if err == nil {
				err = school.problem.CheckDomains(s.alleles)
			}
			if err != nil {
				t.Fatalf("%s: %v", name, err)
			}
			if got, want := s.priced(), priceOf(s.workspace()); got != want {
				t.Fatalf("%s: got price %v, want %v", name, got, want)
			}
			return s
		}
		has := func(tier string) bool { return tier == "" || slices.Contains(school.Tiers(), tier) }
		for _, m := range Mutations() {
			if has(m.Tier) {
				child, err := m.Apply(r, b)
				b = check(m.Name, child, err)
			}
		}
		for _, c := range Crossovers() {
			if has(c.Tier) {
				first, second, err := c.Apply(r, a, b)
				check(c.Name, first, err)
				b = check(c.Name, second, err)
			}
		}
		strategy := random.Pick(rng, []Strategy{RandomImprovement, FirstImprovement, BestImprovement})
		noWorse := func(name string, before, after *Solution, err error) {
			if check(name, after, err).priced().penalty > before.priced().penalty {
				t.Fatalf("%s raised %v to %v", name, before.Cost(), after.Cost())
			}
		}
		for _, typ := range school.Types() {
			climber := TypeClimber(typ.Name, strategy)
			w := r.Edit(a)
			_, err := w.Climb(climber, random.Pick(rng, school.AllLevels()))
			check(climber.Name, w.Solution(), err)
			repeated, err := (&Repeat{climber, 2}).Improve(r, a)
			noWorse(climber.Name, a, repeated, err)
		}
		for _, s := range []*Solution{a, b} {
			improved, err := (&VDHC{Strategy: strategy, MaxFailures: 10}).Improve(r, s)
			noWorse("VDHC", s, improved, err)
			checkAgainstOracle(t, improved.workspace(), improved.timetable())
		}
	})
}
