package solve

import (
	"cmp"
	"fmt"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/core"
)

// A solution is a timetable with the memes that it carries, which are nil if it has none.
type solution struct {
	*core.Solution
	memes starlark.Value
	// school is the one whose genes it shows. It is nil for a solution that came from a store.
	school *School
}

var solutionClass bind.Class[solution]

// NewSolution wraps a timetable, or returns None for nil.
func NewSolution(s *core.Solution) starlark.Value { return (*School)(nil).solutionValue(s) }

func (s *School) solutionValue(timetable *core.Solution) starlark.Value {
	if timetable == nil {
		return starlark.None
	}
	return solutionClass.New(solution{Solution: timetable, school: s})
}

// child wraps what an operator made of the solution, with the same memes.
func (s solution) child(made *core.Solution) starlark.Value {
	return solutionClass.New(solution{made, s.memes, s.school})
}

func (s solution) memesOrNone() starlark.Value { return cmp.Or[starlark.Value](s.memes, starlark.None) }

func compareSolutions(op syntax.Token, a, b solution) bool {
	switch op {
	case syntax.EQL, syntax.NEQ:
		return a.Equal(b.Solution) == (op == syntax.EQL)
	case syntax.LT, syntax.GE:
		return a.Cost().Less(b.Cost()) == (op == syntax.LT)
	default:
		return b.Cost().Less(a.Cost()) == (op == syntax.GT)
	}
}

// costAttrs are the attributes of anything that has a cost.
func costAttrs[T any](cost func(T) core.Cost) []bind.Attr[T] {
	return []bind.Attr[T]{
		{
			Name: "hard",
			Doc:  "The sum of hard violations.",
			Get: func(v T) starlark.Value {
				return starlark.MakeInt64(cost(v).Hard)
			},
		},
		{
			Name: "soft",
			Doc:  "The sum of soft violations.",
			Get: func(v T) starlark.Value {
				return starlark.MakeInt64(cost(v).Soft)
			},
		},
		{
			Name: "penalty",
			Doc:  "The weighted sum of both, which searches steer by.",
			Get: func(v T) starlark.Value {
				return starlark.Float(cost(v).Penalty)
			},
		},
	}
}

func init() {
	solutionClass.Define(bind.Spec[solution]{
		Name: "solution",
		Doc: "A timetable. It never changes: operators return new ones. `<`, `min` and `sorted` compare hard and then " +
			"soft; `==` compares the timetables, as sets and dicts do. It is priced when its cost is first needed, which is " +
			"one evaluation.",
		String: func(s solution) string {
			return fmt.Sprintf("<solution hard %d, soft %d>", s.Cost().Hard, s.Cost().Soft)
		},
		Compare: compareSolutions,
		Key:     func(s solution) any { return s.Hash() },
		Recipe: func(s solution) bind.Recipe {
			return bind.Recipe{
				Label:   "solution",
				Lazy:    func() string { return s.School().Digest() + s.Compact() },
				Parts:   []starlark.Value{s.memesOrNone()},
				Details: s.details,
			}
		},
		Attrs: append(costAttrs(solution.Cost), []bind.Attr[solution]{
			{
				Name: "fitness",
				Doc:  "1 / (1 + penalty).",
				Get: func(s solution) starlark.Value {
					return starlark.Float(s.Cost().Fitness())
				},
			},
			{
				Name: "violations",
				Doc:  "A dict of the count of each violated type. In an XHSTT or FET school, that is its weighted cost.",
				Get: func(s solution) starlark.Value {
					return violationsByType(s.Violations())
				},
			},
			{
				Name: "memes",
				Doc:  "What `with_memes` attached, or `None`. Operators hand it on to their results.",
				Get:  solution.memesOrNone,
			},
			{
				Name: "name",
				Doc:  "The Id of a stored solution's group, or the name of its file.",
				Get: func(s solution) starlark.Value {
					return starlark.String(s.Name())
				},
			},
		}...),
		Methods: []bind.Method[solution]{
			{
				Name:    "with_memes",
				Params:  "memes",
				Doc:     "Returns the same timetable, carrying any value.",
				Example: `solution.with_memes(("EC1", 5)).memes  # => ("EC1", 5)`,
				Do: func(s solution, c bind.Call) (starlark.Value, error) {
					return solutionClass.New(solution{s.Solution, c.Value("memes"), s.school}), nil
				},
			},
			meetingsMethod,
			differencesMethod,
			distanceMethod,
			{
				Name:   "save",
				Params: "path",
				Doc: "Writes the timetable in its school's format or, to a `.html`, `.xlsx`, `.csv` or `.txt` file, as the " +
					"week grids of `show`.",
				Example: `results.best.solution.save("timetable.json")`,
				Do: func(s solution, c bind.Call) (starlark.Value, error) {
					path := c.String("path")
					return starlark.None, env.Outside(c).WriteFile(path, bind.Checked(s.EncodeFor(path, "Saved by a script.")))
				},
			},
		},
	})
}

func violationsByType(violations []core.Violation) starlark.Value {
	var entries []bind.Entry
	counts := map[string]int64{}
	for _, v := range violations {
		counts[v.Type] += v.Count
		entries = append(entries, bind.Entry{Key: v.Type, Value: starlark.MakeInt64(counts[v.Type])})
	}
	return bind.DictOf(entries...)
}

// A population is a list of solutions of a run, as selections read it.
type population struct {
	starlark.Indexable
	run *run
}

func (r *run) populationArg(c bind.Call) population {
	return r.population("population", c.Value("population"))
}

func (r *run) population(name string, v starlark.Value) population {
	members, ok := v.(starlark.Indexable)
	if !ok {
		bind.Mismatch(name, v, "a list of solutions")
	}
	if members.Len() == 0 || members.Len() > bind.MaxItems {
		bind.Fail("%s: got %d members, want from 1 to %d", name, members.Len(), bind.MaxItems)
	}
	return population{members, r}
}

func (p population) At(i int) *core.Solution {
	return p.run.solution("a member of the population", p.Index(i)).Solution
}
