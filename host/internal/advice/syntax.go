package advice

import (
	"regexp"
	"strings"
)

// A syntaxHabit is Python that does not parse. It is found in a line whose strings and comment are blanked.
type syntaxHabit struct {
	// pattern's first group, if it has one, is the place to show.
	pattern *regexp.Regexp
	fix     string
	// repair replaces the pattern so that the rest of the file can be checked. Without one, the statement is dropped.
	repair string
}

func habit(pattern, repair, fix string) syntaxHabit {
	return syntaxHabit{regexp.MustCompile(pattern), fix, repair}
}

var syntaxHabits = []syntaxHabit{
	habit(`^\s*(import|from)\s+(?:numpy\.)?random\b`, "", "Starlark has no import, and "+noRandom),
	habit(`^\s*(import|from)\s+(?:math|statistics)\b`, "",
		"Starlark has no import: the modules math and stats are always there, so delete the line"),
	habit(`^\s*(import|from)\s`, "",
		`Starlark has no import: builtins are always there, and load("file.star", "name") takes a name from another file`),
	habit(`^\s*(class)\s`, "", "Starlark has no classes: use struct(field = value) or a dict, and plain functions"),
	habit(`^\s*(try|except|finally|raise)\b`, "", noExceptions),
	habit(`^\s*(with)\s`, "", "Starlark has no `with`, and "+useFiles),
	habit(`^\s*(global|nonlocal)\s`, "", "Starlark has no `global` or `nonlocal`: "+UseState),
	habit(`^\s*(assert)\s+[^.=\s]`, "", useAssert),
	habit(`^\s*(del)\s`, "", "Starlark has no `del`: write items.pop(key)"),
	habit(`^\s*(print)\s+[\w"']`, "", "print is a function: write print(…)"),
	habit(`^\s*(@)`, "", "Starlark has no decorators: after the def, write f = decorator(f)"),
	habit(`^\s*(match|case)\s+[^=\s].*:\s*$`, "", "Starlark has no `match`: use if and elif, or a dict of functions"),
	habit(`\b(yield)\b`, "", "Starlark has no generators: append to a list, and return it"),
	habit(`\b(?:async|await)\s+`, " ", "Starlark has no `async` or `await`: experiments use all cores by themselves"),
	habit(`^\s*(else\s+if)\b`, "elif", "write elif"),
	habit(`(?:^|[^\w"'])(r?[fF]r?)["']`, " ",
		`Starlark has no f-strings: write "cost {}".format(cost) or "cost %s" % cost, with format(x, ".2f") for decimals`),
	habit(`\bis\s+not\b`, "!=", "Starlark has no `is not`: write x != None"),
	habit(`\bis\b`, "==", "Starlark has no `is`: write x == None"),
	habit(`[\w)\]]\s*(\*\*)`, "*", "Starlark has no `**`: write math.pow(x, y), or x * x"),
	habit(`:=`, "==", "Starlark has no `:=`: assign on a line of its own"),
	habit(`\)\s*(->[^:]*):`, " ", "Starlark has no type annotations: leave them out, and say it in the docstring"),
	habit(`^\s*def\s+\w+\([^:]*?\w\s*(:\s*[\w.]+(?:\[[^=)]*\])?(?:\s*\|\s*\w+)*)\s*[,=)]`, " ",
		"Starlark has no type annotations: leave them out, and say it in the docstring"),
	habit(`^\s*\w+\s*(:\s*[\w.]+(?:\[[^=]*\])?(?:\s*\|\s*\w+)*)\s*(?:=[^=]|,\s*$|$)`, " ",
		"Starlark has no type annotations: leave them out"),
	habit(`\b\d+(?:_\d+)+\b`, "1", "numbers have no underscores in Starlark: write 1000000, or 1e6 for a budget"),
	habit(`&&|\|\|`, " and ", "write `and` or `or`"),
	habit(`\w(\+\+|--)\s*$`, " += 1", "write x += 1 or x -= 1"),
	habit(`^\s*(?:for\s+)?(?:\w+\s*,\s*)*(\*)\w+\s*(?:,[\w\s,]*)?(?:=|in\b)`, " ",
		"Starlark has no starred targets: write first, rest = items[0], items[1:]"),
	habit(`^\s*[\w.\[\]]+\s*=\s*[\w.\[\]]+\s*(=)[^=]`, "+",
		"Starlark has no chained assignment: assign each name on its own line"),
}

// A Sighting is a habit that was found in a line.
type Sighting struct {
	// From and To bound the bytes that show it.
	From, To int
	// Fix tells the user what to write instead.
	Fix string
	// Repair, if there is one, can replace those bytes so that the line parses.
	Repair string
}

// FindHabit returns the first habit of a blanked line that begins before a byte, or nil.
func FindHabit(line string, before int) *Sighting {
	for _, h := range syntaxHabits {
		at := h.pattern.FindStringSubmatchIndex(line)
		if at != nil && at[len(at)-2] < before {
			return &Sighting{From: at[len(at)-2], To: at[len(at)-1], Fix: h.fix, Repair: h.repair}
		}
	}
	return nil
}

// OfIndentation reports whether the parser's message is about indentation.
func OfIndentation(message string) bool {
	return strings.Contains(message, "indent") || strings.Contains(message, "outdent")
}

// InString reports whether the parser's message is about a string that does not end.
func InString(message string) bool { return strings.Contains(message, "in string") }

// PlacedOnToken reports whether the parser gives a message the position of the token at fault.
// It places most messages just after that token.
func PlacedOnToken(message string) bool {
	return !strings.HasPrefix(message, "got ") || strings.HasSuffix(message, "want primary expression")
}

// PlacedBeforeFault reports whether the parser's message is on the `if` of a condition that it could not finish.
func PlacedBeforeFault(message string) bool { return strings.HasPrefix(message, "conditional") }

// OfLineEnd reports whether the parser's message may be about the end of a line, which it places on the next.
func OfLineEnd(message string) bool {
	return strings.HasPrefix(message, "got newline") || strings.HasPrefix(message, "conditional")
}

// Unfinished reports whether the parser's message says that more lines may complete the text.
func Unfinished(message string) bool {
	endsEarly := strings.Contains(message, "got end of file") && !strings.Contains(message, "want indent")
	return endsEarly || strings.Contains(message, "unexpected EOF in string") ||
		strings.Contains(message, "got outdent")
}

var stringOrComment = regexp.MustCompile(
	`(?s)#[^\n]*|"""(?:\\.|.)*?"""|'''(?:\\.|.)*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`)

// Blank replaces each byte of the comments and inside the strings of a text, but for line ends, with a space.
func Blank(text string) string {
	blanked := []byte(text)
	for _, at := range stringOrComment.FindAllStringIndex(text, -1) {
		if text[at[0]] != '#' {
			at[0], at[1] = at[0]+1, at[1]-1
		}
		for i := at[0]; i < at[1]; i++ {
			if text[i] != '\n' {
				blanked[i] = ' '
			}
		}
	}
	return string(blanked)
}
