package check

import (
	"fmt"
	"slices"

	"go.starlark.net/resolve"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/core/suggest"
)

// A signature is the parameters of any function.
type signature struct {
	// names has the positional ones first.
	names, required []string
	positional      int
	rest, keywords  bool
}

// A function is one of a script.
type function struct {
	*resolve.Function
	signature
	file       *file
	parameters map[string]*variable
	defaults   map[string]syntax.Expr
	// settings is the **parameter.
	settings *variable
	// busy stops the evaluation of a function that returns a call of itself.
	busy bool
}

// function describes the resolver's record of a def or lambda.
func (f *file) function(resolved any) *function {
	r, ok := resolved.(*resolve.Function)
	if !ok {
		return nil
	}
	fn := &function{Function: r, file: f, parameters: map[string]*variable{}, defaults: map[string]syntax.Expr{}}
	fn.rest, fn.keywords = r.HasVarargs, r.HasKwargs
	starred := false
	for _, p := range r.Params {
		var name *syntax.Ident
		switch p := p.(type) {
		case *syntax.Ident:
			name = p
			fn.required = append(fn.required, p.Name)
		case *syntax.BinaryExpr:
			name = p.X.(*syntax.Ident)
			fn.defaults[name.Name] = p.Y
		case *syntax.UnaryExpr:
			starred = true
			if p.Op == syntax.STARSTAR {
				fn.settings = f.variableOf(p.X)
			}
			continue
		}
		fn.names = append(fn.names, name.Name)
		fn.parameters[name.Name] = f.variable(name)
		if !starred {
			fn.positional++
		}
	}
	return fn
}

// certain returns the statements that every call reaches: those up to the first that may return.
func (fn *function) certain() []syntax.Stmt {
	for i, statement := range fn.Body {
		returns := false
		walk(statement, func(n syntax.Node) bool {
			_, isReturn := n.(*syntax.ReturnStmt)
			_, isDef := n.(*syntax.DefStmt)
			returns = returns || isReturn
			return !isDef
		})
		if returns {
			return fn.Body[:i+1]
		}
	}
	return fn.Body
}

// returned is the call whose result the function always returns, or nil.
func (fn *function) returned() *syntax.CallExpr {
	statements := fn.certain()
	if last, ok := statements[len(statements)-1].(*syntax.ReturnStmt); ok {
		call, _ := last.Result.(*syntax.CallExpr)
		return call
	}
	return nil
}

// makes returns the function of the algorithm that this one returns, or nil.
func (fn *function) makes() *function {
	call := fn.returned()
	if call == nil || fn.busy {
		return nil
	}
	fn.busy = true
	defer func() { fn.busy = false }()
	return fn.file.resultOf(call).configures
}

// forwardsTo returns the function whose parameters the **parameter sets, as memetic does, or nil.
func (fn *function) forwardsTo() *function {
	call := fn.returned()
	if call == nil || fn.busy || fn.settings == nil || fn.settings.mentions != 2 ||
		fn.file.variableOf(argumentsOf(call).moreKeywords) != fn.settings {
		return nil
	}
	fn.busy = true
	defer func() { fn.busy = false }()
	callee := fn.file.valueOf(call.Fn)
	switch {
	case callee.builtin == "configure":
		return fn.file.algorithmOf(argumentsOf(call))
	case callee.function != nil && len(callee.function.names) == 0:
		return callee.function.forwardsTo()
	}
	return nil
}

// rejects returns why the function would refuse a string for a parameter, or nil. It knows a
// parameter that goes to the function `named` of a module, and one that must be a key of a dict.
func (fn *function) rejects(parameter string, name starlark.String) (err error) {
	v, f := fn.parameters[parameter], fn.file
	if v == nil || v.assignments != 1 || name == "" {
		return nil
	}
	demand := func(dict *variable) {
		if keys := keysOf(dict); keys != nil && !slices.Contains(keys, string(name)) {
			err = fmt.Errorf("unknown %s %s%s", parameter, name, suggest.Hint(string(name), keys))
		}
	}
	for _, statement := range fn.certain() {
		walk(statement, func(n syntax.Node) bool {
			switch n := n.(type) {
			case *syntax.IfStmt:
				demand(f.demandedDict(n, v))
			case *syntax.CallExpr:
				demand(f.dictDemandedBy(n, v))
				dot, ok := n.Fn.(*syntax.DotExpr)
				if ok && dot.Name.Name == "named" && len(n.Args) == 1 && f.valueOf(dot.X).isModule() {
					argument := n.Args[0]
					if either, ok := argument.(*syntax.BinaryExpr); ok && either.Op == syntax.OR {
						argument = either.X
					}
					if named := f.valueOf(dot).constant; named != nil && f.variableOf(argument) == v {
						_, err = starlark.Call(&starlark.Thread{}, named, starlark.Tuple{name}, nil)
					}
				}
				return true
			case *syntax.AssignStmt, *syntax.ExprStmt, *syntax.ReturnStmt, *syntax.TupleExpr:
				return true
			}
			return false
		})
	}
	return err
}

// dictDemandedBy is demandedDict for a call that hands both v and the dict to a function that checks them.
func (f *file) dictDemandedBy(call *syntax.CallExpr, v *variable) *variable {
	helper := f.valueOf(call.Fn).function
	if helper == nil {
		return nil
	}
	// given maps the helper's parameters to the caller's variables.
	given := map[*variable]*variable{}
	var checked *variable
	arguments := argumentsOf(call).positional
	for i, argument := range arguments[:min(len(arguments), helper.positional)] {
		parameter := helper.parameters[helper.names[i]]
		if parameter == nil || parameter.assignments != 1 {
			continue
		}
		given[parameter] = f.variableOf(argument)
		if given[parameter] == v {
			checked = parameter
		}
	}
	for _, statement := range helper.certain() {
		test, isTest := statement.(*syntax.IfStmt)
		if !isTest || checked == nil {
			continue
		}
		if dict := given[helper.file.demandedDict(test, checked)]; dict != nil {
			return dict
		}
	}
	return nil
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
