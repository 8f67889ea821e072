package fingerprint

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"go.starlark.net/starlark"

	"pstt-script/builtins"
	"pstt-script/core"
	"pstt-script/host/internal/script"
)

// prober prints every attribute that a run can read of its school and of what it captured, so it finds new ones too.
const prober = `
def read(value, depth):
    if type(value) in ["list", "tuple"]:
        return [read(item, depth) for item in value[:12]]
    if depth == 0 or type(value) not in ["school", "level", "gene", "solution"]:
        return str(value)
    return {name: read(getattr(value, name), depth - 1) for name in dir(value)}

def algorithm(run):
    print(read([run.school, captured], 2), run.school.analyze(), captured in run.school.genes)
    run.random_solution().hard

def main():
    experiment([algorithm], [school], 1, budget(evaluations = 1)).run()
`

// A trial is a script that defines school and captured, with an edit to the files that it reads.
type trial struct{ school, captured, old, new string }

// do returns all that identifies the run apart from the build, and what the run read.
func (tr trial) do(t *testing.T) (identity, read string) {
	t.Helper()
	text := fmt.Sprintf("school = %s\ncaptured = %s\n%s", tr.school, tr.captured, prober)
	readFile := func(path string) ([]byte, error) {
		if path == "study.star" {
			return []byte(text), nil
		}
		data, err := os.ReadFile("../../../testdata/schools/" + strings.TrimPrefix(path, "renamed-"))
		if err == nil && !strings.Contains(string(data), tr.old) {
			t.Fatalf("%s lacks %q", path, tr.old)
		}
		return []byte(strings.ReplaceAll(string(data), tr.old, tr.new)), err
	}
	loader := &script.Loader{Predeclared: builtins.Predeclared(), ReadFile: readFile}
	environment := &builtins.Environment{
		ReadFile: readFile,
		Warn:     func(string) {},
		Print:    func(text string, _ bool) { read += text },
	}
	newThread := func() *starlark.Thread {
		thread := &starlark.Thread{}
		builtins.Attach(thread, environment)
		return thread
	}
	environment.RunJobs = func(_ string, jobs []builtins.Job) ([]core.Record, error) {
		job := &jobs[0]
		code, err := Of(job.Algorithm, loader)
		if err != nil {
			return nil, err
		}
		inputs, err := code.Inputs(job)
		if err != nil {
			return nil, err
		}
		identity = fmt.Sprint(code.Digest, job.School.Name(), job.School.Digest(), inputs)
		_, _, err = job.Execute(t.Context(), newThread())
		return make([]core.Record, 1), err
	}
	module, err := loader.Load(newThread(), "study.star")
	if err == nil {
		_, err = starlark.Call(newThread(), module.Globals["main"], nil, nil)
	}
	if err != nil || read == "" {
		t.Fatalf("the run read nothing: %v", err)
	}
	return identity, read
}

const (
	tiny       = `load_school("tiny.json")`
	everything = `load_school("everything.xml")`
	// longDays has days too long for the digest to cover a rule.
	longDays = `build_school({"days": 1, "hours": 30, "sections": [{"name": "A"}], "instructors": [{"name": "I"}],
    "course_sections": [{"name": "C", "section": "A", "instructor": "I", "meetings": [1], "preset": [0]}]})`
)

// A change replaces one expression with another, or edits the files, or both.
type change struct{ name, before, after, old, new string }

func (c change) asSchool() [2]trial {
	return [2]trial{{school: c.before, captured: "None"}, {c.after, "None", c.old, c.new}}
}

func (c change) asCaptured(form string) [2]trial {
	const other = `build_school(` + longDays + `.data())`
	return [2]trial{
		{school: other, captured: fmt.Sprintf(form, c.before)},
		{other, fmt.Sprintf(form, c.after), c.old, c.new},
	}
}

