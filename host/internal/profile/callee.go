package profile

import (
	"cmp"
	"strings"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/builtins"
)

// callees holds what each call of a module calls, by the line and column of its parenthesis.
type callees map[[2]int32]syntax.Expr

// calledBy names the builtin that a frame has just called, if it has.
func (p *Profile) calledBy(frame starlark.DebugFrame) string {
	at := frame.Position()
	fn, isScript := frame.Callable().(*starlark.Function)
	module := p.loader.Module(at.Filename())
	if !isScript || module == nil || module.Syntax == nil {
		return ""
	}
	if p.calls[module.Path] == nil {
		p.calls[module.Path] = callees{}
		syntax.Walk(module.Syntax, func(node syntax.Node) bool {
			if call, ok := node.(*syntax.CallExpr); ok {
				p.calls[module.Path][[2]int32{call.Lparen.Line, call.Lparen.Col}] = call.Fn
			}
			return true
		})
	}
	return scope{frame, fn, module.Predeclared}.name(p.calls[module.Path][[2]int32{at.Line, at.Col}])
}

// A scope finds the values of a frame's variables, without running anything.
type scope struct {
	frame       starlark.DebugFrame
	fn          *starlark.Function
	predeclared starlark.StringDict
}

func (s scope) name(callee syntax.Expr) string {
	switch callee := callee.(type) {
	case *syntax.Ident:
		return nameOf(s.value(callee))
	case *syntax.CallExpr:
		return s.name(callee.Fn)
	case *syntax.DotExpr:
		switch receiver := s.value(callee.X).(type) {
		case nil:
		case starlark.HasAttrs:
			if receiver.Type() == "module" || receiver.Type() == "struct" {
				member, _ := receiver.Attr(callee.Name.Name) // A missing one has no name.
				return nameOf(member)
			}
			return receiver.Type() + "." + callee.Name.Name
		}
		return "." + callee.Name.Name
	default:
		return ""
	}
}

func (s scope) value(e syntax.Expr) starlark.Value {
	name, ok := e.(*syntax.Ident)
	if !ok {
		return nil
	}
	for i := range s.frame.NumLocals() {
		// A variable that closures share shows only as a cell.
		if binding, v := s.frame.Local(i); binding.Name == name.Name {
			return v
		}
	}
	for i := range s.fn.NumFreeVars() {
		if binding, v := s.fn.FreeVar(i); binding.Name == name.Name {
			return v
		}
	}
	for _, names := range []starlark.StringDict{s.fn.Globals(), s.predeclared} {
		if v := names[name.Name]; v != nil {
			return v
		}
	}
	return starlark.Universe[name.Name]
}

// nameOf is "" for all but builtins. An operator goes by what made it, such as climb.vdhc.
func nameOf(v starlark.Value) string {
	callable, ok := v.(starlark.Callable)
	if _, isScript := v.(*starlark.Function); !ok || isScript || v.Type() == "algorithm" {
		return ""
	}
	label, _ := builtins.Recipe(v)
	name, _, _ := strings.Cut(cmp.Or(label, callable.Name()), " ")
	return name
}
