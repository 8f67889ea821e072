package main

import (
	"strings"
	"testing"
)

const smallTuning = `
load("@pstt/tuning.star", "integer", "tune")

def main():
    space = {"population": integer(2, 40)}
    tuned = tune("ga", space, ["t4", "t1"], ["t2"], 64, budget(evaluations = 60), test_runs = 2, round_size = 100)
    print(tuned.history, tuned.settings, list(tuned.training), list(tuned.test))
`

func TestSlurmTunesAsOneMachineDoesInFewSubmissions(t *testing.T) {
	t.Parallel()
	c := newCluster(t, map[string]string{"tune.star": smallTuning})
	want, _ := c.run("run", "tune.star", "--results=local.db")
	got, said := c.submit("tune.star").start().wait(0)
	c.wantSame(got, want)
	if submissions := strings.Count(said, "submitted"); submissions < 3 || submissions > 8 {
		t.Errorf("got %d submissions, want from 3 to 8:\n%s", submissions, said)
	}
}
