package main

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
)

const staleStudy = `"""A study."""
load("lib/steps.star", "STEPS", "shake")

rounds = flag.int("rounds", 2)
title = flag.string("title", "Costs")
runs = flag.int("runs", 2)

SIZES = {"population": [3]}
OPTIONS = struct(keep = 1)
UNUSED = 1
improver = climb.vdhc(max_failures = 4)

def helper(run):
    return run.initial(SIZES["population"][0])[0]

def in_loop(x):
    return x + 1

def only_as_default(x):
    return x * 2

def make(extra):
    def search(run, tries = 1, scale = only_as_default):
        """Searches."""
        # A comment.
        solution = helper(run)
        turn = 0
        while turn < rounds + extra:
            turn = in_loop(turn)
        for _ in range(scale(tries) + STEPS + OPTIONS.keep):
            solution = improver(run, shake(run, solution))
    return search

school = load_school("school.json").with_weights({"soft": 0.01})
algorithms = {"mine": configure(make(0), tries = 2)}

def main():
    results = experiment(algorithms, [school], runs, budget(evaluations = 50)).run()
    print(results.summary().with_title(title), UNUSED)
`

const staleModule = `STEPS = 1
RATE = 0.5

def shake(run, solution):
    return mutate.of(rate = RATE)(run, solution)

def unused():
    return 1
`

func TestRunsAreReusedExactlyIfNothingThatTheyDependOnHasChanged(t *testing.T) {
	t.Parallel()
	school, err := os.ReadFile("../../testdata/schools/tiny.json")
	if err != nil {
		t.Fatal(err)
	}
	files := map[string]string{"study.star": staleStudy, "lib/steps.star": staleModule, "school.json": string(school)}
	first := newLab(t, files)
	first.run("run", "study.star")
	files["pstt-results.db"] = first.read("pstt-results.db")

	for _, c := range []struct {
		change, file, old, new string
		args                   []string
		reused, done           int
	}{
		{change: "code", file: "study.star", old: "turn = 0", new: "turn = 1", done: 2},
		{change: "operator in code", file: "study.star", old: "turn < rounds", new: "turn <= rounds", done: 2},
		{change: "helper", file: "study.star", old: "[0])[0]", new: "[0])[1]", done: 2},
		{change: "helper called in a while loop", file: "study.star", old: "x + 1", new: "x + 2", done: 2},
		{change: "function that is a default", file: "study.star", old: "x * 2", new: "x * 3", done: 2},
		{change: "loaded function", file: "lib/steps.star", old: "rate = RATE", new: "rate = RATE / 2", done: 2},
		{change: "loaded value", file: "lib/steps.star", old: "STEPS = 1", new: "STEPS = 2", done: 2},
		{change: "global of a loaded module", file: "lib/steps.star", old: "0.5", new: "0.5000000001", done: 2},
		{change: "nested global", file: "study.star", old: "[3]", new: "[4]", done: 2},
		{change: "field of a struct", file: "study.star", old: "keep = 1", new: "keep = 2", done: 2},
		{change: "setting of a builtin", file: "study.star", old: "max_failures = 4", new: "max_failures = 5", done: 2},
		{change: "closure", file: "study.star", old: "make(0)", new: "make(1)", done: 2},
		{change: "default", file: "study.star", old: "tries = 1", new: "tries = 3", done: 2},
		{change: "parameter", file: "study.star", old: "tries = 2", new: "tries = 3", done: 2},
		{change: "flag value", args: []string{"--rounds", "3"}, done: 2},
		{change: "seed", args: []string{"--seed", "2"}, done: 2},
		{change: "budget", file: "study.star", old: "evaluations = 50", new: "evaluations = 51", done: 2},
		{change: "kind of budget", file: "study.star", old: "evaluations = 50", new: "generations = 50", done: 2},
		{change: "school content", file: "school.json", old: `"excluded": [12]`, new: `"excluded": [13]`, done: 2},
		{change: "weights", file: "study.star", old: "0.01", new: "0.02", done: 2},

		{change: "nothing", reused: 2},
		{
			change: "comment", file: "study.star", old: "# A comment.",
			new: "# Another,\n\n        # and longer.", reused: 2,
		},
		{change: "docstring", file: "study.star", old: `"""Searches."""`, new: `"""Looks around."""`, reused: 2},
		{
			change: "new docstring", file: "lib/steps.star", old: "solution):\n",
			new: "solution):\n    'Shakes.'\n", reused: 2,
		},
		{
			change: "layout", file: "study.star", old: `SIZES["population"][0]`,
			new: "\n  SIZES['population'][0],\n", reused: 2,
		},
		{change: "reporting code", file: "study.star", old: "summary()", new: `summary("hard")`, reused: 2},
		{change: "value for reporting", file: "study.star", old: "UNUSED = 1", new: "UNUSED = 2", reused: 2},
		{change: "flag for reporting", args: []string{"--title", "Other"}, reused: 2},
		{change: "unused function of a module", file: "lib/steps.star", old: "return 1", new: "return 2", reused: 2},
		{change: "name in the results", file: "study.star", old: `"mine"`, new: `"ours"`, reused: 2},
		{change: "layout of the school", file: "school.json", old: `"days": 3,`, new: "\r\n\"days\":3 ,", reused: 2},
		{change: "threads", args: []string{"--jobs", "3"}, reused: 2},
		{change: "fewer runs", args: []string{"--runs", "1"}, reused: 1},
		{change: "more runs", args: []string{"--runs", "5"}, reused: 2, done: 3},
		{
			change: "another algorithm", file: "study.star", old: `{"mine"`,
			new: `{"other": make(7), "mine"`, reused: 2, done: 2,
		},
		{change: "another school", file: "study.star", old: `[school]`, new: `["t4", school]`, reused: 2, done: 2},
	} {
		t.Run(c.change, func(t *testing.T) {
			l := newLab(t, files)
			if c.file != "" {
				if strings.Count(files[c.file], c.old) != 1 {
					t.Fatalf("%q is not in %s exactly once", c.old, c.file)
				}
				l.write(c.file, strings.Replace(files[c.file], c.old, c.new, 1))
			}
			_, said := l.run(slices.Concat([]string{"run", "study.star"}, c.args)...)
			l.wantIn(said, fmt.Sprintf(": %d reused, %d new,", c.reused, c.done))
		})
	}
	t.Run("moving the files", func(t *testing.T) {
		l := newLab(t, files)
		l.write("moved/renamed.star", strings.Replace(staleStudy, "lib/steps.star", "here.star", 1))
		l.write("moved/here.star", staleModule)
		_, said := l.run("run", "moved/renamed.star")
		l.wantIn(said, ": 2 reused, 0 new,")
	})
}
