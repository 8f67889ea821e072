package builtins

import (
	"errors"
	"fmt"
	"slices"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/builtins/internal/bind"
)

// An Extension declares a builtin of a program that embeds the host. Argument checking, doc, check
// and the prompt's help and completion all come from this one declaration.
type Extension struct {
	// Name is the global that scripts call.
	Name string
	// Params is a parameter list as after def, such as `items, size = 4`, without starred parameters.
	Params string
	// Doc is Markdown whose first sentence can stand alone, and Example is Starlark.
	Doc, Example string
	// Version is part of the fingerprint of every algorithm that can reach the builtin. Change it
	// whenever the results change, or stored runs will be reused.
	Version string
	// Do gets a value for each parameter, in order. Runs call it from several goroutines at once,
	// and its result must depend on nothing but its arguments.
	Do func(args starlark.Tuple) (starlark.Value, error)
}

var extensionModule = &bind.Module{Title: "Extensions", Doc: "The program that embeds pstt-script adds these."}

// An extension is a builtin whose recipe has a version.
type extension struct {
	*bind.Builtin
	version string
}

func (e *extension) Recipe() bind.Recipe {
	return bind.Recipe{Label: fmt.Sprintf("%s version %q", e.Name(), e.version)}
}

// Register adds a builtin to every script of the process. It must be called before any is loaded.
func Register(e Extension) error {
	name, _ := (&syntax.FileOptions{}).ParseExpr("name", e.Name, 0) // what is no expression is no name
	signature, err := bind.ParseSignature(e.Params)
	switch identifier, ok := name.(*syntax.Ident); {
	case !ok || identifier.Name != e.Name:
		err = errors.New("the name is not an identifier")
	case predeclared().Has(e.Name) || starlark.Universe.Has(e.Name):
		err = errors.New("the name is taken")
	case e.Doc == "" || e.Version == "" || e.Do == nil:
		err = errors.New("it needs a Doc, a Version and a Do")
	case signature.Rest || signature.Keywords:
		err = errors.New("starred parameters are not supported")
	}
	if err != nil {
		return fmt.Errorf("cannot register the builtin %q: %w", e.Name, err)
	}
	f := &bind.Func{
		Name:    e.Name,
		Params:  e.Params,
		Doc:     e.Doc,
		Example: e.Example,
		Do: func(c bind.Call) (starlark.Value, error) {
			return e.Do(bind.Map(signature.Names, c.Value))
		},
	}
	predeclared()[e.Name] = &extension{bind.NewBuiltin(f), e.Version}
	extensionModule.Funcs = append(extensionModule.Funcs, f)
	if !slices.Contains(modules, extensionModule) {
		modules = append(modules, extensionModule)
	}
	return nil
}
