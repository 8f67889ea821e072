package needs

import (
	"bytes"
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"
)

const (
	examplesVariable = "PSTT_FET_EXAMPLES"
	defaultExamples  = "/usr/share/doc/fet-data/examples"
)

// A FETExample is one of the official examples that come with FET.
type FETExample struct {
	// Name is its version and its path below that version's folder, joined by dashes, without the extension.
	Name, Path string
}

// FETExamples lists the official examples. PSTT_FET_EXAMPLES names their folder, by default Debian's.
func FETExamples(t testing.TB) []FETExample {
	t.Helper()
	var examples []FETExample
	folder := fromCheckout(t, cmp.Or(os.Getenv(examplesVariable), defaultExamples))
	for _, version := range []string{"5", "6"} {
		root := filepath.Join(folder, "FET-"+version+"-official")
		err := fs.WalkDir(os.DirFS(root), ".", func(path string, _ fs.DirEntry, err error) error {
			if name, isSchool := strings.CutSuffix(path, ".fet"); isSchool {
				name = version + "-" + strings.ReplaceAll(name, "/", "-")
				examples = append(examples, FETExample{name, filepath.Join(root, path)})
			}
			return err
		})
		if err != nil {
			missing(t, "FET's examples in the folder that "+examplesVariable+" names", err)
		}
	}
	return examples
}

// A FETRun is what FET made of a file.
type FETRun struct {
	// Solved is true if it placed every activity. Only then are Conflicts and Locked set.
	Solved    bool
	Conflicts float64
	// Locked is the file with FET's timetable.
	Locked []byte `json:"-"`
	// Seconds is the CPU time of the whole process.
	Seconds float64
	// Words is the end of what it printed.
	Words string
}

var (
	fetSuccess = regexp.MustCompile(`(Simulation|Generation) successful`)
	fetTotal   = regexp.MustCompile(`Total soft conflicts: (\S+)`)
	fetPages   = strings.Fields("statistics dayshorizontal daysvertical timehorizontal timevertical " +
		"subgroups groups years teachers teachersfreeperiods rooms subjects activitytags")
)

// RunFET has fet-cl timetable a school, with a fixed seed and a limit on its CPU time. FET never gives
// up on locks that break a rule, so the limit is also how it refuses a timetable.
func RunFET(t testing.TB, school []byte, limit time.Duration) FETRun {
	t.Helper()
	program := Program(t, "fet-cl")
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	folder, err := os.MkdirTemp("", "fet")
	must(err)
	defer func() { must(os.RemoveAll(folder)) }()
	input := filepath.Join(folder, "school.fet")
	must(os.WriteFile(input, school, 0o600))
	args := []string{
		"--inputfile=" + input, "--outputdir=" + folder, "--language=en_US", "--htmllevel=0",
		"--warnsubgroupswiththesameactivities=false",
	}
	for _, page := range fetPages {
		args = append(args, "--writetimetables"+page+"=false")
	}
	for i, part := range []int{10, 11, 12, 20, 21, 22} {
		args = append(args, fmt.Sprintf("--randomseeds%d=%d", part, i+1))
	}
	var printed bytes.Buffer
	command := exec.CommandContext(t.Context(), program, args...)
	command.Stdout, command.Stderr = &printed, &printed
	used, err := RunWithin(command, limit, os.Kill)
	words := printed.Bytes()
	const mostWords = 600
	run := FETRun{Seconds: used.Seconds(), Words: string(words[max(0, len(words)-mostWords):])}
	run.Solved = err == nil && fetSuccess.Match(words)
	if !run.Solved {
		return run
	}
	output := filepath.Join(folder, "timetables", "school", "school_")
	run.Locked, err = os.ReadFile(output + "data_and_timetable.fet")
	must(err)
	conflicts, err := os.ReadFile(output + "soft_conflicts.txt")
	must(err)
	total := fetTotal.FindSubmatch(conflicts)
	if total == nil {
		t.Fatalf("FET states no total in\n%s", conflicts)
	}
	run.Conflicts, err = strconv.ParseFloat(string(total[1]), 64)
	must(err)
	return run
}

// A FETJudge asks FET about timetables of one school. Ask about a feasible one first: the time that
// it takes shows how long to wait before FET can be said to refuse another.
type FETJudge struct{ longest time.Duration }

// Ask runs FET on a locked file, which we believe to be feasible or not.
func (j *FETJudge) Ask(t testing.TB, locked []byte, feasible bool) FETRun {
	t.Helper()
	if !feasible {
		return RunFET(t, locked, cmp.Or(2*j.longest, time.Second))
	}
	run := RunFET(t, locked, time.Minute)
	if run.Solved {
		j.longest = max(j.longest, time.Duration(run.Seconds*float64(time.Second)))
	}
	return run
}

// SameConflicts reports whether a total of soft conflicts is FET's, to within 0.1%.
func SameConflicts(ours, fets float64) bool { return max(ours-fets, fets-ours) <= 0.001*fets }
