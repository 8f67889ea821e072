package check

import (
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"
)

// passed maps the parameters of a function to the variables that its caller gave for them.
type passed map[*variable]*variable

// origin returns the variable that was passed for one, or else that one itself.
func (p passed) origin(v *variable) *variable {
	if p[v] != nil {
		return p[v]
	}
	return v
}

// vocabularyOf returns the names that the function takes for a parameter, or nil if it may take any. It knows a
// parameter that goes to a builtin that takes names, and one that must be a key of a dict, also where the
// function leaves that to another.
func (fn *function) vocabularyOf(parameter string) *vocabulary {
	return fn.demands(fn.parameters[parameter], parameter, nil)
}

// demands is vocabularyOf for the parameter v, which holds what the user knows as a setting.
func (fn *function) demands(v *variable, setting string, given passed) (found *vocabulary) {
	if v == nil || fn.busy {
		return nil
	}
	if known := vocabularies[fn.file.path+":"+fn.Name+"."+v.name]; known != nil {
		return known
	}
	if v.assignments != 1 || v.changed {
		return nil
	}
	fn.busy = true
	defer func() { fn.busy = false }()
	for _, statement := range fn.certain() {
		walk(statement, func(n syntax.Node) bool {
			if found != nil {
				return false
			}
			switch n := n.(type) {
			case *syntax.IfStmt:
				if keys := keysOf(given.origin(fn.file.demandedDict(n, v))); keys != nil {
					found = closedVocabulary(setting, keys)
				}
			case *syntax.CallExpr:
				found = fn.file.callDemands(n, v, setting, given)
				return true
			case *syntax.AssignStmt, *syntax.ExprStmt, *syntax.ReturnStmt, *syntax.TupleExpr, *syntax.DotExpr:
				return true
			}
			return false
		})
	}
	return found
}

// holds reports whether an argument is v, or `v or …`, which is the same for a name that is not empty.
func (f *file) holds(argument syntax.Expr, v *variable) bool {
	if either, ok := argument.(*syntax.BinaryExpr); ok && either.Op == syntax.OR {
		argument = either.X
	}
	return f.variableOf(argument) == v
}

// callDemands returns the names that a call takes for the setting that v holds, or nil.
func (f *file) callDemands(call *syntax.CallExpr, v *variable, setting string, given passed) *vocabulary {
	callee := f.valueOf(call.Fn)
	args := argumentsOf(call)
	if callee.function != nil {
		return f.functionDemands(callee.function, args, v, setting, given)
	}
	t := declared().members[callee.builtin]
	if t.Signature == nil {
		return nil
	}
	for _, argument := range args.named(signatureOf(t)) {
		if f.holds(argument.value, v) {
			return f.builtinVocabulary(t.Name, argument.name.Name)
		}
	}
	return nil
}

// functionDemands follows the setting that v holds into a function of a script.
func (f *file) functionDemands(fn *function, args arguments, v *variable, setting string, given passed) *vocabulary {
	inner := passed{}
	var holder *variable
	for _, argument := range args.named(fn.signature) {
		parameter := fn.parameters[argument.name.Name]
		if parameter == nil {
			continue
		}
		if parameter.assignments == 1 {
			inner[parameter] = given.origin(f.variableOf(argument.value))
		}
		if f.holds(argument.value, v) {
			holder = parameter
		}
	}
	return fn.demands(holder, setting, inner)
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
