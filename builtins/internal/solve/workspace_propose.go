package solve

import (
	"math"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

// proposingMethods are for those who invent moves: single moves of the neighbourhoods, and destroy and repair.
func proposingMethods() []bind.Method[*workspace] {
	return []bind.Method[*workspace]{
		{
			Name:   "propose",
			Params: "neighbourhood, meeting = None, start = None, level = None",
			Doc: "Makes one move of a neighbourhood, unjudged, and returns its change of penalty. Then `keep` or `undo` " +
				"it. The change is infinite, and nothing has changed, if ten tries found no move or the run is done. It " +
				"is one evaluation, plus those that `ruin` or a function of your own makes.\n\n" +
				"The move begins at `meeting`, by default a random one, and changes only the genes of `level`. With " +
				"`start`, the meeting goes to that slot and the neighbourhood does the rest: `kempe` and `wide_kempe` " +
				"build the chain, `eject` sends on the meetings in the way, `swap` trades places, and `shift` only " +
				"finds rooms.",
			Example: `if work.propose(neighbours.kempe()) > 0:
    work.undo()
meeting = work.meetings(gene)[0]
change = work.propose(neighbours.kempe(), meeting, work.starts(meeting)[0])`,
			Do: proposeMove,
		},
		{
			Name:    "starts",
			Params:  "meeting",
			Doc:     "Returns the other slots at which the domains allow a meeting to start now.",
			Example: "meeting = work.meetings(gene)[0]\nwork.place(meeting, work.starts(meeting)[0])  # => True",
			Do: func(w *workspace, c bind.Call) (starlark.Value, error) {
				return bind.ListOf(bind.Checked(w.live().Starts(w.meeting(c, "meeting"))), starlark.MakeInt), nil
			},
		},
		{
			Name:   "holders",
			Params: "resource, slot",
			Doc: "Returns the meetings that have a resource in a slot, which are several only where they clash. The " +
				"resource is given by its level.",
			Example: "meeting = work.meetings(gene)[0]\nmeeting in work.holders(gene.resources[0], meeting.start)  # => True",
			Do: func(w *workspace, c bind.Call) (starlark.Value, error) {
				resource := w.live().level("resource", c.Value("resource"))
				holders := bind.Checked(w.Holders(resource, c.Int("slot", math.MinInt, math.MaxInt)))
				return bind.ListOf(holders, w.meetingValue), nil
			},
		},
		{
			Name:   "take_out",
			Params: "meetings",
			Doc: "Leaves a meeting, or a list of them, without a time, and returns those that it took out: all but the " +
				"ones whose time the school fixes. A JSON school has no timetables with such meetings. Until they are " +
				"back, its cost leaves them out and does not count for the run, and `solution` is an error.",
			Example: "len(work.take_out(work.meetings(gene))) > 0  # => True\nwork.undo()",
			Do:      takeOut,
		},
		{
			Name:   "places",
			Params: "meeting, count = 1",
			Doc: "Returns so many of the best other starts of a meeting, the best first, as pairs of a move and its " +
				"change of penalty. The moves also find free rooms and teachers for open roles. Each start of the " +
				"meeting is one evaluation, and a small `count` is faster. There are none once the run is done.",
			Example: `for meeting in work.take_out(work.meetings(gene)):
    move, change = work.places(meeting)[0]
    work.apply(move)`,
			Do: func(w *workspace, c bind.Call) (starlark.Value, error) {
				places := bind.Checked(w.live().Places(w.meeting(c, "meeting"), c.Int("count", 1, math.MaxInt)))
				return bind.ListOf(places, func(p core.Place) starlark.Tuple {
					return starlark.Tuple{moveClass.New(move{p.Move, w}), starlark.Float(p.Change)}
				}), nil
			},
		},
	}
}

func proposeMove(w *workspace, c bind.Call) (starlark.Value, error) {
	n := w.live().run.tie(neighbourhoodFrom("neighbourhood", c.Value("neighbourhood")))
	var aim core.Aim
	if c.Has("meeting") {
		aim.Meeting = new(w.meeting(c, "meeting"))
	}
	if c.Has("start") {
		aim.Start = new(c.Int("start", math.MinInt, math.MaxInt))
	}
	if c.Has("level") {
		aim.Level = w.levelArg(c)
	}
	if n.Own != nil {
		defer w.receiveCallbacks()()
	}
	w.applied++
	change, err := w.Propose(n, aim)
	return starlark.Float(change), err
}

func takeOut(w *workspace, c bind.Call) (starlark.Value, error) {
	w.live()
	items := []starlark.Value{c.Value("meetings")}
	if _, isList := items[0].(starlark.Iterable); isList {
		items = c.List("meetings")
	}
	var taken []starlark.Value
	for _, item := range items {
		m := meetingClass.From("meetings", item)
		if !m.Gene.Fixed() {
			bind.Must(w.TakeOut(m.Meeting))
			taken = append(taken, item)
		}
	}
	return starlark.NewList(taken), nil
}
