package needs

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// A Yardstick is the specialised solver that speed and quality are measured against.
type Yardstick struct {
	tb      testing.TB
	program string
}

// BuildYardstick compiles testdata/yardstick.
func BuildYardstick(tb testing.TB) Yardstick {
	tb.Helper()
	y := Yardstick{tb, filepath.Join(tb.TempDir(), "yardstick")}
	build := exec.Command("go", "build", "-buildvcs=false", "-o", y.program, ".")
	build.Dir = fromCheckout(tb, "testdata/yardstick")
	if output, err := build.CombinedOutput(); err != nil {
		tb.Fatalf("building the yardstick: %v\n%s", err, output)
	}
	return y
}

// MovesPerSecond times single moves on a school from SchoolFile.
func (y Yardstick) MovesPerSecond(school string) float64 {
	y.tb.Helper()
	return y.run("moves", school, 0.5, 1).Rate
}

// Penalty is what the yardstick's annealing reaches on a school from SchoolFile.
func (y Yardstick) Penalty(school string, seconds float64, seed int64) float64 {
	y.tb.Helper()
	return y.run("sa", school, seconds, seed).Penalty
}

// Timetable anneals like Penalty, and also returns the path of the timetable that has that penalty.
func (y Yardstick) Timetable(school string, seconds float64, seed int64) (path string, penalty float64) {
	y.tb.Helper()
	path = filepath.Join(y.tb.TempDir(), "timetable.json")
	return path, y.run("sa", school, seconds, seed, path).Penalty
}

type yardstickReport struct {
	Penalty float64 `json:"penalty"`
	Rate    float64 `json:"evaluations_per_second"`
}

func (y Yardstick) run(mode, school string, seconds float64, seed int64, more ...string) (report yardstickReport) {
	y.tb.Helper()
	args := append([]string{mode, school, fmt.Sprint(seconds), fmt.Sprint(seed)}, more...)
	command := exec.Command(y.program, args...)
	command.Env = append(os.Environ(), "GOMAXPROCS=1")
	output, err := command.CombinedOutput()
	if err == nil {
		err = json.Unmarshal(output, &report)
	}
	if err != nil {
		y.tb.Fatalf("running the yardstick: %v\n%s", err, output)
	}
	return report
}
