// Package advice holds every pattern on the wording of an error, and says what a user can do about the error.
//
// The interpreter reports most faults as plain text, so their wording is all that tells them apart. When a new
// version of it rewords a message, only this package has to follow. syntax.go reads the parser's messages,
// message.go maps habits from Python to their fixes, and callback.go reads faults of functions that were passed
// as values.
package advice

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"pstt-script/core/suggest"
	"pstt-script/scripts"
)

var (
	undefinedName = regexp.MustCompile(`^undefined: (\S+)(?: \(did you mean (.*)\?\))?`)
	uninitialised = regexp.MustCompile(`^internal error: predeclared variable (\w+) is uninitialized`)
	frozenValue   = regexp.MustCompile(`frozen (list|hash table)`)
	unassigned    = regexp.MustCompile(`^local variable (\w+) referenced before assignment`)
	notInBundled  = regexp.MustCompile(`^load: name (\w+) not found in module (@pstt/\S+)$`)
)

// Undefined reads a message about an undefined name. It also returns the resolver's guess, if it made one.
func Undefined(message string) (name, guess string, ok bool) {
	match := undefinedName.FindStringSubmatch(message)
	if match == nil {
		return "", "", false
	}
	return match[1], match[2], true
}

// Advise adds to a message of the interpreter what a user needs to put the fault right. It takes the source line
// and a function that lists the names in reach there, which is nil if they are not known.
func Advise(message, line string, knownNames func() []string) string {
	message = strings.TrimPrefix(message, "Starlark computation cancelled: ")
	if match := uninitialised.FindStringSubmatch(message); match != nil {
		message = "undefined: " + match[1]
	}
	name, _, undefined := Undefined(message)
	local := unassigned.FindStringSubmatch(message)
	missing := notInBundled.FindStringSubmatch(message)
	fix := Fix(message, line)
	switch {
	case frozenValue.MatchString(message):
		return strings.Replace(message, "hash table", "dict or set", 1) +
			"\n  Globals, and whatever an algorithm refers to, " +
			"are frozen so that runs can share them and be repeated." +
			"\n  Keep what changes in run.state (step.run.state in a callback of VDHC) or in a local variable, " +
			"and report it with run.record." +
			"\n  What the function of run.map refers to is frozen while it runs: let it return its results."
	case local != nil && fix == "":
		return message + "\n  A function that assigns to " + local[1] +
			" has a variable of its own by that name, and cannot change an outer one." +
			"\n  Give it a value first, or keep what changes in a dict such as run.state."
	case missing != nil && LoadOf(missing[1]) != "":
		return message + "\n  It is in another module: " + LoadOf(missing[1])
	case missing != nil && isInLibrary(missing[2]):
		return message + "\n  `pstt-script doc " + missing[2] + "` says what the module has."
	case fix != "" && undefined:
		return "undefined: " + name + "\n  " + fix
	case fix != "":
		return WithoutGuess(message) + "\n  " + fix
	case undefined && knownNames != nil:
		return adviseOnName(name, knownNames)
	case strings.Contains(message, "Starlark stack overflow"):
		return "the recursion does not end: functions called each other 100,000 deep"
	case strings.Contains(message, "comparison exceeded maximum recursion depth"):
		return message + "\n  A value that contains itself, or is nested more than 10 deep, cannot be compared."
	}
	return message
}

// adviseOnName looks further than the resolver, which knows only the module's own names.
func adviseOnName(name string, knownNames func() []string) string {
	message := "undefined: " + name
	if load := LoadOf(name); load != "" {
		return message + "\n  It is in the library: " + load
	}
	if nearest := suggest.Nearest(name, knownNames()); nearest != "" {
		return message + " (did you mean " + nearest + "?)"
	}
	return message
}

// LoadOf returns the statement that loads a function of the library, or "" if the library has none of that name.
func LoadOf(name string) string {
	for _, s := range scripts.All() {
		if s.Folder == "library" && strings.Contains(s.Source, "\ndef "+name+"(") {
			return fmt.Sprintf(`load("@pstt/%s.star", %q)`, s.Name, name)
		}
	}
	return ""
}

func isInLibrary(path string) bool {
	return slices.ContainsFunc(scripts.All(), func(s scripts.Script) bool {
		return s.Folder == "library" && path == "@pstt/"+s.Name+".star"
	})
}
