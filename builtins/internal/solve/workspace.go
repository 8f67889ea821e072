package solve

import (
	"math/bits"
	"slices"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

// A workspace is a script's handle on a core workspace, good for one session of it.
type workspace struct {
	*core.Workspace
	run     *run
	session int
	memes   starlark.Value
	value   starlark.Value
	// applied counts the calls of apply.
	applied int

	// A walk also has these: its mix as the script gave it, and the names of its neighbourhoods.
	walk  *core.Walk
	mix   starlark.Tuple
	names []string
	// stranded is true if the mix relies on moves in bulk alone, and the school does not allow them.
	stranded bool
}

var workspaceClass bind.Class[*workspace]

func (r *run) workspace(w *core.Workspace) *workspace {
	if r.calling != nil && r.calling.Workspace == w {
		return r.calling
	}
	handle := r.workspaces[w]
	if handle == nil || handle.session != w.Session() {
		handle = &workspace{Workspace: w, run: r, session: w.Session()}
		handle.value = workspaceClass.New(handle)
		r.workspaces[w] = handle
	}
	return handle
}

// receiveCallbacks makes a walk the handle that callbacks get, until the function that it returns is
// called. The run does not remember its walks otherwise, so that those which a script drops are freed.
func (w *workspace) receiveCallbacks() (stop func()) {
	outer := w.run.calling
	w.run.calling = w
	return func() { w.run.calling = outer }
}

func (w *workspace) solutionValue(s *core.Solution) starlark.Value {
	return solutionClass.New(solution{s, w.memes, w.run.school})
}

func (w *workspace) live() *workspace {
	w.run.checkUsable()
	if w.session != w.Session() {
		bind.Fail("this workspace has passed to a later run.edit or operator; keep work.solution(), and edit that again")
	}
	return w
}

func (w *workspace) liveCost() core.Cost { return w.live().Cost() }

// level unwraps a level of the run's school. None is the whole school.
func (w *workspace) level(name string, v starlark.Value) *core.Level {
	if v == starlark.None {
		return w.run.school.Whole()
	}
	l := levelClass.From(name, v).Level
	bind.Must(w.Owns(l))
	return l
}

func (w *workspace) levelArg(c bind.Call) *core.Level { return w.level("level", c.Value("level")) }

func (w *workspace) gene(name string, v starlark.Value) *core.Gene {
	g := geneClass.From(name, v)
	bind.Must(w.Owns(g.school.Whole()))
	return g.Gene
}

func (w *workspace) climb(applied climber, c bind.Call) starlark.Value {
	if w.walk != nil {
		defer w.receiveCallbacks()()
	}
	return starlark.Float(bind.Checked(w.Climb(w.run.climber(applied), w.levelArg(c))))
}

// anyType stands in for the index of a constraint type where all types count.
const anyType = -1

// count is the violations of a type at a level or gene, or of all types that belong there.
func (w *workspace) count(where starlark.Value, typ int) int {
	if _, isGene := geneClass.Is(where); !isGene {
		if typ == anyType {
			return w.FamilyViolations(w.level("level", where))
		}
		return w.Violations(w.level("level", where), typ)
	}
	g := w.gene("level", where)
	blame := 0
	for i := range w.run.school.parts().types {
		if typ == anyType || typ == i {
			blame += w.Blame(g, i)
		}
	}
	return blame
}

// A namedTypes is a list of types with the tuple of their names.
type namedTypes struct {
	types []int
	tuple starlark.Value
}

// typeTuple names some types. Scripts ask at every step, so it remembers its latest answers.
func (r *run) typeTuple(types []int) starlark.Value {
	const remembered = 61
	if r.namedTypes == nil {
		r.namedTypes = make([]namedTypes, remembered)
	}
	var hash uint
	for _, typ := range types {
		hash += 1 << (typ % bits.UintSize)
	}
	known := &r.namedTypes[hash%remembered]
	if known.tuple == nil || !slices.Equal(types, known.types) {
		names := r.school.parts().typeNames
		known.types = append(known.types[:0], types...)
		known.tuple = starlark.Tuple(bind.Map(types, func(typ int) starlark.Value { return names[typ] }))
	}
	return known.tuple
}

// WorkspaceModule declares the section "Workspaces" of the reference.
var WorkspaceModule = &bind.Module{
	Title: "Workspaces",
	Doc: "A workspace is where a timetable changes. `run.edit` gives one, and so does whoever applies a climber. " +
		"Each change is priced from what it touches, can be undone, and stays inside the domains.",
	Classes: []bind.Documented{&workspaceClass, &meetingClass, &moveClass, &moveListClass},
}

func init() {
	workspaceClass.Define(bind.Spec[*workspace]{
		Name:      "workspace",
		BindsOnce: true,
		Doc:       "A timetable that can change. Reading its cost after a change is one evaluation.",
		Attrs: append(costAttrs((*workspace).liveCost), bind.Attr[*workspace]{
			Name: "change",
			Doc:  "How the changes that `undo` would take back have changed the penalty.",
			Get:  func(w *workspace) starlark.Value { return starlark.Float(w.live().Change()) },
		}, bind.Attr[*workspace]{
			Name: "run",
			Doc:  "The run that it belongs to.",
			Get:  func(w *workspace) starlark.Value { return w.run.value },
		}),
		Methods: append(countingMethods(), []bind.Method[*workspace]{
			{
				Name:   "climb",
				Params: "climber, level = None",
				Doc: "Applies a climber to a level, by default the whole school, and returns the change of penalty. It is " +
					"an attempt in the climber's statistics. The climber of a type is one evaluation, however many genes it " +
					"tries. A search or a neighbourhood is one for each move that it tries, which by default is 100 for each " +
					"meeting of the level. A function is those that it makes itself, and at least one.",
				Example: "if work.climb(\"EC1\") >= 0:\n    work.undo()",
				Do:      climbLevel,
			},
			{
				Name:    "keep",
				Doc:     "Makes the timetable as it stands the one that `undo` returns to.",
				Example: `work.keep()`,
				Do: func(w *workspace, _ bind.Call) (starlark.Value, error) {
					w.live().Keep()
					return starlark.None, nil
				},
			},
			{
				Name:    "undo",
				Doc:     "Takes back all changes since `keep`, or since the workspace was handed over.",
				Example: "work.climb(\"EC2\")\nwork.undo()\nwork.solution() == solution  # => True",
				Do: func(w *workspace, _ bind.Call) (starlark.Value, error) {
					w.live().Undo()
					return starlark.None, nil
				},
			},
			{
				Name:    "solution",
				Doc:     "Returns the timetable as it stands.",
				Example: `work.solution().penalty == work.penalty  # => True`,
				Do: func(w *workspace, _ bind.Call) (starlark.Value, error) {
					return w.solutionValue(w.live().Solution()), nil
				},
			},
		}...),
	})
}

func countingMethods() []bind.Method[*workspace] {
	return []bind.Method[*workspace]{
		{
			Name:   "count",
			Params: "type = None, level = None",
			Doc: "Counts the violations of a type at a level, by default the whole school. A gene in place of the level " +
				"counts those that it takes part in. Without a type, it adds up those of the level's family, or all for the " +
				"whole school and for a gene.",
			Example: `work.count() == work.hard + work.soft  # => True
work.count("EC1", gene) >= 0  # => True`,
			Do: func(w *workspace, c bind.Call) (starlark.Value, error) {
				typ := anyType
				if name := c.Value("type"); name != starlark.None {
					typ = bind.Checked(w.run.school.TypeIndex(bind.ToString("type", name)))
				}
				return starlark.MakeInt(w.live().count(c.Value("level"), typ)), nil
			},
		},
		{
			Name:    "violated",
			Params:  "level = None",
			Doc:     "Returns the types of a level's family, or any for the whole school, that are violated there.",
			Example: `"EC1" in work.violated()  # => True`,
			Do: func(w *workspace, c bind.Call) (starlark.Value, error) {
				return w.run.typeTuple(w.live().Violated(w.levelArg(c))), nil
			},
		},
		{
			Name:    "blamed",
			Params:  "type, level = None",
			Doc:     "Returns the genes of a level, by default the whole school, that take part in violations of a type.",
			Example: `all([work.count("EC1", gene) > 0 for gene in work.blamed("EC1")])  # => True`,
			Do: func(w *workspace, c bind.Call) (starlark.Value, error) {
				typ := w.run.school.typeArg(c)
				return w.run.school.geneTuple(w.live().Blamed(w.levelArg(c), typ)), nil
			},
		},
	}
}

func climbLevel(w *workspace, c bind.Call) (starlark.Value, error) {
	if typ, ok := c.Value("climber").(starlark.String); ok {
		live := w.live()
		index := bind.Checked(w.run.school.TypeIndex(string(typ)))
		return live.climb(climber{core: w.run.school.parts().climbers[index]}, c), nil
	}
	return w.live().climb(climberFrom("climber", c.Value("climber")), c), nil
}