func TestWhatARunCanReadOfASchoolCounts(t *testing.T) {
	for _, c := range []change{
		{"planted", `build_school(generate_school("t4").data())`, `generate_school("t4")`, "", ""},
		{"course", tiny, tiny, `"course": "Physics"`, `"course": "Optics"`},
		{"data", tiny, tiny, `"days": 3,`, `"days": 3, "$schema": "s.json",`},
		{"hour names", tiny, tiny, `"days": 3,`, `"days": 3, "hour_names": ["a", "b", "c", "d", "e", "f"],`},
		{"inner name", tiny + `.with_name("x")`, tiny + `.with_name("x")`, `"name": "tiny"`, `"name": "small"`},
		{"XHSTT title", everything, everything, "Mathematics A", "Sums A"},
		{"XHSTT course", everything, everything, `"Science"`, `"Nature"`},
		{"XHSTT Id", everything, everything, `"everything"`, `"all"`},
	} {
		for role, trials := range map[string][2]trial{
			"solved": c.asSchool(), "captured": c.asCaptured("%s"), "of a gene": c.asCaptured("%s.genes[0]"),
			"of a level": c.asCaptured("[%s.whole]"), "of a method": c.asCaptured("%s.data"),
		} {
			before, _ := trials[0].do(t)
			if after, _ := trials[1].do(t); after == before {
				t.Errorf("%s of a school that is %s: the fingerprint stays the same", c.name, role)
			}
		}
	}
}

func TestWhatARunCanReadOfCapturedValuesCounts(t *testing.T) {
	const ruled = `trial_run(` + longDays + `.with_rule("R", lambda busy: %d, "section")).random_solution()`
	stored := everything + ".solutions()[0]"
	for name, trials := range map[string][2]trial{
		"the name of a solution": change{before: stored, after: stored, old: `"Tidy"`, new: `"Neat"`}.asCaptured("%s"),
		"the rule that priced a solution": change{
			before: fmt.Sprintf(ruled, 1), after: fmt.Sprintf(ruled, 2),
		}.asCaptured("%s"),
		"whether a gene is of the run's school": {
			{school: tiny, captured: "school.genes[0]"}, {school: tiny, captured: tiny + ".genes[0]"},
		},
	} {
		before, readBefore := trials[0].do(t)
		after, readAfter := trials[1].do(t)
		if readBefore == readAfter {
			t.Errorf("%s: the runs read the same, so the case shows nothing", name)
		}
		if before == after {
			t.Errorf("%s: the fingerprint stays the same", name)
		}
	}
}

func TestWhatDoesNotCountCannotBeRead(t *testing.T) {
	const renamed = `load_school("renamed-everything.xml").with_name("everything")`
	for _, c := range []change{
		{"file name", tiny, `load_school("renamed-tiny.json")`, "", ""},
		{"layout", tiny, tiny, "\n", "\r\n\t"},
		{"order of keys", tiny, tiny, "\"days\": 3,\n  \"hours\": 6,", `"hours": 6, "days": 3,`},
		{"building", tiny, "build_school(" + tiny + ".data())", "", ""},
		{"XHSTT file name", everything, renamed, "", ""},
		{"XHSTT layout", everything, everything, "><", ">\r\n<!-- A comment. --> <"},
		{"XHSTT metadata", everything, everything, "A made-up school", "A school"},
		{"names of stored solutions", everything, everything, `"Tidy"`, `"Neat"`},
		{"stored solutions", everything, everything, `<Solution Reference="everything">`, `<Solution Reference="x">`},
	} {
		for _, trials := range [][2]trial{c.asSchool(), c.asCaptured("%s")} {
			before, readBefore := trials[0].do(t)
			after, readAfter := trials[1].do(t)
			switch {
			case before != after:
				t.Errorf("%s: the fingerprint changes", c.name)
			case readBefore != readAfter:
				t.Errorf("%s: a run can read it, so write it into details in builtins/internal/solve/school_details.go, "+
					"and move this case to TestWhatARunCanReadOfASchoolCounts", c.name)
			}
		}
	}
}
