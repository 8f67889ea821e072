package check

import (
	"errors"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pstt-script/builtins"
	"pstt-script/scripts"
)

// checkerOf returns a checker that knows the bundled scripts, and one more as mine.star.
func checkerOf(source string) *Checker {
	return &Checker{
		Predeclared: builtins.Predeclared(),
		Read: func(path string) (string, error) {
			for _, s := range scripts.All() {
				if path == "@pstt/"+s.Name+".star" {
					return s.Source, nil
				}
			}
			if path != "mine.star" {
				return "", errors.New("no such file")
			}
			return source, nil
		},
	}
}

func faultsOf(t *testing.T, source string) []Fault {
	t.Helper()
	faults, err := checkerOf(source).Check("mine.star")
	if err != nil {
		t.Fatal(err)
	}
	return faults
}

// expect demands one fault for each pattern that follows ### on a line, and no other.
func expect(t *testing.T, source string) {
	t.Helper()
	faults := faultsOf(t, source)
	for i, line := range strings.Split(source, "\n") {
		for _, pattern := range strings.Split(line, "### ")[1:] {
			found := slices.IndexFunc(faults, func(f Fault) bool {
				return int(f.Pos.Line) == i+1 && regexp.MustCompile(strings.TrimSpace(pattern)).MatchString(f.Message)
			})
			if found < 0 {
				t.Errorf("line %d has no such fault: %s", i+1, line)
				continue
			}
			faults = slices.Delete(faults, found, found+1)
		}
	}
	for _, f := range faults {
		t.Errorf("%s: unexpected %s\n%s", f.Pos, f.Message, f.Line)
	}
}

func TestPythonThatDoesNotParseIsFoundAllThroughAFile(t *testing.T) {
	expect(t, `
import random ### no import.*run.random
from math import sqrt ### math and stats
import numpy as np ### load\(
class Meme: ### no classes
    def __init__(self, name):
        self.name = name
@cached ### no decorators
def f(a: int, b: list[str] = []) -> int: ### annotations ### annotations ### annotations
    global seen ### run.state
    try: ### no exceptions
        x = a ** 2 ### math.pow
    except ValueError as e: ### no exceptions
        raise e ### no exceptions
    with open("x") as file: ### no .with
        print(file, sqrt(x), np.mean(b), Meme("a"))
    if a is None or b is not None: ### x == None ### x != None
        print(f"é {a}", lenn(b)) ### f-strings ### did you mean "len"
        print(1 if a is None else 2, 1 if a ** 2 else 2) ### x == None ### math.pow
    elif 0 < a < 3: ### a < b and b < c
        del b[0] ### pop
    else:
        assert a, "why" ### assert.true
    y: float = 1_000 ### annotations ### underscores
    first, *rest = b ### starred
    print(sum(i for i in b)) ### generator expressions
    print({1, 2}) ### set literals
    print({i for i in b}) ### set\(\[x for
    print(a,
          max(i for i in b)) ### generator expressions
    if a = 1: ### == to compare
        yield a ### no generators
    while a ### colon
        break
    for i in b:
        pass
    else: ### only with .if
        a = b = 0 ### chained assignment
    print("x is ** import") # with a is b
    return y + first + rest + undefined ### undefined: undefined
`)
}

func TestPythonThatWouldFailOnlyWhenRunIsFound(t *testing.T) {
	expect(t, `
ROW = "%5d"
def f(items, x):
    items.sort() ### sorted
    mine = [1]
    mine.push(2) ### no attribute "push"
    mine.count(1) ### len\(
    print("%.2f" % x, ROW % x) ### format\(x ### format\(x
    print("{:.2f}".format(x)) ### format\(x
    print(x, end = "") ### unknown argument "end"
    print([c for c in "abc"], list("abc")) ### elems ### elems
    print(random.random()) ### run.random
    print(isinstance(x, int), map(f, items), filter(f, items)) ### type\(x\) ### \[f\(x\) ### if keep
    print(max(items, default = 0), true) ### "default" ### did you mean "True"
    items[1:] = [] ### slice
    x.name = 1 ### fields cannot be set
    while x:
        format(x, ".2z") ### spec
if __name__ == "__main__": ### calls the function main
    f([], 1)
`)
}

