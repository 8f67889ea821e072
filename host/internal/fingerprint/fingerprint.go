// Package fingerprint hashes all that an algorithm's results depend on: the syntax of each
// function that it can reach, and each value that those refer to. Comments, docstrings, layout,
// file names and code that it cannot reach do not count.
//
// A Matcher gives two more digests, by which the runs of other builds are found. Stores keep them for good, so a
// change to the bytes that the walk writes for a value makes those runs unknown.
package fingerprint

import (
	"bufio"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"maps"
	"slices"
	"strings"

	"go.starlark.net/starlark"

	"pstt-script/builtins"
	"pstt-script/host/internal/script"
)

// Code identifies an algorithm.
type Code struct {
	Digest string
	// Text is for people: the algorithm with its settings, and the source of its functions.
	Text string

	captured func() (captured, error)
}

// Of returns the code of a frozen algorithm whose functions the loader has loaded.
func Of(algorithm starlark.Value, loader *script.Loader) (Code, error) {
	return newWalker(loader.Module).walk(algorithm)
}

func newWalker(module func(path string) *script.Module) *walker {
	return &walker{
		module:     module,
		substitute: func(v starlark.Value) starlark.Value { return v },
		trim:       func(_ string, parts []starlark.Value) []starlark.Value { return parts },
		seen:       map[any]int{},
		sources:    map[string]bool{},
	}
}

func (w *walker) walk(algorithm starlark.Value) (Code, error) {
	hash := sha256.New()
	w.Writer = bufio.NewWriter(hash)
	// The walk keeps its own stack, since values may be nested deeper than Go's stack allows.
	for pending := []starlark.Value{algorithm}; len(pending) > 0; {
		v := pending[len(pending)-1]
		parts, err := w.visit(w.substitute(v))
		if err != nil {
			return Code{}, err
		}
		fmt.Fprintf(w, "/%d;", len(parts))
		pending = append(pending[:len(pending)-1], parts...)
	}
	if err := w.Flush(); err != nil {
		return Code{}, err
	}
	sources := slices.Sorted(maps.Keys(w.sources))
	return Code{
		Digest:   hex.EncodeToString(hash.Sum(nil)),
		Text:     algorithm.String() + "\n\n" + strings.Join(sources, "\n\n"),
		captured: detailsOf(w.made),
	}, nil
}

type walker struct {
	*bufio.Writer
	module func(path string) *script.Module
	// substitute returns what is hashed in the place of a value, and trim those of the parts of a recipe that count.
	substitute func(starlark.Value) starlark.Value
	trim       func(label string, parts []starlark.Value) []starlark.Value
	// seen numbers the containers and functions, which may refer to themselves.
	seen    map[any]int
	sources map[string]bool
	// made lists the values that builtins made.
	made []starlark.Value
}

type tupleKey struct {
	first  *starlark.Value
	length int
}

// visit writes what a value is by itself, and returns the values that it refers to.
func (w *walker) visit(v starlark.Value) ([]starlark.Value, error) {
	var identity any = v
	switch v := v.(type) {
	case nil:
		return nil, nil
	case starlark.NoneType, starlark.Bool, starlark.Int, starlark.Float, starlark.String, starlark.Bytes:
		fmt.Fprint(w, v.Type(), v.String())
		return nil, nil
	case starlark.Tuple:
		if len(v) == 0 {
			fmt.Fprint(w, "()")
			return nil, nil
		}
		identity = tupleKey{&v[0], len(v)}
	}
	if id, ok := w.seen[identity]; ok {
		fmt.Fprint(w, "again", id)
		return nil, nil
	}
	w.seen[identity] = len(w.seen)

	label, parts := builtins.Recipe(v)
	parts = w.trim(label, parts)
	switch v := v.(type) {
	case *starlark.Function:
		globals, err := w.function(v)
		return append(parts, globals...), err
	case starlark.Tuple, *starlark.List, *starlark.Dict, *starlark.Set:
	case *starlark.Builtin:
		label = v.Name()
	default:
		if v.Type() == "range" {
			label = v.String()
		} else if label == "" {
			return nil, fmt.Errorf("it refers to a %s value, which cannot be part of an algorithm; "+
				"take the numbers, strings or solutions that it needs out of that first", v.Type())
		}
		w.made = append(w.made, v)
	}
	fmt.Fprintf(w, "%s%q", v.Type(), label)
	return parts, nil
}
