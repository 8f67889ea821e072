package core

import (
	"testing"
	"time"

	"pstt-script/core/internal/eval"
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
		if allocations := testing.AllocsPerRun(5, func() {
			for range 1000 {
				m.move()
			}
		}); allocations > 0 {
			t.Errorf("%s: 1000 moves allocate %v times", name, allocations)
		}
	}
}

func BenchmarkRatioMove(b *testing.B) {
	yardstick := needs.BuildYardstick(b)
	for _, name := range []string{"t1", "t5", "large"} {
		school := sharedSchool(b, "schools/"+name+".json")
		b.Run(name, func(b *testing.B) {
			needs.Ratio(b, "x-yardstick-speed", func() float64 { return movesPerSecond(school) / yardstick.MovesPerSecond(name) })
		})
	}
	b.Run("huge", func(b *testing.B) {
		large, huge := sharedSchool(b, "schools/large.json"), sharedSchool(b, "schools/huge.json")
		needs.Ratio(b, "x-cost-on-large", func() float64 { return movesPerSecond(large) / movesPerSecond(huge) })
	})
}

func BenchmarkRatioMoveOnXHSTT(b *testing.B) {
	yardstick := needs.BuildYardstick(b)
	for _, path := range sharedFiles(b, "xhstt/*.xml") {
		school := sharedSchool(b, path)
		b.Run(school.Name(), func(b *testing.B) {
			needs.Ratio(b, "x-yardstick-cost-on-large", func() float64 { return yardstick.MovesPerSecond("large") / movesPerSecond(school) })
		})
	}
}
