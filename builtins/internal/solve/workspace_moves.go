package solve

import (
	"math"
	"slices"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

func (w *workspace) sameSchool(other *workspace) { bind.Must(w.Owns(other.run.school.Whole())) }

// genes takes a gene, a level or a list of genes.
func (w *workspace) genes(c bind.Call) []*core.Gene {
	school, genes := genesFrom(c.Value("genes"), w.run.school)
	bind.Must(w.Owns(school.Whole()))
	return genes
}

// genesFrom takes a gene, a level or a list of genes, and returns them with their school, or with
// another if there are none.
func genesFrom(v starlark.Value, otherwise *School) (*School, []*core.Gene) {
	if g, isGene := geneClass.Is(v); isGene {
		return g.school, []*core.Gene{g.Gene}
	}
	if l, isLevel := levelClass.Is(v); isLevel {
		return l.school, l.Genes()
	}
	if _, isList := v.(starlark.Iterable); !isList {
		bind.Mismatch("genes", v, "a gene, a level or a list of genes")
	}
	school := otherwise
	var genes []*core.Gene
	for i, item := range bind.ToList("genes", v) {
		g := geneClass.From("an item of genes", item)
		if i > 0 && g.school.Digest() != school.Digest() {
			bind.Fail("genes: got genes of two schools, or of two versions of one")
		}
		school = g.school
		genes = append(genes, g.Gene)
	}
	return school, genes
}

func (w *workspace) meeting(c bind.Call, name string) core.Meeting {
	m := meetingClass.Arg(c, name)
	bind.Must(w.Owns(m.school.Whole()))
	return m.Meeting
}

func (w *workspace) move(name string, v starlark.Value) core.Move {
	m := moveClass.From(name, v)
	w.sameSchool(m.work)
	return m.Move
}

func (w *workspace) moves(c bind.Call) []core.Move {
	if list, ok := moveListClass.Is(c.Value("moves")); ok {
		w.sameSchool(list.work)
		return list.moves
	}
	return bind.Map(c.List("moves"), func(item starlark.Value) core.Move {
		return w.move("an item of moves", item)
	})
}

// listed returns moves to a script. Unless it asks for those that leave something open, each has an hour to read.
func (w *workspace) listed(c bind.Call, moves []core.Move) starlark.Value {
	if !c.Bool("open") {
		moves = slices.DeleteFunc(moves, w.LeavesOpen)
	}
	return moveListClass.New(moveList{moves, w})
}

func listingMethods() []bind.Method[*workspace] {
	return []bind.Method[*workspace]{
		{
			Name:    "meetings",
			Params:  "genes",
			Doc:     "Returns the meetings of a gene, a level or a list of genes.",
			Example: `sum([meeting.length for meeting in work.meetings(gene)]) == gene.hours  # => True`,
			Do: func(w *workspace, c bind.Call) (starlark.Value, error) {
				return bind.ListOf(w.live().Meetings(w.genes(c)), w.meetingValue), nil
			},
		},
		{
			Name:   "week",
			Params: "resource",
			Doc: "Returns, for each day, a list of how many lessons a resource has in each hour. The resource is given by " +
				"its level.",
			Example: `[len(day) for day in work.week(gene.resources[0])] == school.day_hours  # => True`,
			Do: func(w *workspace, c bind.Call) (starlark.Value, error) {
				week := bind.Checked(w.live().Week(w.level("resource", c.Value("resource"))))
				return bind.ListOf(week, func(day []int) *starlark.List {
					return bind.ListOf(day, starlark.MakeInt)
				}), nil
			},
		},
		{
			Name:   "moves",
			Params: "genes, open = False",
			Doc: "Returns every move of one meeting of a gene, a level or a list of genes to another start or resource in " +
				"its domain. Where the school lets a lesson or a role stay open, `open` adds the moves that leave it " +
				"so. Their `start`, `day` and `hour`, or their `resource`, are `None`.",
			Example: `mornings = [move for move in work.moves(gene) if move.hour < 4]`,
			Do: func(w *workspace, c bind.Call) (starlark.Value, error) {
				return w.listed(c, w.live().Moves(w.genes(c))), nil
			},
		},
		{
			Name:   "swaps",
			Params: "genes, open = False",
			Doc: "Returns every swap of starts between such a meeting and one of another gene that shares a resource. " +
				"`open` adds the swaps with lessons that are left open.",
			Example: `both = work.moves(gene) + work.swaps(gene)`,
			Do: func(w *workspace, c bind.Call) (starlark.Value, error) {
				return w.listed(c, w.live().Swaps(w.genes(c))), nil
			},
		},
	}
}

func pricingMethods() []bind.Method[*workspace] {
	return []bind.Method[*workspace]{
		{
			Name:   "delta",
			Params: "move",
			Doc: "Returns how a move would change the penalty, which is one evaluation. It is infinite if the move is no " +
				"longer allowed or the run is done.",
			Example: `work.delta(work.moves(level)[0]) < math.inf  # => True`,
			Do: func(w *workspace, c bind.Call) (starlark.Value, error) {
				return starlark.Float(w.live().Delta(w.move("move", c.Value("move")))), nil
			},
		},
		{
			Name:    "deltas",
			Params:  "moves",
			Doc:     "Returns the `delta` of each of the moves.",
			Example: `min(work.deltas(work.moves(level))) < 0  # => True`,
			Do: func(w *workspace, c bind.Call) (starlark.Value, error) {
				return bind.ListOf(w.live().moves(c), func(m core.Move) starlark.Float {
					return starlark.Float(w.Delta(m))
				}), nil
			},
		},
		{
			Name:   "best",
			Params: "moves, below = 0",
			Doc: "Returns the move of the lowest `delta`, a random one of several, or `None` if none is under `below`. " +
				"By default that is the best improving move; `math.inf` gives the best of all.",
			Example: "move = work.best(work.moves(gene))\nif move:\n    work.apply(move)",
			Do:      bestMove,
		},
	}
}

func changingMethods() []bind.Method[*workspace] {
	applyIf := func(w *workspace, m core.Move, allowed bool) (starlark.Value, error) {
		if !allowed {
			return starlark.False, nil
		}
		return starlark.True, w.Apply(m)
	}
	return []bind.Method[*workspace]{
		{
			Name:    "apply",
			Params:  "move",
			Doc:     "Makes a move.",
			Example: `work.apply(run.random.choice(work.moves(level)))`,
			Do: func(w *workspace, c bind.Call) (starlark.Value, error) {
				w.applied++
				return starlark.None, w.live().Apply(w.move("move", c.Value("move")))
			},
		},
		{
			Name:   "place",
			Params: "meeting, start",
			Doc: "Sends a meeting to a slot, or to no time if `start` is `None`, provided that its domain allows that, " +
				"and says whether it does.",
			Example: `work.place(work.meetings(gene)[0], 1000)  # => False`,
			Do: func(w *workspace, c bind.Call) (starlark.Value, error) {
				const noTime = -1
				slot := noTime
				if c.Has("start") {
					slot = c.Int("start", math.MinInt, math.MaxInt)
				}
				m, allowed := w.live().MoveTo(w.meeting(c, "meeting"), slot)
				return applyIf(w, m, allowed)
			},
		},
		{
			Name:    "swap",
			Params:  "a, b",
			Doc:     "Lets two meetings trade starts if their domains allow that, and says whether they do.",
			Example: "a, b = run.random.sample(work.meetings(gene.resources[0]), 2)\nswapped = work.swap(a, b)",
			Do: func(w *workspace, c bind.Call) (starlark.Value, error) {
				m, allowed := w.live().SwapOf(w.meeting(c, "a"), w.meeting(c, "b"))
				return applyIf(w, m, allowed)
			},
		},
		{
			Name:   "redraw",
			Params: "genes",
			Doc: "Gives a gene, a level or a list of genes random alleles from their domains, splits and resources " +
				"included.",
			Example: `work.redraw(gene)`,
			Do: func(w *workspace, c bind.Call) (starlark.Value, error) {
				for _, g := range w.live().genes(c) {
					w.Redraw(g)
				}
				return starlark.None, nil
			},
		},
		{
			Name:    "take",
			Params:  "genes, solution",
			Doc:     "Gives a gene, a level or a list of genes the alleles that they have in a solution, as a crossover does.",
			Example: "work.take(school.whole, population[1])\nwork.solution() == population[1]  # => True",
			Do: func(w *workspace, c bind.Call) (starlark.Value, error) {
				from := w.run.solutionArg(c, "solution")
				for _, g := range w.live().genes(c) {
					w.Take(g, from.Solution)
				}
				return starlark.None, nil
			},
		},
	}
}

func bestMove(w *workspace, c bind.Call) (starlark.Value, error) {
	moves := w.live().moves(c)
	below := math.Inf(1)
	if c.Value("below") != starlark.Float(below) {
		below = c.Float("below", -math.MaxFloat64, math.MaxFloat64)
	}
	if best := w.BestMove(moves, below); best >= 0 {
		return moveClass.New(move{moves[best], w}), nil
	}
	return starlark.None, nil
}

func init() {
	methods := slices.Concat(listingMethods(), pricingMethods(), changingMethods(), proposingMethods())
	workspaceClass.Define(bind.Spec[*workspace]{Methods: methods})
}
