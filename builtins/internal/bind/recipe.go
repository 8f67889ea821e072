package bind

import (
	"slices"
	"strings"

	"go.starlark.net/starlark"
)

// A Recipe says what a value is made of. Values of equal recipes behave alike, which is how a
// stored run is recognised; and the parts are all that must be frozen to share the value.
type Recipe struct {
	// Label is empty for a value that belongs to a run, or that cannot be described.
	Label string
	// Lazy, if set, gives more of the label, which takes time to make.
	Lazy  func() string
	Parts []starlark.Value
	// Details, if set, gives what a run can read of the value beyond its label and parts. It is kept apart
	// because the first release hashed only those. It may end with Fail.
	Details func() string
	// call is the function whose arguments Parts are, if they are.
	call *Func
}

// Made is a value with a recipe. All values of this package are.
type Made interface{ Recipe() Recipe }

// Recipe describes the result of the call by its function and arguments.
func (c Call) Recipe() Recipe {
	r := Recipe{Label: c.fn.qualified, call: c.fn}
	r.Parts = slices.Grow(r.Parts, len(c.fn.signature.Names))
	for _, name := range c.fn.signature.Names {
		r.Parts = append(r.Parts, snapshot(c.Value(name)))
	}
	return r
}

// snapshot copies a list or dict, so that a later change to it cannot falsify a recipe.
func snapshot(v starlark.Value) starlark.Value {
	switch v := v.(type) {
	case *starlark.List:
		return starlark.NewList(ToList("", v))
	case *starlark.Dict:
		return starlark.NewDict(0).Union(v)
	default:
		return v
	}
}

// String shows the call that made a value, without the arguments that were left at their defaults.
func (r Recipe) String() string {
	if r.call == nil {
		return r.Label
	}
	var shown []string
	s := r.call.Signature()
	for i, part := range r.Parts {
		if s.Defaults[i] == nil {
			shown = append(shown, Brief(part))
		} else if same, err := starlark.Equal(part, s.Defaults[i]); !same || err != nil {
			shown = append(shown, s.Names[i]+" = "+Brief(part))
		}
	}
	return r.Label + "(" + strings.Join(shown, ", ") + ")"
}

// Brief writes a value for a label: functions by their names, and nothing that is nested deeply.
func Brief(v starlark.Value) string { return brief(v, briefDepth) }

// briefDepth is how many levels of a value Brief shows.
const briefDepth = 2

func brief(v starlark.Value, depth int) string {
	join := func(open string, items []string, end string) string {
		return open + strings.Join(items, ", ") + end
	}
	switch v := v.(type) {
	case *starlark.Function:
		return v.Name()
	case *starlark.List, starlark.Tuple, *starlark.Set:
		if depth == 0 {
			return "[…]"
		}
		items := Map(ToList("", v), func(item starlark.Value) string { return brief(item, depth-1) })
		return join("[", items, "]")
	case *starlark.Dict:
		if depth == 0 {
			return "{…}"
		}
		items := Map(v.Items(), func(item starlark.Tuple) string {
			return brief(item[0], 0) + ": " + brief(item[1], depth-1)
		})
		return join("{", items, "}")
	case Made:
		r := v.Recipe()
		if len(r.Parts) > 0 && (depth < briefDepth || r.call == nil) {
			return r.Label
		}
		if r.call != nil {
			parts := Map(r.Parts, func(part starlark.Value) string { return brief(part, 0) })
			return r.Label + join("(", parts, ")")
		}
	}
	return v.String()
}

// Parts lists the values that one refers to directly. A function's globals are not among them.
func Parts(v starlark.Value) []starlark.Value {
	var parts []starlark.Value
	switch v := v.(type) {
	case starlark.Tuple:
		return v
	case *starlark.List:
		for i := range v.Len() {
			parts = append(parts, v.Index(i))
		}
	case *starlark.Set:
		for item := range v.Elements() {
			parts = append(parts, item)
		}
	case *starlark.Dict:
		for _, item := range v.Items() {
			parts = append(parts, item...)
		}
	case *starlark.Function:
		for i := range v.NumParams() {
			parts = append(parts, v.ParamDefault(i))
		}
		for i := range v.NumFreeVars() {
			_, captured := v.FreeVar(i)
			parts = append(parts, captured)
		}
	case *starlark.Builtin:
		parts = append(parts, v.Receiver())
	case Made:
		return v.Recipe().Parts
	}
	return parts
}

// PlainText is a value as a short label.
func PlainText(v starlark.Value) string {
	if s, ok := v.(starlark.String); ok {
		return string(s)
	}
	return Brief(v)
}
