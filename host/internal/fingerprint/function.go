package fingerprint

import (
	"fmt"
	"reflect"
	"strings"

	"go.starlark.net/resolve"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/builtins"
	"pstt-script/host/internal/script"
)

// function writes the syntax of a function, and returns the globals that it names.
func (w *walker) function(fn *starlark.Function) ([]starlark.Value, error) {
	module := w.module(fn.Position().Filename())
	definition := definitionOf(fn, module)
	if definition == nil {
		return nil, fmt.Errorf("the source of its function %s is not known", fn.Name())
	}
	first, last := definition.Span()
	lines := strings.Split(module.Text, "\n")
	source := strings.Join(lines[first.Line-1:min(int(last.Line), len(lines))], "\n")
	w.sources[fmt.Sprintf("# %s:%d\n%s", module.Path, first.Line, source)] = true

	w.tree(reflect.ValueOf(definition))
	var used []starlark.Value
	globals := fn.Globals()
	syntax.Walk(definition, func(node syntax.Node) bool {
		if name, ok := node.(*syntax.Ident); ok && name.Binding != nil {
			switch name.Binding.(*resolve.Binding).Scope {
			case resolve.Global:
				used = append(used, globals[name.Name])
			case resolve.Predeclared:
				used = append(used, module.Predeclared[name.Name])
			default:
			}
		}
		return true
	})
	// Those of the prompt are frozen only now, when runs are about to share them.
	builtins.Freeze(used...)
	return used, nil
}

func definitionOf(fn *starlark.Function, module *script.Module) (definition syntax.Node) {
	if module == nil || module.Syntax == nil {
		return nil
	}
	at := fn.Position()
	syntax.Walk(module.Syntax, func(node syntax.Node) bool {
		switch node.(type) {
		case *syntax.DefStmt, *syntax.LambdaExpr:
			if start, _ := node.Span(); start.Line == at.Line && start.Col == at.Col {
				definition = node
			}
		}
		return definition == nil
	})
	return definition
}

// tree writes a syntax tree without positions, comments and docstrings. It goes by reflection, so
// that no kind of node or field can be forgotten.
func (w *walker) tree(v reflect.Value) {
	switch v.Kind() {
	case reflect.Interface, reflect.Pointer:
		if v.IsNil() {
			fmt.Fprint(w, "nil")
			return
		}
		switch node := v.Interface().(type) {
		case *syntax.Literal:
			fmt.Fprintf(w, "%s%q", node.Token, fmt.Sprint(node.Value))
		case *syntax.Ident:
			fmt.Fprintf(w, "%q", node.Name)
		case *resolve.Function:
		case *syntax.DefStmt:
			bare := *node
			if script.Docstring(bare.Body) != "" {
				bare.Body = bare.Body[1:]
			}
			w.tree(reflect.ValueOf(bare))
		default:
			w.tree(v.Elem())
		}
	case reflect.Struct:
		fmt.Fprint(w, v.Type().Name(), "{")
		for field, value := range v.Fields() {
			if field.IsExported() && field.Type != reflect.TypeFor[syntax.Position]() {
				w.tree(value)
			}
		}
		fmt.Fprint(w, "}")
	case reflect.Slice:
		fmt.Fprint(w, "[")
		for _, item := range v.Seq2() {
			w.tree(item)
		}
		fmt.Fprint(w, "]")
	default:
		fmt.Fprint(w, v.Interface(), ",")
	}
}
