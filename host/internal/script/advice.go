package script

import "strings"

// advise adds to a message of the interpreter what a user needs to put the fault right.
func advise(message, _ string) string {
	switch {
	case strings.Contains(message, "frozen list"), strings.Contains(message, "frozen hash table"):
		return message + "\n  Globals, and whatever an algorithm refers to, are frozen so that runs can share them and be repeated." +
			"\n  Keep what changes in run.state (step.run.state in a callback of VDHC) or in a local variable, and report it with run.record."
	case strings.Contains(message, "Starlark stack overflow"):
		return "the recursion does not end: functions called each other 100,000 deep"
	}
	return message
}
