package core

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/format/pstt"
	"pstt-script/core/internal/random"
)

// schoolWithGaps draws a thesis school whose week may or may not fit a sketch.
func schoolWithGaps(t failer, rng *random.Stream) *School {
	in := pstt.Instance{Format: pstt.InstanceFormat, Days: rng.Between(3, 9), Hours: rng.Between(7, 17)}
	for range rng.Below(3) {
		in.Breaks = append(in.Breaks, rng.Between(3, in.Hours-1))
	}
	// The first three hours of each day stay open, so that every meeting has a time.
	excluded := func() (slots []int) {
		for range rng.Below(2 * in.Days) {
			slots = append(slots, rng.Below(in.Days)*in.Hours+rng.Between(3, in.Hours-1))
		}
		return slices.Compact(slices.Sorted(slices.Values(slots)))
	}
	in.Breaks = slices.Compact(slices.Sorted(slices.Values(in.Breaks)))
	people := rng.Between(2, 4)
	for i := range people {
		limits := pstt.Limits{Min: rng.Below(3), Max: new(rng.Between(3, 8))}
		section := pstt.Section{Name: fmt.Sprint("S", i), Branch: fmt.Sprint("B", i%2), Excluded: excluded()}
		section.DailyHours = limits
		in.Sections = append(in.Sections, section)
		in.Instructors = append(in.Instructors, pstt.Instructor{Name: fmt.Sprint("I", i), Excluded: excluded()})
	}
	for i := range rng.Between(2, 4*people) {
		section := rng.Below(people)
		course := pstt.CourseSection{
			Name: fmt.Sprint("C", i), Section: fmt.Sprint("S", section), Instructor: fmt.Sprint("I", rng.Below(people)),
		}
		for range rng.Between(1, in.Days) {
			course.Meetings = append(course.Meetings, rng.Between(1, 3))
		}
		if rng.Chance(0.2) {
			course.Room = "Lab"
		}
		if rng.Chance(0.02) {
			course.WithSections = []string{fmt.Sprint("S", (section+1)%people)}
		}
		in.CourseSections = append(in.CourseSections, course)
	}
	school, err := ReadSchool("gaps", in.Marshal())
	if err != nil {
		t.Fatalf("%v", err)
	}
	return school
}

func TestPassesOnASketchAreThoseOfThePlainClimbers(t *testing.T) {
	skipped, followed := 0, 0
	forAll(t, 300, func(t *rapid.T) {
		rng := random.New(rapid.Uint64().Draw(t, "seed"))
		school := schoolWithGaps(t, rng)
		p := school.problem
		plain, err := eval.Compile(school.model, constraint.Kinds, eval.Options{NoTables: true})
		if err != nil {
			t.Fatal(err)
		}
		start := p.RandomAlleles(rng)
		got, want := workspaceWith(p, start), workspaceWith(plain, start)
		for range 100 {
			typ, level := rng.Below(len(school.model.Types)), rng.Below(len(p.Levels))*rng.Below(2)
			if rng.Coin() {
				typ = school.typeIndex[random.Pick(rng, []string{"S_MINGAP", "I_MINGAP"})]
			}
			genes := want.Blamed(nil, plain.Levels[level], typ)
			if blamed := got.Blamed(nil, p.Levels[level], typ); !slices.Equal(blamed, genes) {
				t.Fatalf("got the blamed genes %v, want %v", blamed, genes)
			}
			random.Shuffle(rng, genes)
			gotMark, wantMark := got.Mark(), want.Mark()
			gotStream, wantStream := *rng, *rng
			onlyGains := rng.Coin()
			if onlyGains {
				got.ImproveUnlessFutile(&gotStream, genes, typ)
			} else {
				got.ImproveAll(&gotStream, genes, typ)
			}
			want.ImproveAll(&wantStream, genes, typ)
			if gotStream != wantStream {
				t.Fatal("the passes drew different numbers")
			}
			rise := want.Cost().Minus(wantMark.Cost())
			futile := rise.Hard > 0 && plain.Penalty(rise) >= 0
			switch changed := len(got.Changes(gotMark)) > 0; {
			case got.Alleles().Equal(want.Alleles()) && got.Cost() == want.Cost():
				followed += len(got.Changes(gotMark))
			case onlyGains && futile && !changed:
				skipped++
			default:
				t.Fatalf("got %v at a cost of %v, want %v at %v", got.Alleles(), got.Cost(), want.Alleles(), want.Cost())
			}
			if plain.Penalty(rise) >= 0 {
				got.Undo(gotMark)
				want.Undo(wantMark)
			}
			got.Keep()
			want.Keep()
		}
	})
	if skipped == 0 || followed == 0 {
		t.Errorf("got %d passes that were skipped and %d changes, want some of each", skipped, followed)
	}
}

func TestSkippingFutilePassesChangesNoRun(t *testing.T) {
	// A decision can read how much a step has cost, so with one no pass is skipped.
	watched := &VDHC{Accept: func(s *Step) (bool, error) { return s.Delta < 0, nil }}
	forAll(t, 100, func(t *rapid.T) {
		rng := random.New(rapid.Uint64().Draw(t, "seed"))
		school := schoolWithGaps(t, rng)
		if rng.Coin() {
			weights := map[string]float64{random.Pick(rng, []string{"soft", "EC2", "S_MINGAP"}): 2}
			weighted, err := school.WithWeights(weights)
			must(err)
			school = weighted
		}
		options := RunOptions{Seed: int64(rng.Below(1000)), Budget: Budget{Evaluations: 300}}
		evolve := func(v *VDHC, options RunOptions) Outcome {
			r := NewRun(school, options)
			for s := r.RandomSolution(); !r.Done(); {
				mutant, err := Mutations()[0].Apply(r, s)
				must(err)
				s, err = v.Improve(r, mutant)
				must(err)
			}
			return r.Finish()
		}
		want := evolve(watched, options)
		options.Verify = rng.Chance(0.1)
		got := evolve(&VDHC{}, options)
		if !got.Best.Equal(want.Best) || !slices.Equal(got.Climbers, want.Climbers) || len(got.Trace) != len(want.Trace) {
			t.Fatalf("got %v after %v, want %v after %v", got.Best.Cost(), got.Climbers, want.Best.Cost(), want.Climbers)
		}
	})
}
