// Package fingerprint hashes all that an algorithm's results depend on: the syntax of each
// function that it can reach, and each value that those refer to. Comments, docstrings, layout,
// file names and code that it cannot reach do not count.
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
	hash := sha256.New()
	w := &walker{Writer: bufio.NewWriter(hash), loader: loader, seen: map[any]int{}, sources: map[string]bool{}}
	// The walk keeps its own stack, since values may be nested deeper than Go's stack allows.
	for pending := []starlark.Value{algorithm}; len(pending) > 0; {
		v := pending[len(pending)-1]
		parts, err := w.visit(v)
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
	loader *script.Loader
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
