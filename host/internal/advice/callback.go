package advice

import (
	"regexp"
	"strings"
)

var (
	wrongArguments = regexp.MustCompile(
		`^function \S+ (?:accepts|missing|got multiple|got an unexpected keyword argument "?(\w+))`)
	aboutValue  = regexp.MustCompile(`got .*want|has no |not iterable|unpack|unknown binary op|unhandled index`)
	wrongResult = regexp.MustCompile(`the result of (\w+)`)
)

// CallbackForms ends the message about a function that does not take the arguments that it was called with.
const CallbackForms = "\n  An algorithm takes (run); a mutation or improver (run, solution); " +
	"a crossover (run, a, b); a selection (run, population);" +
	"\n  a climber (work, level); a decision of VDHC (step); a day rule (busy); " +
	"an inheritance (run, a, b, population);" +
	"\n  a neighbourhood (work, meeting); the accept of walk.go (change); the function of run.map (run, item)." +
	"\n  `pstt-script doc evolve` has the other parts of the library's algorithms."

// wantedResults says what the library wants back from the function that it was given as each parameter.
var wantedResults = map[string]string{
	"selection":     "one member of the population",
	"crossover":     "two solutions",
	"mutation":      "a solution, such as work.solution()",
	"improve":       "a solution, such as work.solution()",
	"express":       "a solution, such as work.solution()",
	"replacement":   "a list of solutions",
	"meme_mutation": "a tuple of memes",
	"schedule":      "a list of memes",
}

// WrongArguments reports whether a message says that the arguments of a call do not fit the function.
// If the cause is an unknown keyword, it returns that too.
func WrongArguments(message string) (keyword string, ok bool) {
	match := wrongArguments.FindStringSubmatch(message)
	if match == nil {
		return "", false
	}
	return match[1], true
}

// WrongResultOf returns the function or parameter whose result a message rejects, or "".
func WrongResultOf(message string) string {
	match := wrongResult.FindStringSubmatch(message)
	if match == nil {
		return ""
	}
	return match[1]
}

// WantedResult says what the library wants back from the function that it was given as a parameter, or is "".
func WantedResult(parameter string) string { return wantedResults[parameter] }

// OfValue reports whether a message says that a value is of the wrong type or shape.
func OfValue(message string) bool { return aboutValue.MatchString(message) }

// OfNone reports whether a message mentions None, which is what a function gives that returns nothing.
func OfNone(message string) bool { return strings.Contains(message, "None") }

// FromFail reports whether a script raised a message with fail, and returns the script's own words.
func FromFail(message string) (words string, ok bool) { return strings.CutPrefix(message, "fail: ") }

// WithoutBuiltin takes a builtin's name off the start of its message, for when the user did not write the call.
func WithoutBuiltin(name, message string) string { return strings.TrimPrefix(message, name+": ") }

// UnknownName returns the part of a builtin's message that says which name it does not know.
func UnknownName(message string) string {
	_, rest, _ := strings.Cut(message, "unknown ")
	return "unknown " + rest
}
