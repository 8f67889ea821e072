package check

import (
	"fmt"
	"slices"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/core/suggest"
)

// A setting is a string that a script gives for a parameter, and that may be the name of an operator.
type setting struct {
	parameter string
	name      starlark.String
}

// passed maps the parameters of a function to the variables that its caller gave for them.
type passed map[*variable]*variable

// origin returns the variable that was passed for one, or else that one itself.
func (p passed) origin(v *variable) *variable {
	if p[v] != nil {
		return p[v]
	}
	return v
}

// rejects returns why the function would refuse a string for a parameter, or nil. It knows a
// parameter that goes to the function `named` of a module, and one that must be a key of a dict,
// also where the function leaves that to another.
func (fn *function) rejects(parameter string, name starlark.String) error {
	if name == "" {
		return nil
	}
	return fn.rejectsIn(fn.parameters[parameter], setting{parameter, name}, nil)
}

// rejectsIn is rejects for the parameter v, which holds the setting.
func (fn *function) rejectsIn(v *variable, s setting, given passed) (err error) {
	if v == nil || v.assignments != 1 || fn.busy {
		return nil
	}
	fn.busy = true
	defer func() { fn.busy = false }()
	for _, statement := range fn.certain() {
		walk(statement, func(n syntax.Node) bool {
			if err != nil {
				return false
			}
			switch n := n.(type) {
			case *syntax.IfStmt:
				keys := keysOf(given.origin(fn.file.demandedDict(n, v)))
				if keys != nil && !slices.Contains(keys, string(s.name)) {
					err = fmt.Errorf("unknown %s %s%s", s.parameter, s.name, suggest.Hint(string(s.name), keys))
				}
			case *syntax.CallExpr:
				err = fn.file.callRejects(n, v, s, given)
				return true
			case *syntax.AssignStmt, *syntax.ExprStmt, *syntax.ReturnStmt, *syntax.TupleExpr:
				return true
			}
			return false
		})
	}
	return err
}

// holds reports whether an argument is v, or `v or …`, which is the same for a name that is not empty.
func (f *file) holds(argument syntax.Expr, v *variable) bool {
	if either, ok := argument.(*syntax.BinaryExpr); ok && either.Op == syntax.OR {
		argument = either.X
	}
	return f.variableOf(argument) == v
}

// callRejects returns why a call would refuse the setting that v holds, or nil.
func (f *file) callRejects(call *syntax.CallExpr, v *variable, s setting, given passed) error {
	callee := f.valueOf(call.Fn)
	if callee.function != nil {
		return f.functionRejects(callee.function, argumentsOf(call), v, s, given)
	}
	dot, ok := call.Fn.(*syntax.DotExpr)
	if !ok || dot.Name.Name != "named" || len(call.Args) != 1 || !f.valueOf(dot.X).isModule() {
		return nil
	}
	if callee.constant == nil || !f.holds(call.Args[0], v) {
		return nil
	}
	_, err := starlark.Call(&starlark.Thread{}, callee.constant, starlark.Tuple{s.name}, nil)
	return err
}

// functionRejects follows the setting that v holds into a function of a script.
func (f *file) functionRejects(fn *function, args arguments, v *variable, s setting, given passed) error {
	inner := passed{}
	var holder *variable
	pass := func(name string, argument syntax.Expr) {
		parameter := fn.parameters[name]
		if parameter == nil || parameter.assignments != 1 {
			return
		}
		inner[parameter] = given.origin(f.variableOf(argument))
		if f.holds(argument, v) {
			holder = parameter
		}
	}
	for i, argument := range args.positional[:min(len(args.positional), fn.positional)] {
		pass(fn.names[i], argument)
	}
	for _, k := range args.keywords {
		pass(k.name.Name, k.value)
	}
	return fn.rejectsIn(holder, s, inner)
}

// demandedDict returns D if a statement is `if v not in D: fail(…)`, perhaps after
// `type(v) == "string" and`.
func (f *file) demandedDict(statement *syntax.IfStmt, v *variable) *variable {
	test, _ := statement.Cond.(*syntax.BinaryExpr)
	if test != nil && test.Op == syntax.AND {
		guard, ok := test.X.(*syntax.BinaryExpr)
		if ok && guard.Op == syntax.EQL && f.valueOf(guard.Y).constant == starlark.String("string") {
			test, _ = test.Y.(*syntax.BinaryExpr)
		}
	}
	action, _ := statement.True[0].(*syntax.ExprStmt)
	if test == nil || action == nil || test.Op != syntax.NOT_IN || f.variableOf(test.X) != v {
		return nil
	}
	call, _ := action.X.(*syntax.CallExpr)
	if call == nil || f.valueOf(call.Fn).builtin != "fail" {
		return nil
	}
	return f.variableOf(test.Y)
}

// keysOf returns the keys of a variable that is sure to be a dict of strings, or nil.
func keysOf(known *variable) (keys []string) {
	if known == nil {
		return nil
	}
	// Only what was loaded is sure to be frozen as it is written.
	known = known.loaded
	if known == nil || known.mentions != 1 {
		return nil
	}
	dict, _ := known.expr.(*syntax.DictExpr)
	if dict == nil {
		return nil
	}
	for _, entry := range dict.List {
		key, ok := stringOf(entry.(*syntax.DictEntry).Key)
		if !ok {
			return nil
		}
		keys = append(keys, key)
	}
	return keys
}
