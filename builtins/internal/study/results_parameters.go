package study

import (
	"slices"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/report"
	"pstt-script/builtins/internal/solve"
	"pstt-script/core"
)

// parameterFilter keeps the runs whose algorithms have one of the wanted values of each parameter.
func (r *resultSet) parameterFilter(conditions []bind.Entry) func(*core.Record) bool {
	parameters := r.Parameters()
	keywords := slices.Concat([]string{"algorithm", "school"}, parameters.Names)
	wanted := map[string][]string{}
	for _, condition := range conditions {
		bind.Must(report.CheckName("parameter", condition.Key, keywords...))
		wanted[condition.Key] = wantedTexts(condition, parameters.Values(condition.Key))
	}
	return func(record *core.Record) bool {
		for name, texts := range wanted {
			parameter, has := parameters.Of(record, name)
			if !has || !slices.ContainsFunc(texts, parameter.Matches) {
				return false
			}
		}
		return true
	}
}

// wantedTexts lists the values that a condition asks for, which must all be known.
func wantedTexts(condition bind.Entry, known []core.Parameter) []string {
	isKnown := func(text string) bool {
		return slices.ContainsFunc(known, func(p core.Parameter) bool { return p.Matches(text) })
	}
	texts := []string{solve.ParameterText(condition.Value)}
	switch condition.Value.(type) {
	case *starlark.List, starlark.Tuple:
		// A list is a choice of values, unless it is a value itself.
		if !isKnown(texts[0]) {
			texts = bind.Map(bind.ToList(condition.Key, condition.Value), solve.ParameterText)
		}
	}
	for _, text := range texts {
		if !isKnown(text) {
			bind.Must(report.CheckName(condition.Key, text, bind.Map(known, core.Parameter.Text)...))
		}
	}
	return texts
}

func parameterValue(p core.Parameter) starlark.Value {
	switch value := p.Value.(type) {
	case nil:
		return starlark.None
	case bool:
		return starlark.Bool(value)
	case int64:
		return starlark.MakeInt64(value)
	case float64:
		return starlark.Float(value)
	default:
		return starlark.String(p.Text())
	}
}
