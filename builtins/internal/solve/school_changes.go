package solve

import (
	"math"
	"slices"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/builtins/internal/lang"
	"pstt-script/core"
)

// derive wraps a changed copy of the school.
func (s *School) derive(changed *core.School, err error) *School {
	derived := newSchool(bind.Checked(changed, err))
	derived.planted = s.planted
	derived.rules = slices.Clip(s.rules)
	return derived
}

func init() {
	schoolClass.Define(bind.Spec[*School]{
		Methods: []bind.Method[*School]{
			{
				Name: "data",
				Doc: "Returns a new dict with the content of the school's `pstt-instance/1` file, to change and give to " +
					"`build_school`.",
				Example: `data = school.data()
data["max_branches_per_day"] = 1
len(build_school(data).genes) == len(school.genes)  # => True`,
				Do: func(s *School, _ bind.Call) (starlark.Value, error) {
					return lang.FromJSON(bind.Checked(s.Encode()))
				},
			},
			{
				Name:   "with_weights",
				Params: "weights",
				Doc: "Returns the school with other weights, given by type. The keys `hard` and `soft` stand for all other " +
					"types of that kind.",
				Example: `school.with_weights({"soft": 0.1, "EC2": 3}).weight("I_MINGAP")  # => 0.1`,
				Do: func(s *School, c bind.Call) (starlark.Value, error) {
					weights := map[string]float64{}
					for _, entry := range c.Dict("weights") {
						weights[entry.Key] = bind.ToFloat(entry.Key, entry.Value, 0, math.MaxFloat64)
					}
					return s.derive(s.WithWeights(weights)).value, nil
				},
			},
			{
				Name:    "with_name",
				Params:  "name",
				Doc:     "Returns the school under another name, to tell versions of it apart in results.",
				Example: `school.with_name("tight").name  # => "tight"`,
				Do: func(s *School, c bind.Call) (starlark.Value, error) {
					return s.derive(s.WithName(c.String("name")), nil).value, nil
				},
			},
			{
				Name:   "with_start",
				Params: "start, keep = False",
				Doc: "Returns the school with a timetable that `run.initial` begins with: a solution, or the path of a file, " +
					"which is read as `solve --start` reads it. `keep` adds the soft type `MOVED`, which counts the meetings that " +
					"leave their times. Costs then include it; the plain school's `score` leaves it out.",
				Example: `made = generate_school("t4")
made.with_start(made.planted, keep = True).types[-1]  # => "MOVED"`,
				Do: func(s *School, c bind.Call) (starlark.Value, error) {
					return s.derive(s.WithStart(s.startArg(c), c.Bool("keep"))).value, nil
				},
			},
			{
				Name:   "score",
				Params: "solution",
				Doc: "Returns a solution of another version of the school, such as one with other rules or weights, priced " +
					"for this one.",
				Example: `school.with_weights({"soft": 0}).score(solution).penalty == solution.hard  # => True`,
				Do: func(s *School, c bind.Call) (starlark.Value, error) {
					return s.solutionValue(bind.Checked(s.ParseCompact(solutionClass.Arg(c, "solution").Compact()))), nil
				},
			},
		},
	})
}

// startArg takes a solution, or the best one in a file.
func (s *School) startArg(c bind.Call) *core.Solution {
	path, isPath := c.Value("start").(starlark.String)
	if !isPath {
		return solutionClass.Arg(c, "start").Solution
	}
	starts := bind.Checked(s.ReadStarts(string(path), bind.Checked(env.Outside(c).ReadFile(string(path)))))
	best := starts[0]
	for _, start := range starts {
		if start.Cost().Less(best.Cost()) {
			best = start
		}
	}
	return warned(c, best)
}
