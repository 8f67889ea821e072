package builtins

import (
	"maps"
	"sync"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
)

// modules lists all builtins, in the order of the reference.
var modules = []*bind.Module{
	experimentModule,
	algorithmModule,
	schoolModule,
	runModule,
	selectModule,
	crossModule,
	mutateModule,
	replaceModule,
	climbModule,
	searchModule,
	neighboursModule,
	workspaceModule,
	resultsModule,
	tableModule,
	plotModule,
	statsModule,
	filesModule,
	flagModule,
	randomModule,
	languageModule,
	mathModule,
	trialModule,
	assertModule,
}

var installed = sync.OnceValue(func() starlark.StringDict {
	globals := starlark.StringDict{}
	for _, module := range modules {
		module.Install(globals)
	}
	return globals
})

// Predeclared returns the names that every script starts with.
func Predeclared() starlark.StringDict { return maps.Clone(installed()) }

// Freeze makes values immutable. Unlike their own Freeze, it survives closures that refer to themselves.
func Freeze(values ...starlark.Value) { bind.Freeze(values...) }

// Recipe describes a value that a builtin made: two that have equal labels and parts behave
// alike. The label is empty for a value that cannot be described. For any other value, it
// returns those that it refers to directly.
func Recipe(v starlark.Value) (label string, parts []starlark.Value) {
	if made, ok := v.(bind.Made); ok {
		r := made.Recipe()
		if r.Lazy != nil {
			r.Label += r.Lazy()
		}
		return r.Label, r.Parts
	}
	return "", bind.Parts(v)
}
