package solve

import (
	"encoding/json"
	"math"
	"slices"
	"strings"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
)

// Parameters returns a JSON object with the value of each parameter of the job's algorithm, whether it was set or
// is the default. Numbers, True, False and None keep their types, and anything else is a short text.
func (j Job) Parameters() string {
	algorithm, ok := algorithmClass.Is(j.Algorithm)
	if !ok {
		return "{}"
	}
	var parameters []bind.Entry
	signature := bind.SignatureOf(algorithm.function)
	for i, name := range signature.Names {
		// The first parameter is the run.
		if i > 0 && signature.Defaults[i] != nil {
			parameters = append(parameters, bind.Entry{Key: name, Value: signature.Defaults[i]})
		}
	}
	for _, setting := range algorithm.settings {
		if i := slices.IndexFunc(parameters, func(p bind.Entry) bool { return p.Key == setting.Key }); i >= 0 {
			parameters[i] = setting
		} else {
			parameters = append(parameters, setting)
		}
	}
	members := bind.Map(parameters, func(p bind.Entry) string { return jsonText(p.Key) + ":" + parameterJSON(p.Value) })
	return "{" + strings.Join(members, ",") + "}"
}

// parameterJSON returns the value of a parameter as it is stored.
func parameterJSON(v starlark.Value) string {
	switch v := v.(type) {
	case starlark.NoneType:
		return "null"
	case starlark.Bool:
		return strings.ToLower(v.String())
	case starlark.Int:
		return v.String()
	case starlark.Float:
		if !math.IsNaN(float64(v)) && !math.IsInf(float64(v), 0) {
			return v.String()
		}
	}
	return jsonText(ParameterText(v))
}

// ParameterText is the short text of a parameter's value. An operator shows only the arguments that were changed.
func ParameterText(v starlark.Value) string {
	if algorithm, ok := algorithmClass.Is(v); ok {
		return algorithm.String()
	}
	if made, ok := v.(bind.Made); ok {
		if recipe := made.Recipe(); recipe.String() != recipe.Label {
			return recipe.String()
		}
	}
	return bind.PlainText(v)
}

func jsonText(text string) string {
	encoded, _ := json.Marshal(text) // A string always encodes.
	return string(encoded)
}
