package builtins

import (
	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
)

// A Topic is the documentation of a module, class, function, attribute or constant. Only a host needs it.
type Topic struct {
	// Name is qualified, as in "climb.vdhc" or "solution.hard". A module of globals has only a Title.
	Name, Title string
	// Kind is "module", "class", "function" or "value".
	Kind string
	// Params is the parameter list as it is declared.
	Params string
	// Doc is Markdown, and Example is Starlark.
	Doc, Example string
	// Signature is set for what can be called.
	Signature *Signature
	// Members are those of a module or class.
	Members []Topic
	// Extends names the class whose members a class also has, if there is one.
	Extends string
	// Assignable is true for an attribute that scripts can set.
	Assignable bool
}

// A Signature is a parsed parameter list. Only a host needs it.
type Signature struct {
	// Names lists the named parameters.
	Names []string
	// Defaults has a value for each of Names, or nil for one that is required.
	Defaults []starlark.Value
	// Rest and Keywords are true if there is a *parameter or a **parameter.
	Rest, Keywords bool
	// KeywordOnly is how many of the last Names cannot be given by position.
	KeywordOnly int
}

// Topics documents each module. Only a host needs it.
func Topics() []Topic {
	predeclared()
	return bind.Map(modules, func(m *bind.Module) Topic { return topicOf(m.Topic()) })
}

func topicOf(t bind.Topic) Topic {
	return Topic{
		Name:       t.Name,
		Title:      t.Title,
		Kind:       t.Kind,
		Params:     t.Params,
		Doc:        t.Doc,
		Example:    t.Example,
		Signature:  (*Signature)(t.Signature),
		Members:    bind.Map(t.Members, topicOf),
		Extends:    t.Extends,
		Assignable: t.Assignable,
	}
}
