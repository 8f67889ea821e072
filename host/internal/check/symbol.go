package check

import (
	"strings"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/builtins"
	"pstt-script/host/internal/reference"
)

// A Symbol is what an editor shows of a name.
type Symbol struct {
	// Name is as the script writes it, and Class is that of its value, if that is known.
	Name, Class string
	// Help has the Kind "value" for a variable, whose Params are then the line that sets it, if one does.
	Help builtins.Topic
	// Definition is not valid for a builtin.
	Definition syntax.Position
}

func builtinSymbol(name, qualified string) Symbol {
	help, isDeclared := declared().members[qualified]
	if isDeclared && help.Kind == "value" {
		return Symbol{Name: name, Class: classByName[qualified], Help: help}
	}
	if !isDeclared {
		help, isDeclared = declared().modules[qualified]
	}
	if !isDeclared {
		help = builtins.Topic{Name: qualified, Kind: "function", Params: "…", Doc: reference.OfStarlark(qualified)}
		if _, callable := starlark.Universe[qualified].(starlark.Callable); !callable && name == qualified {
			help = builtins.Topic{Name: name, Kind: "value"}
		}
	}
	return Symbol{Name: name, Help: help}
}

func (v *variable) symbol() Symbol {
	origin := v
	for origin.loaded != nil {
		origin = origin.loaded
	}
	likely := v.likely()
	s := Symbol{Name: v.name, Class: likely.class, Definition: origin.first}
	if likely.function != nil {
		s.Help = likely.function.help()
		return s
	}
	s.Help = builtins.Topic{Name: v.name, Kind: "value", Doc: declared().classes[likely.class].Doc}
	if origin.expr != nil {
		s.Help.Params = strings.TrimSpace(origin.file.lines[origin.first.Line-1])
	}
	return s
}

func (fn *function) help() builtins.Topic {
	if fn.def == nil {
		return builtins.Topic{Name: fn.Name, Kind: "function", Params: strings.Join(fn.names, ", ")}
	}
	return reference.OfDef(fn.def, fn.file.lines)
}

// A Callee is what a call calls.
type Callee struct {
	// Help documents it. Settings documents the algorithm whose parameters its **parameter sets, if there is one.
	Help, Settings builtins.Topic

	checker             *Checker
	function, algorithm *function
}

// Callee returns what an expression is when it is called with some first argument, or nil if that is not known.
func (s *Scope) Callee(expression, firstArgument string) *Callee {
	v := s.evaluate(expression)
	c := &Callee{checker: s.file.Checker, function: v.function}
	switch {
	case v.function != nil:
		c.Help = v.function.help()
		c.algorithm = v.function.forwardsTo()
	case declared().members[v.builtin].Signature != nil:
		c.Help = declared().members[v.builtin]
	case declared().classes[v.class].Signature != nil:
		c.Help = declared().classes[v.class]
	default:
		return nil
	}
	if v.builtin == "configure" || v.builtin == "grid" {
		c.algorithm = s.evaluate(firstArgument).algorithm()
	}
	if c.algorithm != nil {
		c.Settings = c.algorithm.help()
	}
	return c
}

// owner returns the function of a script that has a parameter, or nil.
func (c *Callee) owner(parameter string) *function {
	for _, fn := range []*function{c.function, c.algorithm} {
		if fn != nil && fn.parameters[parameter] != nil {
			return fn
		}
	}
	return nil
}

// Definition returns where a parameter is declared, which is not valid for that of a builtin.
func (c *Callee) Definition(parameter string) syntax.Position {
	if fn := c.owner(parameter); fn != nil {
		return fn.parameters[parameter].first
	}
	return syntax.Position{}
}

// Choices returns the names of schools, algorithms, operators or the like that a parameter takes.
func (c *Callee) Choices(parameter string) []string {
	known := c.checker.builtinVocabulary(c.Help.Name, parameter)
	if fn := c.owner(parameter); fn != nil {
		known = fn.vocabularyOf(parameter)
	}
	if known == nil {
		return nil
	}
	return known.names()
}
