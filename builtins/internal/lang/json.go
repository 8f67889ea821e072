package lang

import (
	"bytes"
	stdjson "encoding/json"
	"errors"
	"fmt"

	"go.starlark.net/lib/json"
	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
)

// deepest bounds the nesting of what is encoded, decoded or hashed, since all three recurse.
const deepest = 100

// ToJSON encodes a plain value, or ends the call.
func ToJSON(v starlark.Value) string {
	checkPlain(v, deepest, new(bind.MaxItems))
	encoded := bind.Checked(starlark.Call(&starlark.Thread{}, json.Module.Members["encode"], starlark.Tuple{v}, nil))
	return string(encoded.(starlark.String))
}

// checkPlain counts the parts too, since a small value that shares them can be a huge text.
func checkPlain(v starlark.Value, depth int, parts *int) {
	*parts--
	if *parts < 0 {
		bind.Fail("the value has more than %d parts", bind.MaxItems)
	}
	switch v.(type) {
	case starlark.NoneType, starlark.Bool, starlark.Int, starlark.Float, starlark.String:
	case *starlark.List, starlark.Tuple, *starlark.Dict, *starlark.Set, *structure:
		if depth == 0 {
			bind.Fail("the value contains itself, or is nested more than %d deep", deepest)
		}
		for _, part := range bind.Parts(v) {
			checkPlain(part, depth-1, parts)
		}
	default:
		bind.Fail("JSON cannot hold a %s", v.Type())
	}
}

// FromJSON decodes valid JSON that is not nested too deeply for the decoder, which recurses.
func FromJSON(text []byte) (starlark.Value, error) {
	return starlark.Call(&starlark.Thread{}, json.Module.Members["decode"], starlark.Tuple{starlark.String(text)}, nil)
}

// checkJSON returns an error with its line unless a file is fit for fromJSON and no key is repeated.
func checkJSON(path string, text []byte) error {
	at := func(offset int64, err error) error {
		return fmt.Errorf("%s: line %d: %w", path, 1+bytes.Count(text[:max(0, offset-1)], []byte("\n")), err)
	}
	var fault *stdjson.SyntaxError
	err := stdjson.Unmarshal(text, new(stdjson.RawMessage))
	if errors.As(err, &fault) {
		return at(fault.Offset, fault)
	}
	decoder := stdjson.NewDecoder(bytes.NewReader(text))
	if err := checkNextJSON(decoder, deepest); err != nil {
		return at(decoder.InputOffset(), err)
	}
	return nil
}

func checkNextJSON(decoder *stdjson.Decoder, depth int) error {
	token, err := decoder.Token()
	opening, nests := token.(stdjson.Delim)
	if !nests {
		return err
	}
	if depth == 0 {
		return fmt.Errorf("the value is nested more than %d deep", deepest)
	}
	keys := map[stdjson.Token]bool{}
	for decoder.More() {
		if opening == '{' {
			key, _ := decoder.Token() // the syntax is valid
			if keys[key] {
				return fmt.Errorf("the key %q is given twice", key)
			}
			keys[key] = true
		}
		if err := checkNextJSON(decoder, depth-1); err != nil {
			return err
		}
	}
	_, err = decoder.Token()
	return err
}
