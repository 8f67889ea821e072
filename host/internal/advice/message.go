package advice

import (
	"regexp"
	"strings"
)

// Several habits share these fixes.
const (
	noExceptions = "Starlark has no exceptions: test the condition first, and stop with fail(\"message\")"
	noRandom     = "there is no global random state: use run.random (choice, int, float, chance, sample), " +
		"or random_stream(\"label\") outside a run"
	useFormat = "write format(x, \".2f\"), as in \"mean \" + format(x, \".2f\")"
	useAssert = "Starlark has no assert statement: " +
		"write assert.true(condition), assert.eq(got, want), or `if not condition: fail(\"message\")`"
	useFiles    = "scripts do not open files: see `pstt-script doc` for the builtins that read and write them"
	wrapClimber = "a climber (work, level) was given where an improver (run, solution) is wanted: " +
		"write climb.repeat(climber), or climb.vdhc(climbers = {type: climber})"
	// UseState is the fix for a function that changes a global.
	UseState = "keep what changes in run.state (step.run.state in a callback of VDHC) or in a local variable, " +
		"and report it with run.record"
)

// A messageHabit is Python that is known by Starlark's message about it. Some are also known by their line.
type messageHabit struct {
	message, line *regexp.Regexp
	fix           string
}

func said(message, line, fix string) messageHabit {
	return messageHabit{regexp.MustCompile(message), regexp.MustCompile(line), fix}
}

