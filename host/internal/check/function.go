package check

import (
	"go.starlark.net/resolve"
	"go.starlark.net/syntax"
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
	file *file
	// def is nil for a lambda.
	def        *syntax.DefStmt
	parameters map[string]*variable
	defaults   map[string]syntax.Expr
	// settings is the **parameter.
	settings *variable
	// busy stops the evaluation of a function that calls itself.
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
