package core

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/random"
)

func workspaceWith(p *eval.Problem, a eval.Alleles) *eval.Workspace {
	w := eval.NewWorkspace(p)
	w.Become(a)
	return w
}

func TestClimbersTakeTheSameCourseWithAndWithoutTables(t *testing.T) {
	forAllSchools(t, 400, func(t *rapid.T, school *School, rng *random.Stream) {
		options := eval.Options{NoTables: true}
		if included := school.problem.Included; included != nil {
			options.Include = school.problem.Timetable(*included)
		}
		plain, err := eval.Compile(school.model, constraint.Kinds, options)
		if err != nil {
			t.Fatal(err)
		}
		if !plain.SameLayout(school.problem) {
			return
		}
		start := plain.RandomAlleles(rng)
		got, want := workspaceWith(school.problem, start), workspaceWith(plain, start)
		for typ, kind := range school.model.Types {
			genes := want.Blamed(nil, plain.Whole, typ)
			if blamed := got.Blamed(nil, got.Whole, typ); !slices.Equal(blamed, genes) {
				t.Fatalf("%s: got the blamed genes %v, want %v", kind.Name, blamed, genes)
			}
			seed := rng.Uint64()
			gotStream, wantStream := random.New(seed), random.New(seed)
			got.ImproveAll(gotStream, genes, typ)
			for _, gene := range genes {
				want.Improve(wantStream, gene, typ)
			}
			if !got.Alleles().Equal(want.Alleles()) || got.Cost() != want.Cost() || *gotStream != *wantStream {
				t.Fatalf("%s: got %v at a cost of %v, want %v at %v, and as many draws",
					kind.Name, got.Alleles(), got.Cost(), want.Alleles(), want.Cost())
			}
		}
	})
}

func TestASlideIsPricedAndCountedAsAMove(t *testing.T) {
	forAllSchools(t, 100, func(t *rapid.T, school *School, rng *random.Stream) {
		p := school.problem
		start := p.RandomAlleles(rng)
		got, want := workspaceWith(p, start), workspaceWith(p, start)
		for range 5 * len(p.Meetings) {
			meeting := int32(rng.Below(len(p.Meetings)))
			at := want.Placement(meeting)
			if at.Start == eval.NoTime {
				continue
			}
			day := at.Start.Day()
			starts := p.Domain(meeting, at.Length).Days[day] & eval.Fitting(eval.Span(0, p.Hours[day]), int(at.Length))
			if starts>>at.Start.Hour()&1 == 0 {
				continue
			}
			hour := rng.Bit(starts)
			got.Slide(meeting, hour)
			want.Move(meeting, eval.At(day, hour))
			if got.Mark() != want.Mark() || got.Effort.Total() != want.Effort.Total() {
				t.Fatalf("got %+v for an effort of %d, want %+v for %d",
					got.Mark(), got.Effort.Total(), want.Mark(), want.Effort.Total())
			}
		}
	})
}
