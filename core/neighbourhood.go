package core

import (
	"fmt"
	"slices"
	"strings"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/search"
)

// A Neighbourhood is a kind of random move, with its place in the mix of a search.
type Neighbourhood struct {
	// Name is one of NeighbourhoodKinds.
	Name string
	// Weight is its chance, relative to the others of the mix.
	Weight float64
	// Directed is the share of its moves that begin at a gene that takes part in a hard violation
	// or, if AlsoSoft and there is none, in a soft one.
	Directed float64
	AlsoSoft bool
	// Tier and Size are for "ruin": it takes out Size meetings of one level of that tier, or of
	// one resource if Tier is "".
	Tier string
	Size int
	// Own, if set, makes the moves. Name is then only what they are counted under.
	Own *OwnMove
}

// An OwnMove is a neighbourhood's move that is not one of NeighbourhoodKinds.
type OwnMove struct {
	// Propose changes a workspace around a meeting, and returns false to give the move up. Whoever
	// draws it keeps or undoes the result, and gives up a move that leaves its level.
	Propose func(w *Workspace, m Meeting) (bool, error)
}

// A callbackError carries the error of a caller's function out of the compiled loop that called it.
type callbackError struct{ error }

// catchCallback, when deferred, turns a panic with a callbackError into the error of its function.
func catchCallback(err *error) {
	switch cause := recover().(type) {
	case nil:
	case callbackError:
		*err = cause.error
	default:
		panic(cause)
	}
}

// propose is the move of a neighbourhood that has its own. It returns the evaluations that it made, and
// takes them off the run's count again, since whoever drew it counts them.
func (n Neighbourhood) propose(w *Workspace, meeting int32) (fits bool, evaluations int) {
	before := w.run.evaluations
	w.counted = w.eval.Version()
	defer w.nest()()
	start := w.floor.Mark
	fits, err := n.Own.Propose(w, w.meetingAt(meeting, w.eval.Placement(meeting).Start))
	if incomplete := w.Complete(); err == nil && fits && incomplete != nil {
		err = fmt.Errorf("the neighbourhood %s has ended, but %w", n.Name, incomplete)
	}
	if err != nil {
		w.eval.Undo(start)
		panic(callbackError{err})
	}
	evaluations = int(w.run.evaluations - before)
	w.run.evaluations = before
	return fits, evaluations
}

// aimable lists the kinds whose first meeting can be given its start.
var aimable = []string{"shift", "swap", "kempe", "wide_kempe", "eject"}

func (n Neighbourhood) takesStart() bool { return n.Own == nil && slices.Contains(aimable, n.Name) }

func aimableNames() string { return strings.Join(aimable, ", ") }

// movesOf names the counter of a neighbourhood's single moves, apart from that of a climber of its name.
func movesOf(n Neighbourhood) string { return n.Name + " moves" }

func (w *Workspace) compileMix(mix []Neighbourhood, level *Level) (*search.Mix, error) {
	if len(mix) > search.MostNeighbourhoods {
		return nil, fmt.Errorf("got %d neighbourhoods, want at most %d", len(mix), search.MostNeighbourhoods)
	}
	scope, err := w.scopeOf(level)
	if err != nil {
		return nil, err
	}
	compiled := make([]search.Neighbourhood, len(mix))
	for i, n := range mix {
		compiled[i], err = n.compile(w)
		if err != nil {
			return nil, err
		}
	}
	return w.searchState().NewMix(scope, compiled), nil
}

// A NeighbourhoodKind describes one kind.
type NeighbourhoodKind struct {
	// Name is for Neighbourhood.Name, and Doc continues the words "the neighbourhood that".
	Name, Doc string
	propose   search.Proposer
	applies   func(*eval.Gene) bool
	// boarded is true if it needs a board.
	boarded bool
}

// Sized reports whether the kind reads the Tier and Size of a Neighbourhood.
func (k NeighbourhoodKind) Sized() bool { return k.propose == nil }

