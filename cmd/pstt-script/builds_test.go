package main

import (
	"database/sql"
	"slices"
	"strings"
	"testing"
)

// ageStore makes the runs of a store those of a build with another core and another library.
func (l lab) ageStore(store string) {
	l.t.Helper()
	l.alter(store, `UPDATE setups SET version = '0.9', core_digest = '01d', code_digest = '01d' || code_digest,
		fingerprint = '01d' || fingerprint; UPDATE outcomes SET evaluations = 77`)
}

const agedStudy = `
load("@pstt/memetic.star", "memetic")

size = flag.int("size", 4)
runs = flag.int("runs", 6)
racing = flag.bool("race", False)
study = experiment({"ga": "ga", "mine": memetic(population = size)}, ["t4"], runs, budget(evaluations = 200))

def main():
    if racing:
        print(study.race().table())
        return
    results = study.run()
    print("old:", len([r for r in results if r.evaluations == 77]))
    for table in [results.summary(), results.matrix(), results.compare(), results.ranking(), results.table()]:
        print(table)
    results.plot("box").save("box.svg")
    results.report("report.html")
`

func newAgedLab(t *testing.T) lab {
	l := newLab(t, map[string]string{"study.star": agedStudy})
	l.run("run", "study.star")
	l.ageStore("pstt-results.db")
	return l
}

func TestRunsOfAnotherBuildAreOfferedAndServedOnlyIfAskedFor(t *testing.T) {
	t.Parallel()
	l := newAgedLab(t)
	out, said := l.run("run", "study.star", "--any-build", "--runs", "7")
	l.wantIn(said, "12 reused, 2 new")
	l.wantIn(said, "12 runs of another build accepted")
	l.wantIn(out, "old: 12\n")
	const note = "Builds: 12 runs from pstt-script 0.9 with the core 01d; 2 runs from this build."
	if got := strings.Count(out, note); got != 5 {
		t.Errorf("got the note under %d tables, want 5:\n%s", got, out)
	}
	l.wantIn(l.read("box.svg"), "Builds: 12 runs")
	l.wantIn(l.read("report.html"), "<p>"+note)
	_, said = l.run("run", "study.star", "--any-build", "--format", "csv")
	l.wantIn(said, "warning: Builds: 12 runs")
	out, _ = l.run("results", "pstt-results.db", "--table", "summary")
	l.wantIn(out, "Runs in each row: 7.")

	out, said = l.run("run", "study.star")
	l.wantIn(said, "12 runs in pstt-results.db will be done again, because only another build has stored them: 0.9")
	l.wantIn(said, "--any-build")
	l.wantIn(said, "0 reused, 12 new")
	l.wantIn(out, "old: 0\n")
	// Now that this build has its own, they come first.
	again, _ := l.run("run", "study.star", "--any-build")
	if again != out || strings.Contains(out, "Builds") {
		t.Errorf("got\n%s\nwant, without a note on builds,\n%s", again, out)
	}
	out, _ = l.run("results", "pstt-results.db", "--table", "summary")
	l.wantIn(out, "mine (core 01d)")
}

func TestAnotherJobOfAnotherBuildIsNeverServed(t *testing.T) {
	t.Parallel()
	l := newAgedLab(t)
	out, said := l.run("run", "study.star", "--any-build", "--size", "5")
	l.wantIn(out, "old: 6\n")
	l.wantIn(said, "6 runs will be done although another build has stored runs of the same names")
	out, said = l.run("run", "study.star", "--any-build", "--seed", "2")
	l.wantIn(out, "old: 0\n")
	if strings.Contains(said, "build") {
		t.Errorf("got %q, want no word of builds", said)
	}
}

func TestRunsOfAnotherBuildServeRacesShardsAndMergedStores(t *testing.T) {
	t.Parallel()
	l := newAgedLab(t)
	out, said := l.run("run", "study.star", "--any-build", "--race")
	l.wantIn(said, "12 reused, 0 new")
	l.wantIn(out, "Builds: 12 runs")
	for _, share := range []string{"1", "2"} {
		l.write(share+".db", l.read("pstt-results.db"))
		_, said = l.run("run", "study.star", "--any-build", "--runs", "8", "--shard", share+"/2", "--results", share+".db")
		l.wantIn(said, "12 reused, 2 new")
	}
	l.run("results", "1.db", "2.db", "--merge", "all.db")
	out, said = l.run("run", "study.star", "--any-build", "--runs", "8", "--results", "all.db")
	l.wantIn(said, "16 reused, 0 new")
	l.wantIn(out, "old: 12\n")
}

func TestTablesWarnOfUnequalCPUTimeAndOfDifferentProcessors(t *testing.T) {
	t.Parallel()
	l := newLab(t, nil)
	study := []string{"run", "compare", "--school", "t4", "--runs", "2", "--seconds", "0.01"}
	l.run(study...)
	l.alter("pstt-results.db", "UPDATE outcomes SET seconds = 1, cpu_seconds = 0.95, processor = 'A'")
	if out, said := l.run(study...); strings.Contains(out+said, "under a budget of seconds") {
		t.Errorf("got a warning of equal runs:\n%s%s", out, said)
	}
	l.alter("pstt-results.db", "UPDATE outcomes SET cpu_seconds = 0.4, processor = 'B' WHERE id = 1")
	for _, args := range [][]string{study, {"results", "pstt-results.db", "--table", "tests"}} {
		out, _ := l.run(args...)
		_, said := l.run(slices.Concat(args, []string{"--format", "json"})...)
		for _, text := range []string{out, said} {
			l.wantIn(text, "unequal CPU time: from 0.40 to 0.95")
			l.wantIn(text, "different processors")
		}
	}
}

func TestAnExperimentEndsWhileAReaderHoldsItsStore(t *testing.T) {
	t.Parallel()
	l := newLab(t, nil)
	study := []string{"run", "compare", "--school", "t4", "--evaluations", "100", "--runs"}
	want, _ := newLab(t, nil).run(append(study, "4")...)
	l.run(append(study, "2")...)
	db, err := sql.Open("sqlite", l.path("pstt-results.db"))
	l.must(err)
	defer db.Close()
	halfRead, err := db.Query("SELECT * FROM runs")
	l.must(err)
	halfRead.Next()
	got, said := l.run(append(study, "4")...)
	l.wantIn(said, "another program keeps pstt-results.db locked")
	l.wantIn(said, "4 reused, 4 new")
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
	l.must(halfRead.Close())
	_, said = l.run(append(study, "4")...)
	l.wantIn(said, "8 reused, 0 new")
	var stored int
	l.must(db.QueryRow("SELECT count(*) FROM runs").Scan(&stored))
	if stored != 8 {
		t.Errorf("got %d runs in the file, want 8", stored)
	}
}
