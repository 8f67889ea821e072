package solve

import (
	"slices"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
)

// typeWeights is walk.weights: a view that reads and changes the walk, so that `walk.weights[type] *= 2` works.
type typeWeights struct{ walk *workspace }

func (w *workspace) setWeights(v starlark.Value) {
	if view, ok := v.(typeWeights); ok {
		v = view.dict()
	}
	factors := slices.Repeat([]float64{1}, len(w.run.school.parts().types))
	for _, entry := range bind.ToEntries("weights", v) {
		factors[bind.Checked(w.run.school.TypeIndex(entry.Key))] = toFactor("the weight of "+entry.Key, entry.Value)
	}
	bind.Must(w.walk.SetTypeWeights(factors))
}

func (t typeWeights) dict() *starlark.Dict {
	names := t.walk.run.school.parts().typeNames
	dict := starlark.NewDict(len(names))
	for typ, factor := range t.walk.walk.TypeWeights() {
		bind.Must(dict.SetKey(names[typ], starlark.Float(factor)))
	}
	return dict
}

func (t typeWeights) indexOf(key starlark.Value) int {
	return bind.Checked(t.walk.live().run.school.TypeIndex(bind.ToString("a key of weights", key)))
}

func (t typeWeights) String() string             { return t.dict().String() }
func (t typeWeights) Type() string               { return "weights" }
func (t typeWeights) Freeze()                    {}
func (t typeWeights) Truth() starlark.Bool       { return true }
func (t typeWeights) Hash() (uint32, error)      { return t.dict().Hash() }
func (t typeWeights) Len() int                   { return len(t.walk.run.school.parts().types) }
func (t typeWeights) Iterate() starlark.Iterator { return t.dict().Iterate() }
func (t typeWeights) Items() []starlark.Tuple    { return t.dict().Items() }

// AttrNames lists the methods of a dict that only read it.
func (t typeWeights) AttrNames() []string { return []string{"get", "items", "keys", "values"} }

func (t typeWeights) Attr(name string) (starlark.Value, error) {
	if !slices.Contains(t.AttrNames(), name) {
		return nil, nil
	}
	return t.dict().Attr(name)
}

func (t typeWeights) Get(key starlark.Value) (_ starlark.Value, found bool, err error) {
	defer bind.Catch(&err)
	return starlark.Float(t.walk.walk.TypeWeights()[t.indexOf(key)]), true, nil
}

func (t typeWeights) SetKey(key, factor starlark.Value) (err error) {
	defer bind.Catch(&err)
	factors := t.walk.walk.TypeWeights()
	factors[t.indexOf(key)] = toFactor("the weight", factor)
	return t.walk.walk.SetTypeWeights(factors)
}
