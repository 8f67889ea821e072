package solve

import (
	"fmt"
	"slices"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

// A batch has a tally for each neighbourhood of a mix.
type batch struct {
	names   []string
	tallies []core.Tally
}

type tally struct {
	name string
	core.Tally
}

var (
	batchClass bind.Class[batch]
	tallyClass bind.Class[tally]
)

func init() {
	batchClass.Define(bind.Spec[batch]{
		Name: "batch",
		Doc: "What the moves of `walk.go` did in all. It is also a sequence of a tally for each neighbourhood of the " +
			"mix. `+` adds up batches of one mix.",
		String: func(b batch) string { return "<batch of " + describeTally(b.total()) + ">" },
		Attrs:  tallyAttrs(batch.total),
		Items: func(b batch) bind.Sequence {
			return bind.Sequence{Len: len(b.tallies), At: func(i int) starlark.Value {
				return tallyClass.New(tally{b.names[i], b.tallies[i]})
			}}
		},
		Add: addBatches,
	})
	tallyClass.Define(bind.Spec[tally]{
		Name:   "tally",
		Doc:    "What the moves of one neighbourhood did in a batch.",
		String: func(t tally) string { return "<" + t.name + ": " + describeTally(t.Tally) + ">" },
		Attrs: append(tallyAttrs(func(t tally) core.Tally { return t.Tally }), bind.Attr[tally]{
			Name: "name",
			Doc:  "That of the neighbourhood.",
			Get:  func(t tally) starlark.Value { return starlark.String(t.name) },
		}),
	})
}

func tallyAttrs[T any](of func(T) core.Tally) []bind.Attr[T] {
	return []bind.Attr[T]{
		{
			Name: "tried",
			Doc:  "The number of moves that were tried.",
			Get:  func(v T) starlark.Value { return starlark.MakeInt64(of(v).Tried) },
		},
		{
			Name: "accepted",
			Doc:  "The number of those that changed the timetable and were kept.",
			Get:  func(v T) starlark.Value { return starlark.MakeInt64(of(v).Accepted) },
		},
		{
			Name: "improved",
			Doc:  "The number of accepted moves that lowered the energy.",
			Get:  func(v T) starlark.Value { return starlark.MakeInt64(of(v).Improved) },
		},
		{
			Name: "worsened",
			Doc:  "The number of accepted moves that raised it.",
			Get:  func(v T) starlark.Value { return starlark.MakeInt64(of(v).Worsened) },
		},
		{
			Name: "gain",
			Doc:  "The energy that the improving moves took away.",
			Get:  func(v T) starlark.Value { return starlark.Float(of(v).Gain) },
		},
		{
			Name: "effort",
			Doc:  "The effort of making and judging the moves.",
			Get:  func(v T) starlark.Value { return starlark.MakeInt64(of(v).Effort) },
		},
	}
}

func describeTally(t core.Tally) string {
	return fmt.Sprintf("%d moves, %d accepted, %d improving", t.Tried, t.Accepted, t.Improved)
}

func (b batch) total() core.Tally {
	var total core.Tally
	for _, t := range b.tallies {
		total = addTallies(total, t)
	}
	return total
}

func addBatches(a, b batch) starlark.Value {
	if !slices.Equal(a.names, b.names) {
		bind.Fail("got batches of different mixes, which cannot be added")
	}
	sum := batch{a.names, make([]core.Tally, len(a.tallies))}
	for i := range sum.tallies {
		sum.tallies[i] = addTallies(a.tallies[i], b.tallies[i])
	}
	return batchClass.New(sum)
}

func addTallies(a, b core.Tally) core.Tally {
	return core.Tally{
		Tried:    a.Tried + b.Tried,
		Accepted: a.Accepted + b.Accepted,
		Improved: a.Improved + b.Improved,
		Worsened: a.Worsened + b.Worsened,
		Gain:     a.Gain + b.Gain,
		Effort:   a.Effort + b.Effort,
	}
}
