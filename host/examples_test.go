package host

import (
	"bytes"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"go.starlark.net/starlark"

	"pstt-script/builtins"
	"pstt-script/host/internal/reference"
	"pstt-script/host/internal/script"
	"pstt-script/scripts"
)

func TestStarlarkTestsPass(t *testing.T) {
	for _, folder := range []string{"../scripts", "../builtins/testdata"} {
		t.Run(filepath.Base(folder), func(t *testing.T) {
			var out bytes.Buffer
			err := (&Host{Out: &out, Err: &out}).Test(t.Context(), TestOptions{
				Paths: []string{folder}, Seed: 1,
			})
			if err != nil {
				t.Errorf("%v\n%s", err, &out)
			}
		})
	}
}

func TestCheckFindsNothingInBundledScriptsAndTests(t *testing.T) {
	paths := []string{"../scripts", "../builtins/testdata"}
	for _, s := range scripts.All() {
		paths = append(paths, script.BundledPrefix+s.Name+".star")
	}
	mustBeClean(t, paths...)
}

func mustBeClean(t *testing.T, paths ...string) {
	t.Helper()
	var out bytes.Buffer
	if err := (&Host{Out: &out, Err: &out}).Check(t.Context(), CheckOptions{Paths: paths}); err != nil {
		t.Errorf("check: %v\n%s", err, &out)
	}
}

func TestEveryNameHasHelp(t *testing.T) {
	for _, name := range DocNames() {
		if _, err := reference.Help(name); err != nil {
			t.Error(err)
		}
	}
}

var claim = regexp.MustCompile(`(?m)^(\s*)(\S.*?)\s+# => (.*?)\s*$`)

// withAssertions turns each line `expression  # => text` into an assertion.
func withAssertions(source string) string {
	return claim.ReplaceAllStringFunc(source, func(line string) string {
		parts := claim.FindStringSubmatch(line)
		return fmt.Sprintf("%sassert.eq(repr((%s)), %s)%s",
			parts[1], parts[2], starlark.String(parts[3]), line[len(strings.TrimRight(line, "\n")):])
	})
}

// These make what the top of the reference says that examples take as given.
const (
	givenResults = `
load("@pstt/memetic.star", "memetic")

def recording(run, improve):
    def renew(run, members, breed):
        run.record("best", run.best.penalty if run.best else 0)
        run.record("memes", {"a": 1 / run.generation, "b": 1 - 1 / run.generation})
        return replace.generational()(run, members, breed)

    memetic(population = 8, improve = improve, replacement = renew)(run)

algorithms = {"ga": configure(recording, improve = None), "ma": configure(recording, improve = climb.vdhc())}
results = experiment(algorithms, ["t1", "t4"], 5, budget(generations = 10)).run()
`
	givenRun = `
run = trial_run("t1")
school = run.school
population = run.initial(10)
solution = run.random_solution()
[member.penalty for member in population + [solution]]
work, level, gene = run.edit(solution), school.whole, school.genes[0]
`
)

// execute runs a text with some names given, and adds its globals to them.
func execute(t *testing.T, s *session, source string, names starlark.StringDict) {
	t.Helper()
	const path = "example.star"
	tree, program, err := starlark.SourceProgramOptions(script.Dialect, path, source, names.Has)
	s.loader.Remember(&script.Module{Path: path, Text: source, Syntax: tree})
	if err == nil {
		var globals starlark.StringDict
		globals, err = program.Init(s.thread, maps.Clone(names))
		maps.Copy(names, globals)
	}
	if err != nil {
		t.Fatal(s.explain(err))
	}
}

func exampleSession(t *testing.T) *session {
	t.Helper()
	s, end := (&Host{Out: io.Discard, Err: io.Discard}).newSession(t.Context(), 1)
	t.Cleanup(end)
	removeStore, err := s.useTemporaryStore()
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(removeStore)
	// One text may both declare flags, as a top level does, and run experiments, as main does.
	env := s.environment()
	env.Flag = s.flags.Declare
	builtins.Attach(s.thread, env)
	return s
}

