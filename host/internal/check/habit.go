package check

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

const (
	noExceptions = "Starlark has no exceptions: test the condition first, and stop with fail(\"message\")"
	noRandom     = "there is no global random state: use run.random (choice, int, float, chance, sample), or random_stream(\"label\") outside a run"
	useFormat    = "write format(x, \".2f\"), as in \"mean \" + format(x, \".2f\")"
	useAssert    = "Starlark has no assert statement: write assert.true(condition), assert.eq(got, want), or `if not condition: fail(\"message\")`"
	useFiles     = "scripts do not open files: see `pstt-script doc` for the builtins that read and write them"
	wrapClimber  = "a climber (work, level) was given where an improver (run, solution) is wanted: write climb.repeat(climber), or climb.vdhc(climbers = {type: climber})"
	useState     = "keep what changes in run.state (step.run.state in a callback of VDHC) or in a local variable, and report it with run.record"
)

var syntaxHabits = []syntaxHabit{
	habit(`^\s*(import|from)\s+(?:numpy\.)?random\b`, "", "Starlark has no import, and "+noRandom),
	habit(`^\s*(import|from)\s+(?:math|statistics)\b`, "", "Starlark has no import: the modules math and stats are always there, so delete the line"),
	habit(`^\s*(import|from)\s`, "", `Starlark has no import: builtins are always there, and load("file.star", "name") takes a name from another file`),
	habit(`^\s*(class)\s`, "", "Starlark has no classes: use struct(field = value) or a dict, and plain functions"),
	habit(`^\s*(try|except|finally|raise)\b`, "", noExceptions),
	habit(`^\s*(with)\s`, "", "Starlark has no `with`, and "+useFiles),
	habit(`^\s*(global|nonlocal)\s`, "", "Starlark has no `global` or `nonlocal`: "+useState),
	habit(`^\s*(assert)\s+[^.=\s]`, "", useAssert),
	habit(`^\s*(del)\s`, "", "Starlark has no `del`: write items.pop(key)"),
	habit(`^\s*(print)\s+[\w"']`, "", "print is a function: write print(…)"),
	habit(`^\s*(@)`, "", "Starlark has no decorators: after the def, write f = decorator(f)"),
	habit(`^\s*(match|case)\s+[^=\s].*:\s*$`, "", "Starlark has no `match`: use if and elif, or a dict of functions"),
	habit(`\b(yield)\b`, "", "Starlark has no generators: append to a list, and return it"),
	habit(`\b(?:async|await)\s+`, " ", "Starlark has no `async` or `await`: experiments use all cores by themselves"),
	habit(`^\s*(else\s+if)\b`, "elif", "write elif"),
	habit(`(?:^|[^\w"'])(r?[fF]r?)["']`, " ", `Starlark has no f-strings: write "cost {}".format(cost) or "cost %s" % cost, with format(x, ".2f") for decimals`),
	habit(`\bis\s+not\b`, "!=", "Starlark has no `is not`: write x != None"),
	habit(`\bis\b`, "==", "Starlark has no `is`: write x == None"),
	habit(`[\w)\]]\s*(\*\*)`, "*", "Starlark has no `**`: write math.pow(x, y), or x * x"),
	habit(`:=`, "==", "Starlark has no `:=`: assign on a line of its own"),
	habit(`\)\s*(->[^:]*):`, " ", "Starlark has no type annotations: leave them out, and say it in the docstring"),
	habit(`^\s*def\s+\w+\([^:]*?\w\s*(:\s*[\w.]+(?:\[[^=)]*\])?(?:\s*\|\s*\w+)*)\s*[,=)]`, " ", "Starlark has no type annotations: leave them out, and say it in the docstring"),
	habit(`^\s*\w+\s*(:\s*[\w.]+(?:\[[^=]*\])?(?:\s*\|\s*\w+)*)\s*(?:=[^=]|,\s*$|$)`, " ", "Starlark has no type annotations: leave them out"),
	habit(`\b\d+(?:_\d+)+\b`, "1", "numbers have no underscores in Starlark: write 1000000, or 1e6 for a budget"),
	habit(`&&|\|\|`, " and ", "write `and` or `or`"),
	habit(`\w(\+\+|--)\s*$`, " += 1", "write x += 1 or x -= 1"),
	habit(`^\s*(?:for\s+)?(?:\w+\s*,\s*)*(\*)\w+\s*(?:,[\w\s,]*)?(?:=|in\b)`, " ", "Starlark has no starred targets: write first, rest = items[0], items[1:]"),
	habit(`^\s*[\w.\[\]]+\s*=\s*[\w.\[\]]+\s*(=)[^=]`, "+", "Starlark has no chained assignment: assign each name on its own line"),
}

