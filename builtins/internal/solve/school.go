package solve

import (
	"math"
	"slices"
	"sync"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/core"
)

// A School holds the Starlark values of a core school's parts, so that runs need not make them again.
type School struct {
	*core.School
	value starlark.Value
	// planted is the generator's timetable, if the school is generated.
	planted *core.Solution
	// rules are the functions of rules that the school's digest does not cover.
	rules []starlark.Value
	// detailsOnce is details, which all algorithms of an experiment ask for.
	detailsOnce func() string

	once sync.Once
	made *schoolParts
}

type schoolParts struct {
	types []core.ConstraintType
	// typeNames, families and climbers are indexed as types is.
	typeNames, families []starlark.Value
	climbers            []*core.Climber
	// withClimbers is a tuple of the names of the types that have one.
	withClimbers starlark.Value
	// levels and genes are indexed as in the core.
	levels, genes []starlark.Value
}

var schoolClass bind.Class[*School]

func newSchool(s *core.School) *School {
	wrapped := &School{School: s}
	wrapped.value = schoolClass.New(wrapped)
	wrapped.detailsOnce = sync.OnceValue(wrapped.details)
	return wrapped
}

func (s *School) parts() *schoolParts {
	s.once.Do(s.makeParts)
	return s.made
}

func (s *School) makeParts() {
	p := &schoolParts{types: s.Types()}
	p.typeNames = bind.Map(p.types, func(t core.ConstraintType) starlark.Value {
		return starlark.String(t.Name)
	})
	p.families = bind.Map(p.types, func(t core.ConstraintType) starlark.Value {
		return starlark.String(t.Family)
	})
	p.climbers = bind.Map(p.types, func(t core.ConstraintType) *core.Climber {
		return core.TypeClimber(t.Name, core.RandomImprovement)
	})
	used := slices.DeleteFunc(s.Types(), func(t core.ConstraintType) bool { return !t.HasClimber })
	p.withClimbers = starlark.Tuple(bind.Map(used, func(t core.ConstraintType) starlark.Value {
		return starlark.String(t.Name)
	}))
	p.levels = bind.Map(s.AllLevels(), func(l *core.Level) starlark.Value {
		return levelClass.New(&level{Level: l, school: s})
	})
	p.genes = bind.Map(s.Whole().Genes(), func(g *core.Gene) starlark.Value {
		return geneClass.New(gene{g, s})
	})
	s.made = p
}

// SchoolFrom takes a school, or the name of a file or of a bundled school.
func SchoolFrom(c bind.Call, name string, v starlark.Value) *School {
	if source, ok := v.(starlark.String); ok {
		options := core.LoadOptions{ReadFile: env.Outside(c).ReadFile}
		return newSchool(warned(c, bind.Checked(core.LoadSchool(string(source), options))))
	}
	return schoolClass.From(name, v)
}

// warned tells the user of the likely slips in a school or a timetable that was just read.
func warned[T interface{ Warnings() []string }](c bind.Call, read T) T {
	for _, warning := range read.Warnings() {
		env.Of(c).Warn(warning)
	}
	return read
}

func (s *School) typeArg(c bind.Call) int { return bind.Checked(s.TypeIndex(c.String("type"))) }

// SchoolModule declares the section "Schools and solutions" of the reference.
var SchoolModule = &bind.Module{
	Title: "Schools and solutions",
	Funcs: []*bind.Func{
		{
			Name:   "load_school",
			Params: `source, instance = "", skip_unsupported = False`,
			Doc: "Reads a `pstt-instance/1`, XHSTT or FET file, or returns the bundled school of that name: " +
				"`t1` to `t8`, `test1` to `test8`, " +
				"or `large`. `instance` is the Id of one in an archive of several. `skip_unsupported` goes on without " +
				"the rules of a FET file that are not supported, and warns of each type.",
			Example: `load_school("t1").name  # => "t1"`,
			Do: func(c bind.Call) (starlark.Value, error) {
				source := c.String("source")
				options := core.LoadOptions{
					ID: c.String("instance"), SkipUnsupported: c.Bool("skip_unsupported"), ReadFile: env.Outside(c).ReadFile,
				}
				return newSchool(warned(c, bind.Checked(core.LoadSchool(source, options)))).value, nil
			},
		},
		{
			Name:   "generate_school",
			Params: `preset = "", seed = 1, **parameters`,
			Doc: "Makes a random school as the thesis's generator does. `parameters` change those of the preset, " +
				"and go by the names that `pstt-script generate --help` lists.",
			Example: `made = generate_school("t4", seed = 7, course_section_preset_probability = 0.5)
made.planted.hard  # => 0`,
			Do: generateSchool,
		},
		buildSchoolFunc,
	},
	Classes: []bind.Documented{&schoolClass, &scaleClass, &levelClass, &geneClass, &solutionClass},
}

