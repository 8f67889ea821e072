package builtins

import (
	"fmt"
	"slices"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core/suggest"
)

// named returns the item of a name, or ends the call with a suggestion.
func named[T any](what, name string, items []T, nameOf func(T) string) T {
	names := bind.Map(items, nameOf)
	i := slices.Index(names, name)
	if i < 0 {
		bind.Must(fmt.Errorf("unknown %s %q%s", what, name, suggest.Hint(name, names)))
	}
	return items[i]
}

// oneOf returns a string argument that must be among some.
func oneOf[S ~string](c bind.Call, name string, known ...S) S {
	return named(name, c.String(name), known, func(s S) string { return string(s) })
}