// A messageHabit is Python that is known by what Starlark says of it and, if there is a pattern for that, by its line.
type messageHabit struct {
	message, line *regexp.Regexp
	fix           string
}

func said(message, line, fix string) messageHabit {
	return messageHabit{regexp.MustCompile(message), regexp.MustCompile(line), fix}
}

var messageHabits = []messageHabit{
	said(`does not associate with`, ``, "Starlark has no chained comparisons: write a < b and b < c"),
	said(`^got (for|'}'|','), want ':'`, `\{`, "Starlark has no set literals: write set([1, 2]) or set([x for x in items])"),
	said(`^got for, want`, ``, "Starlark has no generator expressions: put it in brackets, as in sum([x for x in items])"),
	said(`^got '?\*\*'?, want primary`, `\{`, "Starlark has no ** in a dict: write a | b, or dict(a, **b)"),
	said(`^got '?\*'?, want primary`, `\[`, "Starlark has no * in a list: write a + b"),
	said(`^got string literal, want`, `^\s*r?["']|["']\s+["']`, "Starlark does not join adjacent strings: put + between them"),
	said(`^got (identifier|\w+ literal), want '[\])},]'`, ``, "a comma or a closing bracket is missing before this"),
	said(`^got else, want primary`, ``, "`else` goes only with `if`: after a loop, test a variable that the loop sets"),
	said(`^got '=', want ':'`, ``, "write == to compare"),
	said(`^got newline, want ':'`, ``, "the line must end in a colon"),
	said(`can't assign to sliceexpr`, ``, "Starlark cannot assign to a slice: write items = items[:i] + new + items[j:]"),
	said(`unknown conversion %[-+ #.\d]`, ``, "% takes no width or precision in Starlark: "+useFormat),
	said(`format spec features not supported`, ``, "{} takes no width or precision in Starlark: "+useFormat),
	said(`string (value )?is not iterable|got string, want iterable`, ``, "a string cannot be iterated in Starlark: write text.elems()"),
	said(`list has no \.sort\b`, ``, "write items = sorted(items), which takes key and reverse"),
	said(`list has no \.reverse\b`, ``, "write items = reversed(items)"),
	said(`(list|dict|set) has no \.copy\b`, ``, "write list(items), dict(items) or set(items)"),
	said(`list has no \.count\b`, ``, "write len([x for x in items if x == value])"),
	said(`string has no \.(ljust|rjust|center|zfill)\b`, ``, `write format(x, "<8"), with > or ^ for the other sides and 08 for zeros`),
	said(`dict has no \.has_key\b`, ``, "write key in items"),
	said(`undefined: (__name__|__main__)`, ``, "delete this test: `run` calls the function main by itself"),
	said(`undefined: (random|randint|choice|shuffle)\b`, ``, noRandom),
	said(`undefined: isinstance\b`, ``, `write type(x) == "int", or "string", "float", "list", "dict"`),
	said(`undefined: map\b`, ``, "write [f(x) for x in items]"),
	said(`undefined: filter\b`, ``, "write [x for x in items if keep(x)]"),
	said(`undefined: (next|iter)\b`, ``, "Starlark has no iterators: index a list, as in [x for x in items if keep(x)][0]"),
	said(`undefined: pow\b`, ``, "write math.pow(x, y)"),
	said(`undefined: divmod\b`, ``, "write (a // b, a % b)"),
	said(`undefined: callable\b`, ``, `write type(x) == "function"`),
	said(`undefined: xrange\b`, ``, "write range"),
	said(`undefined: frozenset\b`, ``, "write set(items), or tuple(sorted(items)) for a key"),
	said(`undefined: (open|os)\b`, ``, useFiles),
	said(`undefined: (input|sys|argparse)\b`, ``, `declare flags at the top level, as in runs = flag.int("runs", 10)`),
	said(`undefined: (exit|quit|\w*Error|Exception)\b`, ``, noExceptions),
	said(`undefined: (time|datetime)\b`, ``, "scripts have no clock, so that runs can be repeated: use run.progress or run.evaluations"),
	said(`undefined: (np|numpy|statistics|scipy)\b`, ``, "use lists, and the modules stats and math"),
	said(`undefined: (plt|matplotlib)\b`, ``, "use the module plot, or results.plot"),
	said(`undefined: (copy|deepcopy)\b`, ``, "solutions never change, so they need no copy; for the rest write list(items) or dict(items)"),
	said(`undefined: (defaultdict|Counter|collections)\b`, ``, "use a dict, as in counts[key] = counts.get(key, 0) + 1"),
	said(`undefined: (null|nil|none)\b`, ``, "write None"),
	said(`^(min|max): unexpected keyword argument "?default`, ``, "there is no default: write max(items) if items else default, and likewise for min"),
	said(`unknown binary op: (bool [-+*/] (bool|int|float)|(int|float) [-+*/] bool)`, ``, "True and False are not numbers in Starlark: write int(x)"),
	said(`a random has no attribute "shuffle"`, ``, "write items = run.random.sample(items)"),
	said(`a random has no attribute "(random|uniform)"`, ``, "write run.random.float(), or low + (high - low) * run.random.float()"),
	said(`a random has no attribute "(randint|randrange)"`, ``, "write run.random.int(low, high), which includes both ends"),
	said(`a random has no attribute "choices"`, ``, "write run.random.weighted(items, weights), which returns one item"),
	said(`module math has no attribute "log(2|10)"|^math\.log: got 2 arguments`, ``, "write math.log(x) / math.log(base)"),
	said(`module stats has no attribute "(stdev|std)"`, ``, "write stats.deviation(values)"),
	said(`a school has no attribute "(sections|instructors|teachers|rooms|grades)"`, ``, `write school.levels("section"), or another of school.tiers`),
	said(`a gene has no attribute "(section|instructor|teacher|room)"`, ``, `write [level for level in gene.resources if level.tier == "section"], or another tier`),
	said(`a (solution|workspace) has no attribute "cost"`, ``, "write .penalty, or .hard and .soft"),
	said(`a workspace has no attribute "violations"`, ``, "write work.violated() for the types, and work.count(type, level) for a count"),
	said(`workspace\.(count|blamed): type: got (level|gene)`, ``, "the type comes first: write work.count(type, level), or work.count(level = level) for all types"),
	said(`^climber: work: got run`, ``, wrapClimber),
	said(`a run has no attribute`, `\bwork\.(count|violated|blamed|climb|meetings|week|moves|swaps|deltas?|apply|place|swap|redraw|run)\b`, wrapClimber),
	said(`a solution has no attribute "(genes|children|tier|parent)"`, `\blevel\.`, wrapClimber),
	said(`^(climb|search|select|replace|mutate|cross)\.\w+: (\w+: got run,|got \d arguments)`, `\(run,`,
		"that function makes an operator, so call it first, as in climb.vdhc() or select.tournament()"),
}

