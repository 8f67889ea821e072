package builtins

import (
	"go.starlark.net/lib/json"
	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
)

// deepest bounds the nesting of what is encoded, since the encoder recurses.
const deepest = 100

func toJSON(v starlark.Value) string {
	checkPlain(v, deepest)
	encoded := bind.Checked(starlark.Call(&starlark.Thread{}, json.Module.Members["encode"], starlark.Tuple{v}, nil))
	return string(encoded.(starlark.String))
}

func checkPlain(v starlark.Value, depth int) {
	switch v.(type) {
	case starlark.NoneType, starlark.Bool, starlark.Int, starlark.Float, starlark.String:
	case *starlark.List, starlark.Tuple, *starlark.Dict, *starlark.Set, *structure:
		if depth == 0 {
			bind.Fail("the value contains itself, or is nested more than %d deep", deepest)
		}
		for _, part := range bind.Parts(v) {
			checkPlain(part, depth-1)
		}
	default:
		bind.Fail("JSON cannot hold a %s", v.Type())
	}
}

// fromJSON decodes valid JSON that is not nested too deeply for the decoder, which recurses.
func fromJSON(text []byte) (starlark.Value, error) {
	return starlark.Call(&starlark.Thread{}, json.Module.Members["decode"], starlark.Tuple{starlark.String(text)}, nil)
}
