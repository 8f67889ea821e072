package script

import (
	"regexp"
	"slices"
	"strings"

	"go.starlark.net/starlark"

	"pstt-script/core/suggest"
	"pstt-script/host/internal/check"
	"pstt-script/scripts"
)

var (
	undefinedName = regexp.MustCompile(`^(?:undefined: (\w+)|internal error: predeclared variable (\w+) is uninitialized)`)
	frozenValue   = regexp.MustCompile(`frozen (list|hash table)`)
	unassigned    = regexp.MustCompile(`^local variable (\w+) referenced before assignment`)
)

// advise adds to a message of the interpreter what a user needs to put the fault right.
func advise(message, line string, m *Module) string {
	message = strings.TrimPrefix(message, "Starlark computation cancelled: ")
	undefined := undefinedName.FindStringSubmatch(message)
	if undefined != nil && undefined[2] != "" {
		message = "undefined: " + undefined[2]
	}
	fix := check.Fix(message, line)
	switch local := unassigned.FindStringSubmatch(message); {
	case frozenValue.MatchString(message):
		return strings.Replace(message, "hash table", "dict or set", 1) +
			"\n  Globals, and whatever an algorithm refers to, are frozen so that runs can share them and be repeated." +
			"\n  Keep what changes in run.state (step.run.state in a callback of VDHC) or in a local variable, and report it with run.record."
	case local != nil && fix == "":
		return message + "\n  A function that assigns to " + local[1] + " has a variable of its own by that name, and cannot change an outer one." +
			"\n  Give it a value first, or keep what changes in a dict such as run.state."
	case fix != "" && undefined != nil:
		return "undefined: " + undefined[1] + undefined[2] + "\n  " + fix
	case fix != "":
		return check.WithoutGuess(message) + "\n  " + fix
	case undefined != nil && m != nil:
		return adviseOnName(undefined[1]+undefined[2], m)
	case strings.Contains(message, "Starlark stack overflow"):
		return "the recursion does not end: functions called each other 100,000 deep"
	case strings.Contains(message, "comparison exceeded maximum recursion depth"):
		return message + "\n  A value that contains itself, or is nested more than 10 deep, cannot be compared."
	}
	return message
}

// adviseOnName looks further than the resolver, which knows only the module's own names.
func adviseOnName(name string, m *Module) string {
	message := "undefined: " + name
	for _, s := range scripts.All() {
		if s.Folder == "library" && strings.Contains(s.Source, "\ndef "+name+"(") {
			return message + "\n  It is in the library: load(\"" + BundledPrefix + s.Name + ".star\", \"" + name + "\")"
		}
	}
	known := slices.Concat(namesIn(m), m.Predeclared.Keys(), starlark.Universe.Keys())
	if nearest := suggest.Nearest(name, known); nearest != "" {
		return message + " (did you mean " + nearest + "?)"
	}
	return message
}
