package host

import (
	"bytes"
	"errors"
	"strings"
	"testing"

	"pstt-script/core"
)

func TestTheZeroHostDoesEveryCommand(t *testing.T) {
	t.Chdir(t.TempDir())
	var h Host
	ctx := t.Context()
	school := SchoolOptions{School: "t4"}
	compare := RunOptions{Script: "compare", Args: []string{"--school=t4", "--runs=1", "--evaluations=10"}}
	_, _, helpErr := h.ScriptHelp(ctx, compare)
	err := errors.Join(
		helpErr,
		h.Run(ctx, compare),
		h.Results(ctx, ResultsOptions{Stores: []string{DefaultStore}}),
		h.Solve(ctx, SolveOptions{SchoolOptions: school, Budget: core.Budget{Evaluations: 10}, Output: "best.json"}),
		h.Score(ctx, ScoreOptions{SchoolOptions: school, Timetable: "best.json"}),
		h.Show(ctx, ShowOptions{SchoolOptions: school, Timetable: "best.json"}),
		h.Export(ctx, ExportOptions{School: "t4"}),
		h.Analyze(ctx, AnalyzeOptions{SchoolOptions: school}),
		h.Generate(ctx, GenerateOptions{Preset: "t4", Output: "school.json"}),
		h.Scripts(ctx, ScriptsOptions{}),
		h.Doc(ctx, DocOptions{}),
		h.Check(ctx, CheckOptions{Paths: []string{"compare"}}),
		h.REPL(ctx, REPLOptions{}),
	)
	if err != nil {
		t.Error(err)
	}
	if h.Test(ctx, TestOptions{Paths: []string{"missing_test.star"}}) == nil {
		t.Error("a missing file passed its tests")
	}
}

func TestScriptsNamesEachKindInFull(t *testing.T) {
	var out bytes.Buffer
	if err := (&Host{Out: &out}).Scripts(t.Context(), ScriptsOptions{}); err != nil {
		t.Fatal(err)
	}
	for _, kind := range []string{"algorithm", "example", "experiment", "library", "thesis"} {
		if !strings.Contains(out.String(), " │ "+kind+" ") {
			t.Errorf("got no script of the kind %s:\n%s", kind, &out)
		}
	}
}
