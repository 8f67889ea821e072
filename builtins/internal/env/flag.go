package env

import "go.starlark.net/starlark"

// A Flag is a command-line flag that a script declares.
type Flag struct {
	// Name has no dashes before it, and Help is its line in --help.
	Name, Help string
	// Kind is "int", "float", "string", "bool" or "strings".
	Kind string
	// Default is a value of that kind, or None.
	Default starlark.Value
}
