package guard

import (
	"fmt"
	"math"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
)

const (
	// longestCopy bounds a range that is made into a list, which the interpreter allocates at once.
	longestCopy = 100_000_000
	// deepestText and largestText bound a value that is made into text, which the interpreter does by recursion.
	deepestText, largestText = 1000, 100_000_000
)

// init guards those of Starlark's own builtins that a huge argument would end the process in.
func init() {
	for _, name := range []string{"bytes", "enumerate", "list", "reversed", "set", "sorted", "tuple", "zip"} {
		wrap(name, checkCopy)
	}
	for _, name := range []string{"fail", "repr", "str"} {
		wrap(name, CheckText)
	}
}

// wrap replaces a builtin of the universe by one that checks its arguments first.
func wrap(name string, check func(args ...starlark.Value) error) {
	plain := starlark.Universe[name].(*starlark.Builtin)
	guarded := func(
		thread *starlark.Thread, _ *starlark.Builtin, args starlark.Tuple, kwargs []starlark.Tuple,
	) (starlark.Value, error) {
		checked := args
		if len(args) == 0 && len(kwargs) > 0 {
			checked = kwargs[0][1:]
		}
		if err := check(checked...); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		return plain.CallInternal(thread, args, kwargs)
	}
	starlark.Universe[name] = starlark.NewBuiltin(name, guarded)
}

// checkCopy goes by the shortest sequence, as zip does.
func checkCopy(args ...starlark.Value) error {
	shortest := math.MaxInt
	for _, v := range args {
		if n := starlark.Len(v); n >= 0 {
			shortest = min(shortest, n)
		}
	}
	if shortest > longestCopy && shortest < math.MaxInt || len(args) == 1 && starlark.Len(args[0]) > longestCopy {
		return fmt.Errorf("got %d items, want at most %d", shortest, longestCopy)
	}
	return nil
}

// CheckText returns an error if values are too large or too deep to be made into text.
func CheckText(values ...starlark.Value) error {
	walk := textWalk{left: largestText}
	for _, v := range values {
		if err := walk.visit(v, 0); err != nil {
			return err
		}
	}
	return nil
}

// A textWalk visits what the text of a value would show.
type textWalk struct {
	// open holds the lists and dicts under way, which show as "..." inside themselves.
	open map[starlark.Value]bool
	left int
}

func (w *textWalk) visit(v starlark.Value, depth int) error {
	w.left--
	if w.left < 0 {
		return fmt.Errorf("the value is too large to show: it has more than %d parts", largestText)
	}
	var parts []starlark.Value
	switch v := v.(type) {
	case starlark.Tuple:
		parts = v
	case *starlark.List, *starlark.Dict, *starlark.Set:
		if w.open[v] {
			return nil
		}
		if w.open == nil {
			w.open = map[starlark.Value]bool{}
		}
		w.open[v] = true
		defer delete(w.open, v)
		parts = bind.Parts(v)
	}
	if len(parts) > 0 && depth >= deepestText {
		return fmt.Errorf("the value is nested more than %d deep, which is too deep to show", deepestText)
	}
	for _, part := range parts {
		if err := w.visit(part, depth+1); err != nil {
			return err
		}
	}
	return nil
}
