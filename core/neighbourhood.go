package core

import (
	"fmt"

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
}

// A NeighbourhoodKind describes one kind.
type NeighbourhoodKind struct {
	// Name is for Neighbourhood.Name, and Doc continues the words "the neighbourhood that".
	Name, Doc string
	propose   search.Proposer
	applies   func(*eval.Gene) bool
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
			Name: "ruin", propose: nil, applies: search.Timed,
			Doc: "takes `size` meetings of one level of `tier`, or of one resource, out of the timetable " +
				"and puts each back where it costs least",
		},
	}
}

func (n Neighbourhood) compile(school *School) (search.Neighbourhood, error) {
	for _, kind := range NeighbourhoodKinds() {
		if kind.Name != n.Name {
			continue
		}
		compiled := search.Neighbourhood{
			Propose: kind.propose, Applies: kind.applies,
			Weight: n.Weight, Directed: n.Directed, AlsoSoft: n.AlsoSoft,
		}
		var tier *eval.Tier
		var err error
		if n.Tier != "" {
			tier, err = school.tier(n.Tier)
		}
		if kind.Sized() {
			compiled.Propose = search.Ruin(tier, n.Size)
		}
		return compiled, err
	}
	return search.Neighbourhood{}, fmt.Errorf("unknown neighbourhood %q", n.Name)
}