// NeighbourhoodKinds lists them all.
func NeighbourhoodKinds() []NeighbourhoodKind {
	return []NeighbourhoodKind{
		{
			Name: "shift", propose: search.Shift, applies: search.Timed,
			Doc: "sends a meeting to another start, mostly one at which it clashes with nothing",
		},
		{
			Name: "swap", propose: search.Swap, applies: search.Timed,
			Doc: "sends a meeting to another start, and what one of its resources has there to where it was",
		},
		{
			Name: "block_swap", propose: search.BlockSwap, applies: search.Timed,
			Doc: "lets a meeting and the next of one of its resources trade places, whatever their lengths",
		},
		{
			Name: "kempe", propose: search.Kempe, applies: search.Timed,
			Doc: "trades two windows of time for a meeting and for all those that would otherwise clash, " +
				"cutting and joining meetings where splits are open",
		},
		{
			Name: "wide_kempe", propose: search.WideKempe, applies: search.Timed,
			Doc: "is `kempe` on windows that are an hour or two wider than the meeting",
		},
		{
			Name: "eject", propose: search.Eject, applies: search.Timed,
			Doc: "is an ejection chain: each meeting takes the place of the next, until one finds a free start",
		},
		{
			Name: "displace", propose: search.Displace, applies: search.Waiting,
			Doc: "gives a start to a meeting that clashes or has none, " +
				"and leaves those in its way without one, where the school allows that or a hard rule counts it",
		},
		{
			Name: "resplit", propose: search.Resplit, applies: search.Splitting,
			Doc: "cuts a meeting in two, or joins two of one gene",
		},
		{
			Name: "reassign", propose: search.Reassign, applies: search.Choosing,
			Doc: "gives an open role another resource",
		},
		{
			Name: "swap_resources", propose: search.SwapResources, applies: search.Choosing,
			Doc: "lets two meetings trade the resources of an open role",
		},
		{
			Name: "bulk", propose: search.OffBoard, applies: search.Changeable, boarded: true,
			Doc: "makes its whole share of a batch at once, on a compact copy of the school: Kempe chains, displacements, " +
				"and changes of teachers and rooms. It is the strongest on most XHSTT schools, and applies to no meeting of " +
				"schools of other kinds",
		},
		{
			Name: "ruin", propose: nil, applies: search.Timed,
			Doc: "takes `size` meetings of one level of `tier`, or of one resource, out of the timetable " +
				"and puts each back where it costs least",
		},
	}
}

var neighbourhoodKinds = NeighbourhoodKinds()

func (n Neighbourhood) compile(w *Workspace) (search.Neighbourhood, error) {
	compiled := search.Neighbourhood{Weight: n.Weight, Directed: n.Directed, AlsoSoft: n.AlsoSoft}
	if n.Own != nil {
		compiled.Propose = search.Confine(func(meeting int32) (bool, int) { return n.propose(w, meeting) })
		compiled.Applies = func(*eval.Gene) bool { return true }
		return compiled, nil
	}
	i := slices.IndexFunc(neighbourhoodKinds, func(kind NeighbourhoodKind) bool { return kind.Name == n.Name })
	if i < 0 {
		return compiled, fmt.Errorf("unknown neighbourhood %q", n.Name)
	}
	kind := neighbourhoodKinds[i]
	compiled.Propose = kind.propose
	compiled.Applies = kind.applies
	if kind.boarded {
		compiled.Plan = w.run.school.plan()
		if compiled.Plan == nil {
			compiled.Applies = func(*eval.Gene) bool { return false }
		}
	}
	var tier *eval.Tier
	var err error
	if n.Tier != "" {
		tier, err = w.run.school.tier(n.Tier)
	}
	if kind.Sized() {
		compiled.Propose = search.Ruin(tier, n.Size)
	}
	return compiled, err
}
