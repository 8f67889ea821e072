package guard

import (
	"reflect"
	"unsafe"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
)

// Freeze makes values, and all that they refer to, immutable, so that runs can share them.
//
// The interpreter's own Freeze recurses, and overflows the Go stack on a closure that refers to
// itself or on a very deep list. It offers no way to freeze a container without its content, so
// this walk sets the containers' flags itself. A test fails if their layout changes.
func Freeze(values ...starlark.Value) {
	pending := append([]starlark.Value(nil), values...)
	seen := map[any]bool{}
	firstVisit := func(key any) bool {
		visited := seen[key]
		seen[key] = true
		return !visited
	}
	for len(pending) > 0 {
		v := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		fresh := false
		switch v := v.(type) {
		case *starlark.List:
			fresh = setFlag(unsafe.Pointer(v), listFrozen)
		case *starlark.Dict:
			fresh = setFlag(unsafe.Pointer(v), dictFrozen)
		case *starlark.Set:
			fresh = setFlag(unsafe.Pointer(v), setFrozen)
		case starlark.Tuple:
			fresh = len(v) > 0 && firstVisit(tupleKey{&v[0], len(v)})
		case *starlark.Function, *starlark.Builtin, bind.Made:
			fresh = firstVisit(v)
		}
		if list, isList := v.(*starlark.List); isList && fresh {
			// A long list of numbers is not worth a copy.
			for i := range list.Len() {
				if item := list.Index(i); !isScalar(item) {
					pending = append(pending, item)
				}
			}
		} else if fresh {
			pending = append(pending, bind.Parts(v)...)
		}
	}
}

func isScalar(v starlark.Value) bool {
	switch v.(type) {
	case starlark.NoneType, starlark.Bool, starlark.Int, starlark.Float, starlark.String:
		return true
	default:
		return false
	}
}

type tupleKey struct {
	first  *starlark.Value
	length int
}

var (
	listFrozen = offsetOf(reflect.TypeFor[starlark.List](), "frozen")
	dictFrozen = offsetOf(reflect.TypeFor[starlark.Dict](), "ht", "frozen")
	setFrozen  = offsetOf(reflect.TypeFor[starlark.Set](), "ht", "frozen")
)

func offsetOf(t reflect.Type, path ...string) (offset uintptr) {
	for _, name := range path {
		field, _ := t.FieldByName(name)
		t, offset = field.Type, offset+field.Offset
	}
	if t.Kind() != reflect.Bool {
		panic("the frozen flag of a Starlark container has moved")
	}
	return offset
}

// setFlag reports whether it changed the flag. It never writes to a value that may be shared.
func setFlag(container unsafe.Pointer, offset uintptr) bool {
	flag := (*bool)(unsafe.Add(container, offset))
	if *flag {
		return false
	}
	*flag = true
	return true
}
