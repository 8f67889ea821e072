package bind

import (
	"fmt"
	"slices"

	"pstt-script/core/suggest"
)

// Named returns the item of a name, or ends the call with a suggestion.
func Named[T any](what, name string, items []T, nameOf func(T) string) T {
	names := Map(items, nameOf)
	i := slices.Index(names, name)
	if i < 0 {
		Must(fmt.Errorf("unknown %s %q%s", what, name, suggest.Hint(name, names)))
	}
	return items[i]
}

// OneOf returns a string argument that must be among some.
func OneOf[S ~string](c Call, name string, known ...S) S {
	return Named(name, c.String(name), known, func(s S) string { return string(s) })
}
