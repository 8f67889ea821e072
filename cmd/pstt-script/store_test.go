package main

import (
	"database/sql"
	"strings"
	"testing"

	"pstt-script/testdata/needs"
)

func (l lab) alter(store, statement string) {
	l.t.Helper()
	db, err := sql.Open("sqlite", l.path(store))
	l.must(err)
	_, err = db.Exec(statement)
	l.must(err)
	l.must(db.Close())
}

func TestStoresThatDisagreeOnARepeatableRunAreReportedAndNeitherIsChosen(t *testing.T) {
	t.Parallel()
	for difference, statement := range map[string]string{
		"but hard 999,":         "UPDATE outcomes SET hard = 999 WHERE id = 1",
		"but another timetable": "UPDATE timetables SET timetable = '{}' WHERE outcome = 1",
	} {
		l := newLab(t, nil)
		l.run("run", "compare", "--algorithm", "ga", "--runs", "3", "--evaluations", "100", "--results", "a.db")
		l.write("b.db", l.read("a.db"))
		l.alter("b.db", statement)
		failing := l.command("pstt-script", "results", "a.db", "b.db", "b.db", "--format", "json")
		rows, said := failing.start().wait(exitFailed)
		l.wantIn(said, "in a.db, "+difference)
		if strings.Count(rows, "\n") != 4 {
			t.Errorf("got these rows, want both results of one run and the two others:\n%s", rows)
		}
		failing = l.command("pstt-script", "results", "a.db", "b.db", "--merge", "all.db")
		merged, said := failing.start().wait(exitFailed)
		l.wantIn(merged, "2 runs added")
		l.wantIn(said, "not merged")
		_, said = l.command("pstt-script", "results", "a.db", "--merge", "b.db").start().wait(exitFailed)
		l.wantIn(said, "in b.db, but")
	}
}

func TestRunsUnderATimeBudgetMayDifferBetweenStores(t *testing.T) {
	t.Parallel()
	l := newLab(t, nil)
	l.run("run", "compare", "--algorithm", "ga", "--runs", "1", "--seconds", "0.01", "--results", "a.db")
	l.write("b.db", l.read("a.db"))
	l.alter("b.db", "UPDATE outcomes SET hard = 999")
	rows, said := l.run("results", "b.db", "a.db", "--format", "json")
	l.wantIn(rows, `"hard":999,`)
	l.wantIn(said, "1 run under a time budget ended differently")
}

func TestPandasReadsTheRunsAsResultsPrintsThem(t *testing.T) {
	t.Parallel()
	python := needs.Program(t, "/usr/bin/python3")
	l := newLab(t, nil)
	if l.command(python, "-c", "import importlib.util as u; assert u.find_spec('pandas')").Run() != nil {
		t.Skip("needs pandas")
	}
	l.run("run", "compare", "--school", "t4", "--runs", "2", "--generations", "3")
	rows, _ := l.run("results", "pstt-results.db", "--format", "csv")
	l.write("runs.csv", rows)
	out, _ := l.command(python, "-c", `
import json, sqlite3, pandas
store = sqlite3.connect("pstt-results.db")
view = pandas.read_sql("SELECT * FROM runs ORDER BY algorithm, run", store)
printed = pandas.read_csv("runs.csv").loc[:, :"store"].drop(columns="store")
view = view[printed.columns]
pandas.testing.assert_frame_equal(view.fillna(-1), printed.fillna(-1), check_dtype=False)
last = pandas.read_sql("SELECT max(position), trace.soft = runs.soft AS same "
                       "FROM runs JOIN trace USING (outcome) GROUP BY outcome", store)
timetable = json.loads(store.execute("SELECT timetable FROM timetables").fetchone()[0])
print(len(view), last.same.all(), all(event["starts"] for event in timetable.values()))
`).start().wait(0)
	l.wantIn(out, "4 True True")
}

func TestAFileThatIsNotAStoreOfThisVersionIsLeftAsItIs(t *testing.T) {
	t.Parallel()
	l := newLab(t, map[string]string{"text": strings.Repeat("These are my notes.\n", 100), "byte": "x"})
	quick := []string{"run", "compare", "--school", "t4", "--runs", "1", "--evaluations", "100", "--results"}
	l.run(append(quick, "ours")...)
	l.write("newer", l.read("ours"))
	l.write("cut", l.read("ours")[:5000])
	l.alter("foreign", "CREATE TABLE runs (x)")
	l.alter("newer", "PRAGMA user_version = 1000")
	for name, cause := range map[string]string{
		"text": "is not a result store", "byte": "is not a result store", "foreign": "is not a result store",
		"newer": "is a result store of version 1000, from a newer pstt-script", "cut": "is damaged",
	} {
		before := l.read(name)
		for _, args := range [][]string{append(quick, name), {"results", name}, {"results", "ours", "--merge", name}} {
			_, said := l.command("pstt-script", args...).start().wait(exitFailed)
			l.wantIn(said, name+": "+cause)
		}
		if l.read(name) != before {
			t.Errorf("%s was changed", name)
		}
	}
}