func TestEveryFunctionHasAnExampleThatHolds(t *testing.T) {
	shared := exampleSession(t)
	given := starlark.StringDict{}
	maps.Copy(given, shared.loader.Predeclared)
	execute(t, shared, givenResults, given)
	for _, topic := range reference.All() {
		if topic.Kind != "function" && topic.Signature == nil {
			continue
		}
		t.Run(topic.Name, func(t *testing.T) {
			if topic.Example == "" || topic.Doc == "" {
				t.Fatal("want a text and an example")
			}
			t.Chdir(t.TempDir())
			s := exampleSession(t)
			names := maps.Clone(s.loader.Predeclared)
			names["results"] = given["results"]
			execute(t, s, givenRun, names)
			source := withAssertions(topic.Example)
			if module := moduleOf(topic); module != "" {
				loaded, err := s.loader.Load(s.thread, module)
				if err != nil {
					t.Fatal(s.explain(err))
				}
				maps.Copy(names, loaded.Globals)
			}
			execute(t, s, source, names)
		})
	}
}

// moduleOf returns the path of a library function's module, whose names its example may use.
func moduleOf(topic reference.Topic) string {
	if parts := strings.Split(topic.Title, `"`); len(parts) > 1 {
		return parts[1]
	}
	return ""
}

var (
	pythonBlock = regexp.MustCompile("(?ms)^```python\n(.*?)^```")
	// A block whose first line is like "# mine.star" can be loaded by later ones of its page.
	blockName = regexp.MustCompile(`^# ([\w-]+\.star)\b`)
)

func TestEveryScriptInTheDocsRuns(t *testing.T) {
	pages, _ := filepath.Glob("../docs/*.md") // The pattern is valid.
	for _, page := range append(pages, "../README.md") {
		data, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		text := strings.ReplaceAll(string(data), "\r\n", "\n")
		folder := t.TempDir()
		for _, at := range pythonBlock.FindAllStringSubmatchIndex(text, -1) {
			t.Run(fmt.Sprintf("%s:%d", filepath.Base(page), strings.Count(text[:at[2]], "\n")), func(t *testing.T) {
				t.Chdir(folder)
				runBlock(t, text[at[2]:at[3]])
			})
		}
	}
}

// runBlock checks and runs a script, or gives its algorithm a short run if it has no main.
func runBlock(t *testing.T, source string) {
	path := "example.star"
	if named := blockName.FindStringSubmatch(source); named != nil {
		path = named[1]
	}
	if strings.Contains("\n"+source, "\ndef main(") ||
		!regexp.MustCompile(`(?m)^(algorithm =|def algorithm\()`).MatchString(source) {
		source = withAssertions(source)
	} else {
		source = withAssertions(source) +
			"\ndef main():\n    algorithm(trial_run(budget = budget(evaluations = 5000)))\n"
	}
	if err := os.WriteFile(path, []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	mustBeClean(t, path)
	err := (&Host{Out: io.Discard, Err: io.Discard}).Run(t.Context(), RunOptions{Script: path, Seed: 1})
	if err != nil {
		t.Error(err)
	}
}

func TestTheReadmeShowsWhatItsScriptGives(t *testing.T) {
	read := func(path string) string {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		return string(data)
	}
	readme := read("../README.md")
	plot := read("../docs/convergence.svg")
	t.Chdir(t.TempDir())
	if err := os.WriteFile("mine.star", []byte(pythonBlock.FindStringSubmatch(readme)[1]), 0o600); err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	err := (&Host{Out: &out, Err: io.Discard}).Run(t.Context(), RunOptions{
		Script: "mine.star", Seed: 1,
	})
	if err != nil {
		t.Fatal(err)
	}
	if !strings.Contains(readme, "```text\n"+out.String()+"```") {
		t.Errorf("the README does not show what its script prints:\n%s", &out)
	}
	// Other CPUs may round a coordinate differently.
	if runtime.GOARCH == "amd64" && read("convergence.svg") != plot {
		t.Error("docs/convergence.svg is not the plot that the README's script saves")
	}
}