func TestNamesAndArgumentsAreCheckedAgainstDeclarations(t *testing.T) {
	expect(t, `
load("@pstt/memetic.star", "memetic", "memetik") ### does not define "memetik".*"memetic"
load("@pstt/multimeme.star", "multimeme")
load("nowhere.star", "gone") ### cannot load nowhere.star
load("mine.star", "itself") ### cycle
def own(run, tries, mutation = "VD_GRAD_MT", *, last = 1): ### "VD_GRADE_MT"
    return mutate.named(mutation)
def mine(**more):
    return memetic(population = 9, **more)
own(1, 2, 3, 4) ### got 4 arguments by position, want at most 3
own(1, trys = 2) ### unknown argument "trys".*"tries"
own(1, 2, run = 3) ### run twice
own(1) ### tries is missing
own(1, 2, mutation = "NO") ### unknown mutation
climb.vdch() ### no attribute "vdch".*"vdhc"
climb.vdhc(max_failure = 3) ### "max_failures"
climb.vdhc(on_failure = own, strategy = "bset") ### "best"
select.tournament(size = 0) ### at least 1|from 1
neighbours.kempe(directed = 30) ### directed
mutate.VD_GRADE_MT(gone) ### solution is missing
thesis_pool(1) ### load\("@pstt/memes.star", "thesis_pool"\)
memetic(populaton = 3, mutation = "VD_GRAD_MT") ### "population" ### "VD_GRADE_MT"
mine(crossover = "I_XU", selection = "tornament") ### "I_UX" ### "tournament"
multimeme(inheritance = "simm", meme = 2) ### "sim" ### memes_per_member
configure(own, trys = 1) ### "tries"
configure(load_algorithm("ga"), replacement = "steady") ### unknown replacement
grid(memetic(), mutation = ["VD_GRADE_MT", "BAD"], size = [1]) ### "BAD" ### no parameter "size"
study = experiment(["ga"], ["t1"], 3) ### budget is missing
def main():
    results = study.run()
    print(results.sumary(), results.where(algorithm = "ga").compare(base_line = "ga")) ### "summary" ### "baseline"
def climber(work, level):
    work.aply(level.gene) ### "apply" ### "genes"
    work.run.random.randint(1, 2) ### no attribute "randint"
policy = lambda step: step.narower() ### "narrower"
`)
}

func TestCallbacksThatChangeGlobalsAreFound(t *testing.T) {
	expect(t, `
load("@pstt/memetic.star", "memetic")
seen, calls = [], 0
log = []
counts = {}
def policy(step):
    log.append(1) ### log is frozen.*run.state
    counts[step.level] = 1 ### counts is frozen
    calls += 1 ### read before it has a value
    return step.level
algorithm = memetic(improve = climb.vdhc(on_failure = policy, accept = lambda step: log.pop())) ### frozen
`)
}

func TestWhatMayBeRightIsLeftAlone(t *testing.T) {
	expect(t, `
load("@pstt/memetic.star", "memetic")
table = {}
def register(name):
    note(name)
def note(name):
    table[name] = 1
register("a")
def rule(busy):
    table.clear()
    return 0
load_school("t1").with_rule("R", rule, "section")
STEPS = [struct(size = 1, sort = len)]
def other(step, level, results, items):
    local = []
    local.append(step.size + len(level.upper()) + len(results.keys()) + items.sort([]))
    total = 0
    total += 1
    return sorted(local, key = lambda run: run.soft), "%d%% %(a)s" % local, "{{a:b}} {}".format(1), total % 2
def own(run, mutation = "mine", **more):
    if mutation == "mine":
        return None
    return mutate.named(mutation)
def picky(**settings):
    settings.pop("extra")
    return memetic(**settings)
def forever(**settings):
    return forever(**settings)
configure(own, anything = 1, mutation = "mine")
picky(extra = 1)
forever(x = 1)
memetic(crossover = "UX", replacement = "steady-state")
own(*[1], **{})
assert.fails(lambda: climb.vdch(), "vdhc")
`)
}