var messageHabits = []messageHabit{
	said(`does not associate with`, ``, "Starlark has no chained comparisons: write a < b and b < c"),
	said(`^got (for|'}'|','), want ':'`, `\{`,
		"Starlark has no set literals: write set([1, 2]) or set([x for x in items])"),
	said(`^got for, want`, ``,
		"Starlark has no generator expressions: put it in brackets, as in sum([x for x in items])"),
	said(`^got '?\*\*'?, want primary`, `\{`, "Starlark has no ** in a dict: write a | b, or dict(a, **b)"),
	said(`^got '?\*'?, want primary`, `\[`, "Starlark has no * in a list: write a + b"),
	said(`^got string literal, want`, `^\s*r?["']|["']\s+["']`,
		"Starlark does not join adjacent strings: put + between them"),
	said(`^got (identifier|\w+ literal), want '[\])},]'`, ``, "a comma or a closing bracket is missing before this"),
	said(`^got else, want primary`, ``, "`else` goes only with `if`: after a loop, test a variable that the loop sets"),
	said(`^got '=', want ':'`, ``, "write == to compare"),
	said(`^got newline, want ':'`, ``, "the line must end in a colon"),
	said(`can't assign to sliceexpr`, ``,
		"Starlark cannot assign to a slice: write items = items[:i] + new + items[j:]"),
	said(`unknown conversion %[-+ #.\d]`, ``, "% takes no width or precision in Starlark: "+useFormat),
	said(`format spec features not supported`, ``, "{} takes no width or precision in Starlark: "+useFormat),
	said(`string (value )?is not iterable|got string, want iterable`, ``,
		"a string cannot be iterated in Starlark: write text.elems()"),
	said(`list has no \.sort\b`, ``, "write items = sorted(items), which takes key and reverse"),
	said(`list has no \.reverse\b`, ``, "write items = reversed(items)"),
	said(`(list|dict|set) has no \.copy\b`, ``, "write list(items), dict(items) or set(items)"),
	said(`list has no \.count\b`, ``, "write len([x for x in items if x == value])"),
	said(`string has no \.(ljust|rjust|center|zfill)\b`, ``,
		`write format(x, "<8"), with > or ^ for the other sides and 08 for zeros`),
	said(`dict has no \.has_key\b`, ``, "write key in items"),
	said(`undefined: (__name__|__main__)`, ``, "delete this test: `run` calls the function main by itself"),
	said(`undefined: (random|randint|choice|shuffle)\b`, ``, noRandom),
	said(`undefined: isinstance\b`, ``, `write type(x) == "int", or "string", "float", "list", "dict"`),
	said(`undefined: map\b`, ``, "write [f(x) for x in items]"),
	said(`undefined: filter\b`, ``, "write [x for x in items if keep(x)]"),
	said(`undefined: (next|iter)\b`, ``,
		"Starlark has no iterators: index a list, as in [x for x in items if keep(x)][0]"),
	said(`undefined: pow\b`, ``, "write math.pow(x, y)"),
	said(`undefined: divmod\b`, ``, "write (a // b, a % b)"),
	said(`undefined: callable\b`, ``, `write type(x) == "function"`),
	said(`undefined: xrange\b`, ``, "write range"),
	said(`undefined: frozenset\b`, ``, "write set(items), or tuple(sorted(items)) for a key"),
	said(`undefined: (open|os)\b`, ``, useFiles),
	said(`undefined: (input|sys|argparse)\b`, ``, `declare flags at the top level, as in runs = flag.int("runs", 10)`),
	said(`undefined: (exit|quit|\w*Error|Exception)\b`, ``, noExceptions),
	said(`undefined: (time|datetime)\b`, ``,
		"scripts have no clock, so that runs can be repeated: use run.progress or run.evaluations"),
	said(`undefined: (np|numpy|statistics|scipy)\b`, ``, "use lists, and the modules stats and math"),
	said(`undefined: (plt|matplotlib)\b`, ``, "use the module plot, or results.plot"),
	said(`undefined: (copy|deepcopy)\b`, ``,
		"solutions never change, so they need no copy; for the rest write list(items) or dict(items)"),
	said(`undefined: (defaultdict|Counter|collections)\b`, ``,
		"use a dict, as in counts[key] = counts.get(key, 0) + 1"),
	said(`undefined: (null|nil|none)\b`, ``, "write None"),
	said(`^(min|max): unexpected keyword argument "?default`, ``,
		"there is no default: write max(items) if items else default, and likewise for min"),
	said(`unknown binary op: (bool [-+*/] (bool|int|float)|(int|float) [-+*/] bool)`, ``,
		"True and False are not numbers in Starlark: write int(x)"),
	said(`^(range: .*|\w+ index): got float, want int|unknown binary op: (list \* float|float \* list)`, ``,
		"a / b and 1e3 are floats: write a // b, or int(x)"),
	said(`has no \.fromkeys\b`, ``, "write {key: value for key in keys}"),
	said(`^enumerate: unexpected keyword`, ``, "give the start by position, as in enumerate(items, 1)"),
	said(`^print: unknown argument "end"`, ``, `print always ends the line: gather the parts, and print "".join(parts)`),
	said(`can't assign to \.\w+ field of struct`, ``,
		"a struct never changes: keep what changes in a dict, or write s = s + struct(field = value)"),
	said(`module math has no attribute "e"`, ``, "write math.exp(1), or math.exp(x) for a power of e"),
	said(`a random has no attribute "shuffle"`, ``, "write items = run.random.sample(items)"),
	said(`a random has no attribute "(random|uniform)"`, ``,
		"write run.random.float(), or low + (high - low) * run.random.float()"),
	said(`a random has no attribute "(randint|randrange)"`, ``,
		"write run.random.int(low, high), which includes both ends"),
	said(`a random has no attribute "choices"`, ``,
		"write run.random.weighted(items, weights), which returns one item"),
	said(`module math has no attribute "log(2|10)"|^math\.log: got 2 arguments`, ``,
		"write math.log(x) / math.log(base)"),
	said(`module stats has no attribute "(stdev|std)"`, ``, "write stats.deviation(values)"),
	said(`a school has no attribute "(sections|instructors|teachers|rooms|grades)"`, ``,
		`write school.levels("section"), or another of school.tiers`),
	said(`a gene has no attribute "(section|instructor|teacher|room)"`, ``,
		`write [level for level in gene.resources if level.tier == "section"], or another tier`),
	said(`a (solution|workspace) has no attribute "cost"`, ``, "write .penalty, or .hard and .soft"),
	said(`a workspace has no attribute "violations"`, ``,
		"write work.violated() for the types, and work.count(type, level) for a count"),
	said(`workspace\.(count|blamed): type: got (level|gene)`, ``,
		"the type comes first: write work.count(type, level), or work.count(level = level) for all types"),
	said(`^climber: work: got run`, ``, wrapClimber),
	said(`a run has no attribute`,
		`\bwork\.(count|violated|blamed|climb|meetings|week|moves|swaps|deltas?|apply|place|swap|redraw|run)\b`,
		wrapClimber),
	said(`a solution has no attribute "(genes|children|tier|parent)"`, `\blevel\.`, wrapClimber),
	said(`^(climb|search|select|replace|mutate|cross)\.\w+: (\w+: got run,|got \d arguments)`, `\(run,`,
		"that function makes an operator, so call it first, as in climb.vdhc() or select.tournament()"),
	said(`^invalid call of non-function \(neighbourhood\)`, ``,
		"a neighbourhood is only a kind of move: make a search of it, "+
			"as in search.descend([neighbours.swap()], evaluations = 500)"),
	said(`^run\.observe: a member of population: got None`, ``,
		"an operator, such as the improver, has probably ended without returning its solution"),
	said(`^mutate\.named: mutation: got [\d.]+,`, ``, "for a rate, write mutation = mutate.of(rate = 0.01)"),
	said(`^cross\.named: crossover: got [\d.]+,`, ``, "for a rate, write crossover_rate = 0.9"),
	said(`division by zero`, `/.*\b(evaluations|effort)\b`,
		"once the run is done, operators return at once and spend nothing: divide by max(1, spent)"),
	said(`^random\.weighted: got \d+ weights that add up to 0,`, ``,
		"begin each weight at a small number above 0, or use run.random.choice until one has grown"),
	said(`has no (\.effort field|attribute "effort")`,
		`\b(random_choice|probability_matching|adaptive_pursuit|ucb|choice_function)\(`,
		"a chooser is made from the run, and gets the options later: chooser = ucb(run), then chooser.choose(options)"),
	said(`^function \S+ missing 1 argument \(run\)`, ``,
		"pass the run first; or, to set parameters for an experiment, write configure(algorithm, name = value)"),
	said(`^experiment: .*: got dict, want an algorithm`, ``,
		`grid returns a dict of algorithms: join it to others with |, as in grid(…) | {"baseline": "ga"}`),
	said(`^(experiment: unknown|function tune got an unexpected keyword) argument "seed"`, ``,
		"all seeds come from the command's --seed"),
	said(`an experiment has no attribute "(summary|matrix|compare|ranking|plot|table|report|where|values)"`, ``,
		"that belongs to its results: write results = study.run() in main"),
	said(`^results index: got string`, ``, "write results.where(algorithm = name), or results.values(metric)"),
	said(`^table index: got string`, ``, "write table.column(name)"),
	said(`a table has no attribute "to_\w+"`, ``,
		`write table.save("costs.tex") or table.text("latex"), and likewise for CSV, JSON and Markdown`),
	said(`^table\.save: unknown argument "(caption|title)"`, ``,
		"the caption is the table's title: write table.with_title(text).save(path)"),
	said(`^algorithm: unknown argument`, ``,
		"an algorithm is called with a run alone: write configure(algorithm, name = value)(run)"),
}

var syntaxMessage = regexp.MustCompile(
	`^(got .*, want|unexpected input|invalid syntax|not an identifier|keyword argument must|conditional expression)`)

// Fix returns what to write in place of the Python habit that caused an error, or "" if none did.
// It takes Starlark's message, without the position, and the source line.
func Fix(message, line string) string {
	line = Blank(line)
	if syntaxMessage.MatchString(message) && !strings.HasPrefix(message, "got string, want") {
		if found := FindHabit(line, len(line)); found != nil {
			return found.Fix
		}
	}
	return FixOfMessage(message, line)
}

// FixOfMessage is Fix without the habits that do not parse. The line must be blanked, and may be empty.
func FixOfMessage(message, line string) string {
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
