package lang

import (
	"fmt"
	"slices"
	"strings"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/guard"
	"pstt-script/core/suggest"
)

var structFunc = &bind.Func{
	Name:   "struct",
	Params: "**fields",
	Doc: "Makes a value with named fields that cannot be set again, such as a meme. Structs of equal fields are " +
		"equal, and `a + b` has the fields of both.",
	Example: `meme = struct(climber = "EC1", tries = 5)
(meme + struct(tries = 6)).tries  # => 6`,
	Do: func(c bind.Call) (starlark.Value, error) {
		return newStruct(c.KeywordEntries()), nil
	},
}

// A structure is like starlarkstruct's, which cannot print one that contains itself.
type structure struct {
	// fields is sorted by name.
	fields []bind.Entry
}

// Struct makes a struct for another module.
func Struct(fields ...bind.Entry) starlark.Value { return newStruct(fields) }

func newStruct(fields []bind.Entry) *structure {
	slices.SortStableFunc(fields, func(a, b bind.Entry) int { return strings.Compare(a.Key, b.Key) })
	return &structure{slices.CompactFunc(fields, func(a, b bind.Entry) bool { return a.Key == b.Key })}
}

func (s *structure) Type() string         { return "struct" }
func (s *structure) Freeze()              { guard.Freeze(s) }
func (s *structure) Truth() starlark.Bool { return true }

func (s *structure) String() string {
	fields := bind.Map(s.fields, func(f bind.Entry) string {
		return f.Key + " = " + bind.Brief(f.Value)
	})
	return "struct(" + strings.Join(fields, ", ") + ")"
}

func (s *structure) values() starlark.Tuple {
	return bind.Map(s.fields, func(f bind.Entry) starlark.Value { return f.Value })
}

func (s *structure) Hash() (uint32, error) { return hashWithin(s, deepest) }

func hashWithin(v starlark.Value, depth int) (uint32, error) {
	switch v.(type) {
	case *structure, starlark.Tuple:
	default:
		return v.Hash()
	}
	if depth == 0 {
		return 0, fmt.Errorf("a struct that is nested more than %d deep cannot be a key", deepest)
	}
	parts, _ := v.(starlark.Tuple)
	if s, ok := v.(*structure); ok {
		parts = s.values()
	}
	const prime = 1_000_003
	var hash uint32
	for _, part := range parts {
		h, err := hashWithin(part, depth-1)
		if err != nil {
			return 0, err
		}
		hash = (hash + h + 1) * prime
	}
	return hash, nil
}

func (s *structure) Recipe() bind.Recipe {
	return bind.Recipe{Label: "struct(" + strings.Join(s.AttrNames(), ", ") + ")", Parts: s.values()}
}

func (s *structure) AttrNames() []string {
	return bind.Map(s.fields, func(f bind.Entry) string { return f.Key })
}

func (s *structure) Attr(name string) (starlark.Value, error) {
	for _, field := range s.fields {
		if field.Key == name {
			return field.Value, nil
		}
	}
	return nil, fmt.Errorf("the struct has no field %q%s", name, suggest.Hint(name, s.AttrNames()))
}

func (s *structure) CompareSameType(op syntax.Token, y starlark.Value, depth int) (bool, error) {
	other, ok := y.(*structure)
	if ok && slices.Equal(s.AttrNames(), other.AttrNames()) {
		return starlark.CompareDepth(op, s.values(), other.values(), depth)
	}
	if op != syntax.EQL && op != syntax.NEQ {
		return false, fmt.Errorf("structs with different fields have no order")
	}
	return op == syntax.NEQ, nil
}

func (s *structure) Binary(op syntax.Token, y starlark.Value, side starlark.Side) (starlark.Value, error) {
	if other, ok := y.(*structure); ok && op == syntax.PLUS && side == starlark.Left {
		return newStruct(slices.Concat(other.fields, s.fields)), nil
	}
	return nil, nil
}