func TestAnOpenBracketIsNamed(t *testing.T) {
	expect(t, "x = max(1,\ny = 2\nz = 3 ### bracket of line 1\n")
}

func TestAMissingCommaIsNamed(t *testing.T) {
	expect(t, "x = {len: 1\n     max: 2} ### a comma\n")
}

func TestInferredClassesAreDeclared(t *testing.T) {
	for name, class := range classByName {
		if _, ok := declared().members[name]; !ok || declared().classes[class].Name == "" && samples[class] == nil {
			t.Errorf("%s or its class %s is not declared", name, class)
		}
	}
}

func TestDamagedScriptsGiveFaultsInsideTheText(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	splinters := []string{"", "(", ")", "\"", "\n", "é", "*", ",", ":", " = ", "\\", "\t", "\xff", " is ", "lambda "}
	for i := range 1500 {
		source := scripts.All()[i%len(scripts.All())].Source
		for range 2 {
			at := random.IntN(len(source))
			source = source[:at] + splinters[random.IntN(len(splinters))] + source[min(len(source), at+random.IntN(8)):]
		}
		for _, f := range faultsOf(t, source) {
			if f.Pos.Filename() == "mine.star" && (f.Pos.Line < 1 || int(f.Pos.Line) > strings.Count(source, "\n")+1) {
				t.Fatalf("%s: %s\n%s", f.Pos, f.Message, source)
			}
		}
	}
}

func TestAMissingAttributeFromPythonGetsItsReplacement(t *testing.T) {
	expect(t, `
def algorithm(run):
    run.random.shuffle([]) ### "shuffle"; write items = run.random.sample
    print(run.school.sections) ### "sections"; write school.levels
    return stats.stdev([1, 2]) ### "stdev"; write stats.deviation
`)
}

func TestNamesOfBundledSchoolsAndAlgorithmsAreKnown(t *testing.T) {
	expect(t, `
load("@pstt/tuning.star", "tune")
SCHOOLS = ["t1", "t9", "mine.xml", "data/mine"] ### no bundled school called "t9"
ALGORITHMS = {"a": "ma-vdch", "b": "default", "c": "mine.star"} ### algorithm called "ma-vdch".*"ma-vdhc"
experiment(ALGORITHMS, SCHOOLS, 1, budget(seconds = 1))
experiment("memetic", schools = ("larg",), runs = 1, budget = None) ### "memetic" ### "large"
load_algorithm("anealing") ### "annealing"
trial_run(school = "T1") ### "t1"
generate_school("lareg") ### unknown preset "lareg".*"large"
tune("gaa", {}, ["t1", "x1"], ["x2"], 9, None) ### "ga" ### "x1" ### "x2"
def study(schools, mutation):
    mutate.named(mutation)
    return experiment(["ga"], schools, 1, None).run()
study(["t0"], "NO") ### "t0" ### unknown mutation "NO"
load_school("t1").save("copy")
load_school("copy")
later = ["placeholder"]
later[0] = "t1"
study(later, "VD_GRADE_MT")
`)
}

func TestEachVocabularyBelongsToAParameterAndTakesItsOwnNames(t *testing.T) {
	for key, known := range vocabularies {
		dot := strings.LastIndex(key, ".")
		path, name, inLibrary := strings.Cut(key[:dot], ":")
		var parameters []string
		if inLibrary {
			c := checkerOf("")
			if _, err := c.Check(path); err != nil {
				t.Fatal(err)
			}
			parameters = c.files[path].globals[name].value().function.names
		} else {
			parameters = declared().members[path].Signature.Names
		}
		if !slices.Contains(parameters, key[dot+1:]) {
			t.Errorf("%s is no parameter", key)
		}
		for _, name := range known.names() {
			if err := known.refuse(name); err != nil {
				t.Errorf("%s: %v", key, err)
			}
		}
	}
}
