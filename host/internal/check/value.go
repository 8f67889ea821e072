package check

import (
	"strings"
	"sync"

	"go.starlark.net/resolve"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/builtins"
	"pstt-script/host/internal/script"
)

// A value is what is evident of an expression. The zero value is anything at all.
type value struct {
	// class is a declared class or one of Starlark's own types. It is guessed if it rests on a parameter's name.
	class   string
	guessed bool
	// builtin is the declared name of a function, method or module, or the name of one of Starlark's own.
	builtin string
	// constant is the value itself, for a literal and for what is predeclared.
	constant starlark.Value
	// function is one of a script, and configures is the function of a configured algorithm.
	function, configures *function
}

// classByParameter is what a parameter's name says of it.
var classByParameter = map[string]string{
	"run": "run", "work": "workspace", "step": "step", "level": "level", "walk": "walk",
	"solution": "solution", "school": "school", "gene": "gene", "results": "results",
}

// classByName is the class of an attribute, or of what a function returns.
var classByName = map[string]string{
	"load_results": "results",
	"experiment":   "experiment", "experiment.run": "results", "experiment.race": "race", "race.results": "results",
	"results.where": "results", "results.renamed": "results", "results.best": "record", "record.solution": "solution",
	"results.summary": "table", "results.compare": "table", "results.matrix": "table", "results.ranking": "table",
	"results.climbers": "table", "results.table": "table", "results.recorded": "table",
	"table.select": "table", "table": "table",
	"load_school": "school", "generate_school": "school", "build_school": "school", "run.school": "school",
	"school.with_week_rule": "school", "school.with_meeting_rule": "school",
	"school.with_pair_rule": "school", "school.with_slots_rule": "school",
	"school.with_rule": "school", "school.with_weights": "school", "school.with_name": "school",
	"school.with_start": "school",
	"school.whole":      "level", "step.level": "level", "step.narrower": "level",
	"run.random": "random", "random_stream": "random",
	"run.edit": "workspace", "step.work": "workspace",
	"step.run": "run", "workspace.run": "run", "trial_run": "run",
	"run.best": "solution", "run.random_solution": "solution", "workspace.solution": "solution",
	"solution.with_memes": "solution",
	"workspace.best":      "move", "workspace.moves": "moves", "workspace.swaps": "moves",
	"climb.vdhc": "improver", "climb.repeat": "improver", "climb.of": "climber", "climb.custom": "climber",
	"run.walk": "walk", "walk.best": "solution", "walk.level": "level", "walk.go": "batch",
	"school.scale": "scale", "school.level_of": "level", "run.map": "list",
	"run.state": "dict", "run.initial": "list",
}

// samples are values of Starlark's own types, which know their methods.
var samples = map[string]starlark.HasAttrs{
	"string": starlark.String(""), "list": new(starlark.List), "dict": new(starlark.Dict), "set": new(starlark.Set),
}

// typeByBuiltin is the type of what some of Starlark's own builtins return.
var typeByBuiltin = map[string]string{
	"str": "string", "repr": "string", "list": "list", "sorted": "list", "dict": "dict", "set": "set",
}

// declarations has the modules and classes by name, and the functions, methods and attributes by qualified name.
type declarations struct{ modules, classes, members map[string]builtins.Topic }

var declared = sync.OnceValue(func() declarations {
	d := declarations{map[string]builtins.Topic{}, map[string]builtins.Topic{}, map[string]builtins.Topic{}}
	var add func([]builtins.Topic)
	add = func(topics []builtins.Topic) {
		for _, t := range topics {
			switch t.Kind {
			case "module":
				d.modules[t.Name] = t
			case "class":
				d.classes[t.Name] = t
			default:
				d.members[t.Name] = t
			}
			add(t.Members)
		}
	}
	add(builtins.Topics())
	return d
})

func memberNames(class string) (names []string) {
	if sample := samples[class]; sample != nil {
		return sample.AttrNames()
	}
	for _, member := range declared().classes[class].Members {
		names = append(names, strings.TrimPrefix(member.Name, class+"."))
	}
	if extended := declared().classes[class].Extends; extended != "" {
		names = append(names, memberNames(extended)...)
	}
	return names
}

// memberOf finds a member of a class, or of the class that it extends.
func memberOf(class, name string) builtins.Topic {
	member, ok := declared().members[class+"."+name]
	if extended := declared().classes[class].Extends; !ok && extended != "" {
		return memberOf(extended, name)
	}
	return member
}