var syntaxMessage = regexp.MustCompile(`^(got .*, want|unexpected input|invalid syntax|not an identifier|keyword argument must)`)

// Fix returns what to write in place of the Python habit that caused an error, or "" if none did.
// It takes Starlark's message, without the position, and the source line.
func Fix(message, line string) string {
	line = blank(line)
	if syntaxMessage.MatchString(message) && !strings.HasPrefix(message, "got string, want") {
		if h, _, _ := syntaxHabitOf(line, len(line)); h != nil {
			return h.fix
		}
	}
	return fixOfMessage(message, line)
}

func fixOfMessage(message, line string) string {
	for _, h := range messageHabits {
		if h.message.MatchString(message) && h.line.MatchString(line) {
			return h.fix
		}
	}
	return ""
}

var guessOfAttribute = regexp.MustCompile(`(has no attribute "\w+") \((?:did you mean|known:) [^)]*\)`)

// WithoutGuess takes the guess at a missing attribute out of a message, for when a fix says better.
func WithoutGuess(message string) string { return guessOfAttribute.ReplaceAllString(message, "$1") }

// syntaxHabitOf returns the first habit of a blanked line that begins before a byte, and the bytes that show it.
func syntaxHabitOf(line string, before int) (h *syntaxHabit, from, to int) {
	for i, h := range syntaxHabits {
		if at := h.pattern.FindStringSubmatchIndex(line); at != nil && at[len(at)-2] < before {
			return &syntaxHabits[i], at[len(at)-2], at[len(at)-1]
		}
	}
	return nil, 0, 0
}

var stringOrComment = regexp.MustCompile(`(?s)#[^\n]*|"""(?:\\.|.)*?"""|'''(?:\\.|.)*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`)

// blank replaces each byte of the comments and inside the strings of a text, but for line ends, with a space.
func blank(text string) string {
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
