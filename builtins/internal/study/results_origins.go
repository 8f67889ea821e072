package study

import (
	"slices"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/builtins/internal/lang"
	"pstt-script/builtins/internal/report"
	"pstt-script/core"
	"pstt-script/core/table"
)

// originNotes says which other builds made some runs, and what makes them unfit to be compared. The latter is a
// warning too, and so is the former in the formats that have no place for notes.
func originNotes(c bind.Call, records []core.Record) []string {
	results := report.Results{Records: records}
	builds := results.BuildNotes()
	warnings := results.FairnessNotes()
	notes := slices.Concat(builds, warnings)
	if len(notes) == 0 {
		return nil
	}
	host := env.Of(c)
	if format := host.Format(); format == table.CSV || format == table.JSON {
		warnings = notes
	}
	for _, warning := range warnings {
		host.Warn(warning)
	}
	return notes
}

// withOriginNotes makes methods add originNotes to the table or plot that they return, so that none can forget to.
func withOriginNotes(methods ...bind.Method[*resultSet]) []bind.Method[*resultSet] {
	return bind.Map(methods, func(method bind.Method[*resultSet]) bind.Method[*resultSet] {
		do := method.Do
		method.Do = func(r *resultSet, c bind.Call) (starlark.Value, error) {
			made, err := do(r, c)
			if t, ok := lang.TableClass.Is(made); ok {
				t.Notes = slices.Concat(t.Notes, originNotes(c, r.Records))
			}
			if figure, ok := figureClass.Is(made); ok {
				figure.Notes = slices.Concat(figure.Notes, originNotes(c, r.Records))
			}
			return made, err
		}
		return method
	})
}
