package core

import (
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
	"pstt-script/testdata/needs"
)

// A mover makes the yardstick's move: one meeting is sent to another start, priced, and undone
// if that is worse.
type mover struct {
	work *eval.Workspace
	rng  *random.Stream
}

func newMover(school *School) mover {
	m := mover{eval.NewWorkspace(school.problem), random.New(1)}
	m.work.Become(school.problem.RandomAlleles(m.rng))
	return m
}

func (m mover) move() {
	w := m.work
	meeting := int32(m.rng.Below(len(w.Meetings)))
	for w.Placement(meeting).Length == 0 {
		meeting = int32(m.rng.Below(len(w.Meetings)))
	}
	mark := w.Mark()
	w.Move(meeting, w.DrawStart(m.rng, meeting))
	if w.Penalty(w.Cost().Minus(mark.Cost())) > 0 {
		w.Undo(mark)
	} else {
		w.Keep()
	}
}

func movesPerSecond(school *School) float64 {
	const batch = 4096
	m := newMover(school)
	// A small school leaves its random start at once. A large one is given as many moves a meeting to do so.
	for range movesPerMeeting * len(m.work.Meetings) {
		m.move()
	}
	moves, began := 0, time.Now()
	for ; time.Since(began) < time.Second/2; moves += batch {
		for range batch {
			m.move()
		}
	}
	return float64(moves) / time.Since(began).Seconds()
}

func TestAMoveAllocatesNothing(t *testing.T) {
	for name, school := range fixtures(t) {
		m := newMover(school)
		for range 5000 {
			m.move()
		}
		allocations := testing.AllocsPerRun(5, func() {
			for range 1000 {
				m.move()
			}
		})
		if allocations > 0 {
			t.Errorf("%s: 1000 moves allocate %v times", name, allocations)
		}
	}
}

// schoolFile returns the path of a file that holds a school of the benchmarks, such as "t1" or "huge".
func schoolFile(tb testing.TB, name string) string {
	tb.Helper()
	return needs.SchoolFile(tb, name, func(source string) ([]byte, error) { return open(tb, source).Encode() })
}

func TestHugeIsTenTimesLarge(t *testing.T) {
	large, huge := open(t, "large").model, open(t, schoolFile(t, "huge")).model
	if len(huge.Events) != 10*len(large.Events) || len(huge.Resources) != 10*len(large.Resources) {
		t.Errorf("got %d events and %d resources, want ten times %d and %d",
			len(huge.Events), len(huge.Resources), len(large.Events), len(large.Resources))
	}
}

// Comparisons with the yardstick mean something only if it solves the same problem.
func TestTheYardstickPricesItsTimetablesAsTheCoreDoes(t *testing.T) {
	needs.Program(t, "go")
	yardstick := needs.BuildYardstick(t)
	for _, name := range append(Presets(), "huge") {
		file := schoolFile(t, name)
		timetable, want := yardstick.Timetable(file, 0.01, 1)
		data, err := os.ReadFile(timetable)
		if err != nil {
			t.Fatal(err)
		}
		solutions, err := open(t, file).ReadSolutions(timetable, data)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		cost := solutions[0].Cost()
		if 100*cost.Hard+cost.Soft != int64(math.Round(100*want)) {
			t.Errorf("%s: got the cost %v, want the yardstick's penalty %.2f", name, cost, want)
		}
	}
}

func BenchmarkRatioMove(b *testing.B) {
	yardstick := needs.BuildYardstick(b)
	for _, name := range needs.Schools("t1", "t5", "large") {
		b.Run(filepath.Base(name), func(b *testing.B) {
			file := schoolFile(b, name)
			school := open(b, file)
			var rates []float64
			needs.Ratio(b, "x-yardstick-speed", func() float64 {
				theirs := yardstick.MovesPerSecond(file)
				rates = append(rates, theirs)
				return movesPerSecond(school) / theirs
			})
			b.ReportMetric(needs.Median(rates)/1e6, "M-yardstick-moves/s")
		})
	}
}

func BenchmarkRatioMoveOnHuge(b *testing.B) {
	large, huge := open(b, "large"), open(b, schoolFile(b, "huge"))
	needs.Ratio(b, "x-cost-on-large", func() float64 { return movesPerSecond(large) / movesPerSecond(huge) })
}

func BenchmarkRatioMoveOnXHSTT(b *testing.B) {
	yardstick, large := needs.BuildYardstick(b), schoolFile(b, "large")
	for _, path := range sharedFiles(b, "xhstt/*.xml") {
		b.Run(strings.TrimSuffix(filepath.Base(path), ".xml"), func(b *testing.B) {
			school := sharedSchool(b, path)
			needs.Ratio(b, "x-yardstick-cost-on-large", func() float64 {
				return yardstick.MovesPerSecond(large) / movesPerSecond(school)
			})
			b.ReportMetric(float64(openRoles(school)), "open-roles")
		})
	}
}

// openRoles counts the roles whose resources a timetable chooses.
func openRoles(school *School) (count int) {
	for _, event := range school.model.Events {
		for _, role := range event.Roles {
			if role.Resource == model.None {
				count++
			}
		}
	}
	return count
}
