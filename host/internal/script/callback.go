package script

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"go.starlark.net/resolve"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/core/suggest"
	"pstt-script/host/internal/advice"
)

// explainArguments words a call whose arguments do not fit the function in the last frame. It is
// shown at the call if the user wrote that, and else at the function.
func (l *Loader) explainArguments(message, keyword string, frames []starlark.CallFrame, byBuiltin bool) error {
	callee := frames[len(frames)-1]
	callers := frames[:len(frames)-1]
	fn := l.functionAt(callee.Pos, callee.Name)
	if fn == nil {
		return l.explain(callee.Pos, message, callers)
	}
	var parameters []string
	for _, local := range fn.Locals[:min(len(fn.Params), len(fn.Locals))] {
		parameters = append(parameters, local.First.Name)
	}
	if keyword != "" {
		message += suggest.Hint(keyword, parameters)
	}
	if last := len(callers) - 1; last >= 0 && !byBuiltin && !isBundled(callers[last].Pos) {
		return l.explain(callers[last].Pos, fmt.Sprintf("%s\n  It is defined at %s.", message, fn.Pos), callers[:last])
	}
	return l.explain(fn.Pos, message+advice.CallbackForms, callers)
}

// functionAt returns the innermost function of a name around a position.
func (l *Loader) functionAt(at syntax.Position, name string) (found *resolve.Function) {
	m := l.Module(at.Filename())
	if m == nil || m.Syntax == nil {
		return nil
	}
	syntax.Walk(m.Syntax, func(node syntax.Node) bool {
		var fn *resolve.Function
		switch node := node.(type) {
		case *syntax.DefStmt:
			fn, _ = node.Function.(*resolve.Function)
		case *syntax.LambdaExpr:
			fn, _ = node.Function.(*resolve.Function)
		}
		if fn != nil && fn.Name == name &&
			(fn.Pos.Line < at.Line || fn.Pos.Line == at.Line && fn.Pos.Col <= at.Col || at.Line == 0) {
			found = fn
		}
		return true
	})
	return found
}

// given is the error of an algorithm that knows the functions that it was configured with.
type given interface {
	Given(yield func(parameter string, fn *starlark.Function) bool)
}

// explainResult leads from a fault that surfaced in the library to the user's function whose
// result is the likely cause. It returns nil if the library was given none.
func (l *Loader) explainResult(err error, message string, frames []starlark.CallFrame) error {
	var algorithm given
	if !errors.As(err, &algorithm) {
		return nil
	}
	named := advice.WrongResultOf(message)
	words, failed := advice.FromFail(message)
	var suspects []*starlark.Function
	var notes []string
	for parameter, fn := range algorithm.Given {
		definition := l.functionAt(fn.Position(), fn.Name())
		switch {
		case isBundled(fn.Position()) || definition == nil:
		case named != "" && (named == fn.Name() || named == parameter):
			return l.explain(fn.Position(), words, frames)
		case failed:
		case parameter != "" && advice.OfNone(message) && !returnsValue(definition.Body):
			note := fmt.Sprintf("%s, given as %s, can end without returning a value\n  That shows later as: %s",
				fn.Name(), parameter, message)
			notes = slices.Insert(notes, 0, note)
			suspects = slices.Insert(suspects, 0, fn)
		case parameter != "" && advice.OfValue(message):
			note := fmt.Sprintf("%s\n  This surfaced in the library, which was given %s as %s: "+
				"see to what that returns.", message, fn.Name(), parameter)
			if wanted := advice.WantedResult(parameter); wanted != "" {
				note += "\n  It must return " + wanted + "."
			}
			notes = append(notes, note)
			suspects = append(suspects, fn)
		}
	}
	if len(suspects) == 0 {
		return nil
	}
	for _, other := range suspects[1:] {
		notes[0] += fmt.Sprintf("\n  Or the cause is the result of %s, %s.", other.Name(), other.Position())
	}
	return l.explain(suspects[0].Position(), notes[0], frames)
}

// returnsValue reports whether every way through some statements ends in a return with a value.
func returnsValue(body []syntax.Stmt) bool {
	if len(body) == 0 {
		return false
	}
	switch last := body[len(body)-1].(type) {
	case *syntax.ReturnStmt:
		return last.Result != nil
	case *syntax.IfStmt:
		return returnsValue(last.True) && returnsValue(last.False)
	default:
		return false
	}
}

func isBundled(at syntax.Position) bool { return strings.HasPrefix(at.Filename(), BundledPrefix) }

// knownNames lists the names that a module binds anywhere, and those that are given to it.
func (m *Module) knownNames() []string {
	return slices.Concat(namesIn(m), m.Predeclared.Keys(), starlark.Universe.Keys())
}

// namesIn lists the names that a module binds anywhere.
func namesIn(m *Module) (names []string) {
	file, err := Parse(m.Path, m.Text)
	if err != nil {
		return nil
	}
	_ = resolve.File(file, m.Predeclared.Has, starlark.Universe.Has) // It binds all that it can.
	syntax.Walk(file, func(node syntax.Node) bool {
		if name, ok := node.(*syntax.Ident); ok {
			if binding, ok := name.Binding.(*resolve.Binding); ok && binding.First != nil {
				names = append(names, name.Name)
			}
		}
		return true
	})
	return names
}
