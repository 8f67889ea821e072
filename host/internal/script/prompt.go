package script

import (
	"fmt"
	"maps"
	"slices"

	"go.starlark.net/resolve"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"
)

// A Prompt runs one input after another. Each is a module of its own, so that its functions keep
// their source. The names of earlier inputs are predeclared to it, which the interpreter looks up
// at each use: as in Python, a function sees the latest definition of whatever it calls.
type Prompt struct {
	Loader *Loader
	// Names holds the builtins and all that was defined. The value of the last expression is _.
	Names  starlark.StringDict
	inputs int
}

// resultName is the global that holds the value of an input. No script can spell it.
const resultName = "<result>"

// Run runs one input, and returns its value if it ends in an expression.
func (p *Prompt) Run(thread *starlark.Thread, text string) (starlark.Value, error) {
	p.Loader.Refresh()
	p.inputs++
	m := &Module{Path: fmt.Sprintf("<input %d>", p.inputs), Text: text, Predeclared: p.Names}
	p.Loader.Remember(m)
	program, err := p.compile(m)
	if err != nil {
		return nil, err
	}
	globals, err := p.Loader.initialise(thread, program, p.Names)
	result := globals[resultName]
	delete(globals, resultName)
	maps.Copy(p.Names, globals)
	if result == nil || result == starlark.None {
		return nil, err
	}
	p.Names["_"] = result
	return result, err
}

func (p *Prompt) compile(m *Module) (*starlark.Program, error) {
	// A name that is not defined yet may be by the time that it is used.
	isPredeclared := func(name string) bool { return p.Names.Has(name) || !starlark.Universe.Has(name) }
	options := *Dialect
	options.LoadBindsGlobally = true
	// Resolving changes a tree, so one is spent on finding out what the input assigns.
	trial, err := Parse(m.Path, m.Text)
	if err != nil {
		return nil, err
	}
	trial.Options = &options
	if err := resolve.File(trial, isPredeclared, starlark.Universe.Has); err != nil {
		return nil, err
	}
	file, err := options.Parse(m.Path, m.Text, 0)
	if err != nil {
		return nil, err
	}
	name := func(text string) *syntax.Ident {
		return &syntax.Ident{Name: text, NamePos: syntax.MakePosition(&file.Path, 1, 1)}
	}
	if last := len(file.Stmts) - 1; last >= 0 {
		if statement, ok := file.Stmts[last].(*syntax.ExprStmt); ok {
			file.Stmts[last] = &syntax.AssignStmt{Op: syntax.EQ, LHS: name(resultName), RHS: statement.X}
		}
	}
	// What it assigns starts with its earlier value, by a statement x = x.
	for _, global := range trial.Module.(*resolve.Module).Globals {
		if assigned := global.First.Name; p.Names.Has(assigned) {
			file.Stmts = slices.Insert(file.Stmts, 0,
				syntax.Stmt(&syntax.AssignStmt{Op: syntax.EQ, LHS: name(assigned), RHS: name(assigned)}))
		}
	}
	guardRepeats(file)
	m.Syntax = file
	return starlark.FileProgram(file, isPredeclared)
}
