package report

import (
	"strings"
	"testing"

	"pstt-script/core"
)

func TestOnlyRunsUnderABudgetOfSecondsAreWarnedOf(t *testing.T) {
	run := func(budget, seconds, cpu float64, processor string) core.Record {
		origin := core.Origin{Budget: core.Budget{Seconds: budget}, CPUSeconds: cpu, Processor: processor}
		return core.Record{End: core.Moment{Seconds: seconds}, Origin: origin}
	}
	first := run(10, 10, 9.9, "A")
	for _, c := range []struct {
		name   string
		second core.Record
		want   string
	}{
		{"nearly equal", run(10, 10, 8.5, "A"), ""},
		{"half a core", run(10, 10, 5, "A"), "unequal CPU time: from 0.50 to 0.99"},
		{"four threads", run(10, 10, 40, "A"), "unequal CPU time: from 0.99 to 4.00"},
		{"ended early", run(10, 1, 1, "A"), ""},
		{"a budget of its own", run(5, 5, 5, "A"), ""},
		{"too short to tell", run(10, 0.01, 0.001, "A"), ""},
		{"not known", run(10, 10, 0, ""), ""},
		{"another processor", run(10, 10, 9.9, "B"), "different processors: 1 run from A; 1 run from B."},
		{"repeatable", run(0, 10, 1, "B"), ""},
	} {
		got := strings.Join(Results{Records: []core.Record{first, c.second}}.FairnessNotes(), "\n")
		if !strings.Contains(got, c.want) || c.want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}
