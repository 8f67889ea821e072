package solve

import (
	"fmt"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

var scaleClass bind.Class[core.Scale]

// This file has what a search needs to know of a school, or can make of it.
func init() {
	schoolClass.Define(bind.Spec[*School]{
		Attrs: []bind.Attr[*School]{{
			Name: "scale",
			Doc:  "The sizes by which its penalty changes, from which a search can take its temperatures.",
			Get:  func(s *School) starlark.Value { return scaleClass.New(s.Scale()) },
		}},
		Methods: []bind.Method[*School]{{
			Name:   "level_of",
			Params: `genes, name = "custom"`,
			Doc: "Returns a level of any genes, for a climber, a walk or a move to work on. Its tier is `custom`, and it " +
				"has no family and no children. A count at it adds up the violations that each gene takes part in.",
			Example: `len(school.level_of(school.genes[:5]).genes)  # => 5`,
			Do: func(s *School, c bind.Call) (starlark.Value, error) {
				_, genes := genesFrom(c.Value("genes"), s)
				chargeSteps(c, len(genes))
				return s.level(bind.Checked(s.LevelOf(c.String("name"), genes))), nil
			},
		}},
	})
	scaleClass.Define(bind.Spec[core.Scale]{
		Name: "scale",
		Doc:  "The sizes by which a school's penalty changes. Each is what one violation of a rule adds to it.",
		Recipe: func(s core.Scale) bind.Recipe {
			return bind.Recipe{Label: fmt.Sprintf("<scale least_hard %v, least_soft %v, most_soft %v>",
				s.LeastHard, s.LeastSoft, s.MostSoft)}
		},
		Attrs: []bind.Attr[core.Scale]{
			{
				Name: "least_hard",
				Doc:  "That of the lightest hard rule. It is above 0 even if there is none.",
				Get:  func(s core.Scale) starlark.Value { return starlark.Float(s.LeastHard) },
			},
			{
				Name: "least_soft",
				Doc:  "That of the lightest soft rule. It is above 0 even if there is none.",
				Get:  func(s core.Scale) starlark.Value { return starlark.Float(s.LeastSoft) },
			},
			{
				Name: "most_soft",
				Doc:  "That of the heaviest soft rule, or 0 if there is none.",
				Get:  func(s core.Scale) starlark.Value { return starlark.Float(s.MostSoft) },
			},
		},
	})
}
