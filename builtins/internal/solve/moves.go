package solve

import (
	"fmt"
	"slices"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

type meeting struct {
	core.Meeting
	school *School
}

// A move and a list of them remember their workspace, since a move is read against its timetable.
type (
	move struct {
		core.Move
		work *workspace
	}
	moveList struct {
		moves []core.Move
		work  *workspace
	}
)

var (
	meetingClass  bind.Class[meeting]
	moveClass     bind.Class[move]
	moveListClass bind.Class[moveList]
)

func slotOrNone(n int) starlark.Value {
	if n < 0 {
		return starlark.None
	}
	return starlark.MakeInt(n)
}

// timeAttrs are the attributes of anything that has a start.
func timeAttrs[T any](what string, of func(T) meeting) []bind.Attr[T] {
	return []bind.Attr[T]{
		{
			Name: "gene",
			Doc:  "The gene of the meeting.",
			Get: func(v T) starlark.Value {
				m := of(v)
				return m.school.parts().genes[m.Gene.Index()]
			},
		},
		{
			Name: "start",
			Doc:  "The slot at which " + what + ", or `None`.",
			Get:  func(v T) starlark.Value { return slotOrNone(of(v).Start) },
		},
		{
			Name: "day",
			Doc:  "The day of `start`, from 0.",
			Get:  func(v T) starlark.Value { return slotOrNone(of(v).Day) },
		},
		{
			Name: "hour",
			Doc:  "The hour of `start` in its day, from 0.",
			Get:  func(v T) starlark.Value { return slotOrNone(of(v).Hour) },
		},
		{
			Name: "length",
			Doc:  "The number of hours of the meeting.",
			Get: func(v T) starlark.Value {
				return starlark.MakeInt(of(v).Length)
			},
		},
	}
}

// resourceAttrs show who attends a meeting, and where it is.
func resourceAttrs() []bind.Attr[meeting] {
	ofFamily := func(family string) func(meeting) starlark.Value {
		return func(m meeting) starlark.Value {
			other := func(l *core.Level) bool { return l.Family() != family }
			return m.school.levelTuple(slices.DeleteFunc(m.Resources(), other))
		}
	}
	return []bind.Attr[meeting]{
		{
			Name: "resources",
			Doc:  "The levels of all its resources: those that its gene always has, and then those that were chosen.",
			Get:  func(m meeting) starlark.Value { return m.school.levelTuple(m.Resources()) },
		},
		{Name: "instructors", Doc: "Those of its resources that are teachers.", Get: ofFamily("instructor")},
		{Name: "sections", Doc: "Those that are classes.", Get: ofFamily("section")},
		{Name: "rooms", Doc: "Those that are rooms.", Get: ofFamily("room")},
	}
}

func (m move) effect() core.MoveEffect { return m.work.live().Effect(m.Move) }

// destination is the meeting as the move would leave it.
func (m move) destination() meeting { return meeting{m.effect().To, m.work.run.school} }

func (w *workspace) meetingValue(m core.Meeting) starlark.Value {
	return meetingClass.New(meeting{m, w.run.school})
}

func init() {
	meetingClass.Define(bind.Spec[meeting]{
		Name: "meeting",
		Doc:  "One stretch of a gene's lessons, as it was when a workspace or a solution listed it.",
		String: func(m meeting) string {
			return fmt.Sprintf("<meeting of %s at slot %d>", m.Gene.Name(), m.Start)
		},
		Key:   func(m meeting) any { return m.Meeting },
		Attrs: append(timeAttrs("it starts", func(m meeting) meeting { return m }), resourceAttrs()...),
	})
	moveClass.Define(bind.Spec[move]{
		Name: "move",
		Doc:  "A change to one meeting: another start, a swap of starts with another meeting, or another resource.",
		String: func(m move) string {
			if m.work.run.lent || m.work.run.ended {
				return "<move>"
			}
			e := m.work.Effect(m.Move)
			if e.Resource != nil {
				return fmt.Sprintf("<move of %s to %s>", e.From.Gene.Name(), e.Resource.Name())
			}
			return fmt.Sprintf("<move of %s from slot %d to %d>", e.From.Gene.Name(), e.From.Start, e.To.Start)
		},
		Key: func(m move) any { return m.Move },
		Attrs: append(timeAttrs("the meeting would start", move.destination), []bind.Attr[move]{
			{
				Name: "meeting",
				Doc:  "The meeting as it is now.",
				Get: func(m move) starlark.Value {
					return m.work.meetingValue(m.effect().From)
				},
			},
			{
				Name: "other",
				Doc:  "The meeting that it would swap with, or `None`.",
				Get: func(m move) starlark.Value {
					if other := m.effect().Other; other != nil {
						return m.work.meetingValue(*other)
					}
					return starlark.None
				},
			},
			{
				Name: "resource",
				Doc:  "The level of the resource that it would take, or `None`.",
				Get: func(m move) starlark.Value {
					return m.work.run.school.level(m.effect().Resource)
				},
			},
		}...),
	})
	moveListClass.Define(bind.Spec[moveList]{
		Name: "moves",
		Doc:  "A sequence of moves, which `+` joins. It is faster to hand on whole than as a list.",
		String: func(l moveList) string {
			return fmt.Sprintf("<%d moves>", len(l.moves))
		},
		Items: func(l moveList) bind.Sequence {
			return bind.Sequence{
				Len: len(l.moves),
				At: func(i int) starlark.Value {
					return moveClass.New(move{l.moves[i], l.work})
				},
			}
		},
		Add: func(a, b moveList) starlark.Value {
			a.work.sameSchool(b.work)
			if len(a.moves)+len(b.moves) > bind.MaxItems {
				bind.Fail("got more than %d moves", bind.MaxItems)
			}
			return moveListClass.New(moveList{slices.Concat(a.moves, b.moves), a.work})
		},
	})

}
