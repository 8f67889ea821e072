package host

import "pstt-script/builtins"

// A Builtin declares a function that an embedding program adds to the language. Argument checking,
// doc, check and the prompt's help and completion all come from this one declaration.
type Builtin = builtins.Extension

// Register adds a builtin to every script of the process. Call it before any Host is used.
func Register(b Builtin) error { return builtins.Register(b) }
