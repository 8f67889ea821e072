package main

import "testing"

func TestSlurmTasksSeeTheRunsOfOtherBuildsAndOfOtherStoresThatTheSubmitterSaw(t *testing.T) {
	t.Parallel()
	c := newCluster(t, map[string]string{"study.star": agedStudy, "later.star": `
load("study.star", "study")

known = len(load_results("known.db"))

def search(run, tries):
    run.initial(tries)[0].hard
    run.record("tries", tries)

def main():
    old = len([r for r in study.run() if r.evaluations == 77])
    own = len(load_results(where = {"algorithm": "ga"}))
    later = experiment({"later": configure(search, tries = known + old + own)}, ["t4"], 2, budget(evaluations = 99))
    print([r.recorded("tries")[0]["value"] for r in later.run()])
`})
	c.run("run", "study.star")
	c.ageStore("pstt-results.db")
	c.write("known.db", c.read("pstt-results.db"))
	out, said := c.submit("later.star", "--any-build", "--runs", "7").start().wait(0)
	c.wantIn(said, "12 reused, 4 new")
	c.wantIn(out, "[31")
	rows, _ := c.run("results", "pstt-results.db", "--where", "algorithm=later", "--format", "json")
	c.wantIn(rows, `"threads":1,"processor":"`)
	c.wantIn(rows, `"job":"`)
}