func init() {
	schoolClass.Define(bind.Spec[*School]{
		Name:      "school",
		BindsOnce: true,
		Doc:       "A timetabling problem. It never changes; methods return changed copies.",
		String: func(s *School) string {
			return "<school " + s.Name() + ">"
		},
		Recipe: func(s *School) bind.Recipe {
			return bind.Recipe{Label: "school " + s.Name() + " " + s.Digest(), Parts: s.rules, Details: s.detailsOnce}
		},
		Key:     func(s *School) any { return s.Name() + s.Digest() },
		Attrs:   schoolAttrs(),
		Methods: schoolMethods(),
	})
}

func schoolAttrs() []bind.Attr[*School] {
	return []bind.Attr[*School]{
		{
			Name: "name",
			Doc:  "What results call it.",
			Get: func(s *School) starlark.Value {
				return starlark.String(s.Name())
			},
		},
		{
			Name: "format",
			Doc:  "That of its file: `pstt`, `xhstt` or `fet`.",
			Get: func(s *School) starlark.Value {
				return starlark.String(s.Format())
			},
		},
		{
			Name: "day_hours",
			Doc: "The number of hours of each day. Slots are numbered through the days from 0. " +
				"If an XHSTT file lists the times of a day apart, each unbroken part is a day here.",
			Get: func(s *School) starlark.Value {
				return bind.ListOf(s.Days(), starlark.MakeInt)
			},
		},
		{
			Name: "whole",
			Doc:  "The level of all genes.",
			Get: func(s *School) starlark.Value {
				return s.parts().levels[0]
			},
		},
		{
			Name: "genes",
			Doc:  "The genes, in the order of the chromosome.",
			Get: func(s *School) starlark.Value {
				return starlark.Tuple(s.parts().genes)
			},
		},
		{
			Name: "families",
			Doc:  "The names of its hierarchies of levels, such as `section` and `instructor`.",
			Get: func(s *School) starlark.Value {
				return bind.ListOf(s.Families(), bind.Text)
			},
		},
		{
			Name: "tiers",
			Doc:  "The tiers of levels between the whole school and a gene, such as `grade`.",
			Get: func(s *School) starlark.Value {
				return bind.ListOf(s.Tiers(), bind.Text)
			},
		},
		{
			Name: "types",
			Doc: "The names of the constraint types that have a climber: the thesis's twelve and any other that the school " +
				"uses.",
			Get: func(s *School) starlark.Value {
				return s.parts().withClimbers
			},
		},
		{
			Name: "planted",
			Doc:  "The generator's solution without hard violations, if the school is from `generate_school`; else `None`.",
			Get: func(s *School) starlark.Value {
				return s.solutionValue(s.planted)
			},
		},
	}
}

