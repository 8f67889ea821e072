package guard

import (
	"unsafe"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
)

// Visit shows each builtin's value that some values can reach, also through the globals of functions.
func Visit(values []starlark.Value, visit func(starlark.Value)) {
	w := reach{visit: visit, throughFrozen: true}
	w.walk(values)
}

// Lend is Freeze for a while: it makes what some values can reach immutable until the function that it
// returns is called. It shows visit each builtin's value among them. Unless throughFrozen is set, it
// takes globals, and what is frozen already, to have been shown before.
func Lend(values []starlark.Value, throughFrozen bool, visit func(starlark.Value)) (giveBack func()) {
	w := reach{visit: visit, throughFrozen: throughFrozen, freezes: true}
	w.walk(values)
	return func() {
		for _, flag := range w.flags {
			*flag = false
		}
	}
}

// A reach is one walk over all that some values refer to.
type reach struct {
	visit                  func(starlark.Value)
	throughFrozen, freezes bool
	// flags are those that the walk has set.
	flags   []*bool
	seen    map[any]bool
	pending []starlark.Value
}

func (w *reach) walk(values []starlark.Value) {
	w.seen = map[any]bool{}
	w.push(values...)
	for len(w.pending) > 0 {
		v := w.pending[len(w.pending)-1]
		w.pending = w.pending[:len(w.pending)-1]
		if w.enter(v) {
			w.push(bind.Parts(v)...)
		}
	}
}

func (w *reach) push(values ...starlark.Value) {
	for _, v := range values {
		if v != nil && !isScalar(v) {
			w.pending = append(w.pending, v)
		}
	}
}

// enter reports whether the parts of a value are still to be walked.
func (w *reach) enter(v starlark.Value) bool {
	switch v := v.(type) {
	case *starlark.List:
		return w.enterContainer(unsafe.Pointer(v), listFrozen)
	case *starlark.Dict:
		return w.enterContainer(unsafe.Pointer(v), dictFrozen)
	case *starlark.Set:
		return w.enterContainer(unsafe.Pointer(v), setFrozen)
	case starlark.Tuple:
		return len(v) > 0 && w.isNew(tupleKey{&v[0], len(v)})
	case *starlark.Function:
		if w.throughFrozen && w.isNew(v.Module()) {
			// Their order decides which solution a trial run prices first.
			globals := v.Globals()
			for _, name := range globals.Keys() {
				w.push(globals[name])
			}
		}
		return w.isNew(v)
	case *starlark.Builtin:
		return w.isNew(v)
	case bind.Made:
		if !w.isNew(v) {
			return false
		}
	}
	w.visit(v)
	return true
}

func (w *reach) enterContainer(container unsafe.Pointer, offset uintptr) bool {
	if w.freezes && setFlag(container, offset) {
		w.flags = append(w.flags, (*bool)(unsafe.Add(container, offset)))
		return w.isNew(container)
	}
	return w.throughFrozen && w.isNew(container)
}

func (w *reach) isNew(key any) bool {
	known := w.seen[key]
	w.seen[key] = true
	return !known
}