// mayAssign reports whether an attribute can be set: of the value's class or, if that is only a guess, of any.
func (v value) mayAssign(name string) bool {
	for class := range declared().classes {
		if (v.class == class || v.class == "" || v.guessed) && memberOf(class, name).Assignable {
			return true
		}
	}
	return false
}

func predeclaredValue(name string, v starlark.Value) value {
	if _, isObject := declared().classes[v.Type()]; isObject {
		return value{class: v.Type()}
	}
	return value{builtin: name, constant: v}
}

func (v value) isModule() bool { return v.constant != nil && v.constant.Type() == "module" }

func (v value) member(name string) value {
	if v.isModule() {
		if member, _ := v.constant.(starlark.HasAttrs).Attr(name); member != nil {
			return predeclaredValue(v.builtin+"."+name, member)
		}
	}
	t := memberOf(v.class, name)
	switch t.Kind {
	case "function":
		return value{builtin: t.Name, guessed: v.guessed}
	case "value":
		return value{class: classByName[t.Name], guessed: v.guessed}
	}
	return value{}
}

func (v *variable) value() value {
	if v.evaluated || v.assignments != 1 {
		return v.evident
	}
	v.evaluated = true // A variable that depends on itself stays unknown.
	switch {
	case v.loaded != nil:
		v.evident = v.loaded.value()
	case v.def != nil && !v.file.excused[v.name]:
		v.evident = value{function: v.file.function(v.def.Function)}
		if v.evident.function != nil {
			v.evident.function.def = v.def
		}
	case v.parameter:
		v.evident = value{class: classByParameter[v.name], guessed: true}
	case v.expr != nil && !v.file.excused[v.name]:
		v.evident = v.file.valueOf(v.expr)
	}
	return v.evident
}

func (f *file) valueOf(e syntax.Expr) value {
	switch e := e.(type) {
	case *syntax.ParenExpr:
		return f.valueOf(e.X)
	case *syntax.Ident:
		return f.valueOfName(e)
	case *syntax.Literal:
		switch literal := e.Value.(type) {
		case int64:
			return value{constant: starlark.MakeInt64(literal)}
		case float64:
			return value{constant: starlark.Float(literal)}
		case string:
			if e.Token == syntax.STRING {
				return value{class: "string", constant: starlark.String(literal)}
			}
		}
	case *syntax.ListExpr:
		return value{class: "list"}
	case *syntax.DictExpr:
		return value{class: "dict"}
	case *syntax.Comprehension:
		if e.Curly {
			return value{class: "dict"}
		}
		return value{class: "list"}
	case *syntax.LambdaExpr:
		return value{function: f.function(e.Function)}
	case *syntax.DotExpr:
		return f.valueOf(e.X).member(e.Name.Name)
	case *syntax.CallExpr:
		return f.resultOf(e)
	}
	return value{}
}

func (f *file) valueOfName(id *syntax.Ident) value {
	if v := f.variable(id); v != nil {
		return v.value()
	}
	binding, _ := id.Binding.(*resolve.Binding)
	switch {
	case binding == nil || f.excused[id.Name]:
	case binding.Scope == resolve.Predeclared:
		return predeclaredValue(id.Name, f.Predeclared[id.Name])
	case binding.Scope == resolve.Universal:
		return value{builtin: id.Name, constant: starlark.Universe[id.Name]}
	}
	return value{}
}

func (f *file) resultOf(call *syntax.CallExpr) value {
	callee := f.valueOf(call.Fn)
	args := argumentsOf(call)
	switch {
	case callee.function != nil:
		return value{configures: callee.function.makes()}
	case callee.builtin == "configure":
		return value{configures: f.algorithmOf(args)}
	case callee.builtin == "load_algorithm" && len(args.positional) == 1:
		name, _ := stringOf(args.positional[0])
		if _, err := f.Read(name); err != nil {
			module, _ := f.open(script.BundledPrefix + name + ".star")
			if module != nil && module.globals["algorithm"] != nil {
				return module.globals["algorithm"].value()
			}
		}
	case typeByBuiltin[callee.builtin] != "":
		return value{class: typeByBuiltin[callee.builtin]}
	}
	return value{class: classByName[callee.builtin], guessed: callee.guessed}
}

// algorithmOf returns the function that a call of configure or grid sets parameters of, or nil.
func (f *file) algorithmOf(args arguments) *function {
	if len(args.positional) == 0 {
		return nil
	}
	return f.valueOf(args.positional[0]).algorithm()
}

// algorithm returns the function that a value is, or that it has configured, or nil.
func (v value) algorithm() *function {
	if v.function != nil {
		return v.function
	}
	return v.configures
}