func schoolMethods() []bind.Method[*School] {
	return []bind.Method[*School]{
		{
			Name:    "levels",
			Params:  "tier",
			Doc:     "Returns the levels of one tier.",
			Example: `len(school.levels("branch"))  # => 1`,
			Do: func(s *School, c bind.Call) (starlark.Value, error) {
				return s.levelTuple(bind.Checked(s.Levels(c.String("tier")))), nil
			},
		},
		{
			Name:    "family",
			Params:  "type",
			Doc:     "Returns the family of levels that VDHC narrows along for a constraint type.",
			Example: `school.family("I_MINGAP")  # => "instructor"`,
			Do: func(s *School, c bind.Call) (starlark.Value, error) {
				return s.parts().families[s.typeArg(c)], nil
			},
		},
		{
			Name:    "is_hard",
			Params:  "type",
			Doc:     "Says whether a constraint type is hard.",
			Example: `school.is_hard("EC1")  # => True`,
			Do: func(s *School, c bind.Call) (starlark.Value, error) {
				return starlark.Bool(s.parts().types[s.typeArg(c)].Hard), nil
			},
		},
		{
			Name:   "shape_of",
			Params: "type",
			Doc: "Returns `meeting`, `day`, `week`, `pair` or `slots` for a constraint type of one of the five shapes, " +
				"as those of scripts and most of FET's are, and None for a type of a kind of its own.",
			Example: `school.shape_of("EC1")  # => None
school.with_rule("BUSY", any, "instructor").shape_of("BUSY")  # => "day"`,
			Do: func(s *School, c bind.Call) (starlark.Value, error) {
				if shape := s.ShapeOf(s.typeArg(c)); shape != "" {
					return starlark.String(shape), nil
				}
				return starlark.None, nil
			},
		},
		{
			Name:    "weight",
			Params:  "type",
			Doc:     "Returns what one violation of a constraint type adds to the penalty.",
			Example: `school.weight("S_MINGAP")  # => 0.01`,
			Do: func(s *School, c bind.Call) (starlark.Value, error) {
				return starlark.Float(s.parts().types[s.typeArg(c)].Weight), nil
			},
		},
		{
			Name: "analyze",
			Doc:  "Returns a dict of the figures of `pstt-script analyze --json`, with the `causes` of certain infeasibility.",
			Example: `school.analyze()["branches"]  # => 1
school.analyze()["causes"]  # => []`,
			Do: analyzeSchool,
		},
		{
			Name:    "solutions",
			Params:  "path = None",
			Doc:     "Returns the solutions in a timetable file, or those stored in the school's own XHSTT or FET file.",
			Example: `school.solutions()  # => []`,
			Do:      readSolutions,
		},
		{
			Name:    "save",
			Params:  "path",
			Doc:     "Writes the school as a `pstt-instance/1` file, without the weights, rules or start that were added to it.",
			Example: `school.save("school.json")`,
			Do: func(s *School, c bind.Call) (starlark.Value, error) {
				return starlark.None, env.Outside(c).WriteFile(c.String("path"), bind.Checked(s.Encode()))
			},
		},
	}
}

func generateSchool(c bind.Call) (starlark.Value, error) {
	changes := map[string]float64{}
	for _, pair := range c.Keywords() {
		name := bind.ToString("a keyword", pair[0])
		changes[name] = bind.ToFloat(name, pair[1], -math.MaxFloat64, math.MaxFloat64)
	}
	options := core.GenerateOptions{
		Preset:   c.String("preset"),
		Seed:     int64(c.Int("seed", math.MinInt, math.MaxInt)),
		Settings: changes,
	}
	generated := bind.Checked(core.Generate(options))
	s := newSchool(generated.School)
	s.planted = generated.Planted
	return s.value, nil
}

func analyzeSchool(s *School, _ bind.Call) (starlark.Value, error) {
	analysis := s.Analyze()
	entries := bind.Map(analysis.Figures, func(f core.Figure) bind.Entry {
		if f.Whole {
			return bind.Entry{Key: f.Key, Value: starlark.MakeInt(int(f.Value))}
		}
		return bind.Entry{Key: f.Key, Value: starlark.Float(f.Value)}
	})
	entries = append(entries, bind.Entry{Key: "causes", Value: bind.ListOf(analysis.Causes, bind.Text)})
	return bind.DictOf(entries...), nil
}

func readSolutions(s *School, c bind.Call) (starlark.Value, error) {
	host := env.Outside(c) // stored solutions are no part of a run's fingerprint
	if !c.Has("path") {
		return bind.ListOf(bind.Checked(s.OwnSolutions()), s.solutionValue), nil
	}
	data := bind.Checked(host.ReadFile(c.String("path")))
	solutions := bind.Checked(s.ReadSolutions(c.String("path"), data))
	return bind.ListOf(solutions, func(read *core.Solution) starlark.Value {
		return s.solutionValue(warned(c, read))
	}), nil
}
