package check

import (
	"maps"
	"slices"
	"strings"

	"go.starlark.net/resolve"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/host/internal/script"
)

// A Scope is the names in reach at one place of a file. Unlike the checks, it gives what is likely where nothing
// is sure.
type Scope struct {
	file      *file
	variables map[string]*variable
}

// ScopeAt returns the scope at a line and column, which count from 1. If the file cannot be read or does not parse,
// the scope has only the builtins.
func (c *Checker) ScopeAt(path string, line, column int32) *Scope {
	f, err := c.open(path)
	if err != nil || f.tree == nil {
		return &Scope{file: &file{Checker: c, path: path, variables: map[*syntax.Ident]*variable{}}}
	}
	s := &Scope{file: f, variables: map[string]*variable{}}
	module := f.tree.Module.(*resolve.Module)
	bindings := slices.Concat(module.Locals, module.Globals)
	for _, fn := range f.functionsAround(line) {
		bindings = append(bindings, fn.Locals...)
	}
	for _, binding := range bindings {
		s.variables[binding.First.Name] = f.variable(binding.First)
	}
	// One function may have several variables of a name, in comprehensions. The resolver knows which the line means.
	walk(f.tree, func(n syntax.Node) bool {
		id, ok := n.(*syntax.Ident)
		if ok && id.NamePos.Line == line && id.NamePos.Col <= column && f.variable(id) != nil {
			s.variables[id.Name] = f.variable(id)
		}
		return true
	})
	maps.DeleteFunc(s.variables, func(_ string, v *variable) bool { return v == nil })
	return s
}

// functionsAround returns those that a line lies in, the outermost first.
func (f *file) functionsAround(line int32) (around []*resolve.Function) {
	var statementLine int32
	walk(f.tree, func(n syntax.Node) bool {
		if _, ok := n.(syntax.Stmt); ok && syntax.Start(n).Line <= line {
			statementLine = syntax.Start(n).Line
		}
		return true
	})
	add := func(n syntax.Node, resolved any, line int32) {
		start, end := n.Span()
		if fn, ok := resolved.(*resolve.Function); ok && start.Line <= line && line <= end.Line {
			around = append(around, fn)
		}
	}
	walk(f.tree, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.DefStmt:
			add(n, n.Function, statementLine)
		case *syntax.LambdaExpr:
			add(n, n.Function, line)
		}
		return true
	})
	return around
}

// Names returns all that is in reach: the script's own names, and then the builtins.
func (s *Scope) Names() (symbols []Symbol) {
	for _, name := range slices.Sorted(maps.Keys(s.variables)) {
		symbols = append(symbols, s.variables[name].symbol())
	}
	builtin := slices.Concat(s.file.Predeclared.Keys(), starlark.Universe.Keys())
	slices.Sort(builtin)
	for _, name := range slices.Compact(builtin) {
		if s.variables[name] == nil && word.MatchString(name) {
			symbols = append(symbols, builtinSymbol(name, name))
		}
	}
	return symbols
}

// Members returns the attributes and methods of the value of an expression, as far as they are known.
func (s *Scope) Members(expression string) (symbols []Symbol) {
	owner := s.evaluate(expression)
	if owner.isModule() {
		for _, name := range owner.constant.(starlark.HasAttrs).AttrNames() {
			symbols = append(symbols, builtinSymbol(name, owner.builtin+"."+name))
		}
		return symbols
	}
	for _, name := range memberNames(owner.class) {
		qualified := owner.class + "." + name
		if member := memberOf(owner.class, name); member.Name != "" {
			qualified = member.Name
		}
		symbols = append(symbols, builtinSymbol(name, qualified))
	}
	return symbols
}

// Module returns a module as a load statement of the file names it, and what can be loaded from it.
// The module has no name if it cannot be read.
func (s *Scope) Module(name string) (module Symbol, exports []Symbol) {
	f, err := s.file.open(script.Resolve(s.file.path, name))
	if err != nil || f.tree == nil {
		return module, nil
	}
	module = Symbol{Name: name, Definition: syntax.MakePosition(&f.path, 1, 1)}
	module.Help.Name = name
	module.Help.Kind = "module"
	module.Help.Doc = script.Docstring(f.tree.Stmts)
	for _, name := range slices.Sorted(maps.Keys(f.globals)) {
		if !strings.HasPrefix(name, "_") {
			exports = append(exports, f.globals[name].symbol())
		}
	}
	return module, exports
}

// evaluate returns what is likely of an expression that is written here.
func (s *Scope) evaluate(expression string) value {
	tree, err := script.Parse("", "("+expression+"\n)")
	if err != nil || len(tree.Stmts) != 1 {
		return value{}
	}
	statement, ok := tree.Stmts[0].(*syntax.ExprStmt)
	if !ok {
		return value{}
	}
	walk(statement, func(n syntax.Node) bool {
		if id, ok := n.(*syntax.Ident); ok {
			id.Binding = &resolve.Binding{First: id}
			s.file.variables[id] = &variable{evident: s.valueOfName(id.Name), evaluated: true}
		}
		return true
	})
	return s.file.valueOf(statement.X)
}

func (s *Scope) valueOfName(name string) value {
	switch {
	case s.variables[name] != nil:
		return s.variables[name].likely()
	case s.file.Predeclared.Has(name):
		return predeclaredValue(name, s.file.Predeclared[name])
	case starlark.Universe.Has(name):
		return value{builtin: name}
	}
	return guessByName(name)
}

// likely is what is evident of a variable, or else of its last assignment, or else what its name suggests.
func (v *variable) likely() value {
	candidates := []value{v.value()}
	if v.expr != nil {
		candidates = append(candidates, v.file.valueOf(v.expr))
	}
	for _, known := range candidates {
		if known.class != "" || known.builtin != "" || known.function != nil || known.configures != nil {
			return known
		}
	}
	return guessByName(v.name)
}

func guessByName(name string) value {
	if _, isClass := declared().classes[name]; isClass {
		return value{class: name, guessed: true}
	}
	return value{class: classByParameter[name], guessed: true}
}
