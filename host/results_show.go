package host

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"
	"strings"

	"go.starlark.net/starlark"

	"pstt-script/core/suggest"
	"pstt-script/core/table"
	"pstt-script/host/internal/advice"
	"pstt-script/host/internal/script"
)

// tableMethods maps the names of --table to the methods of results. They are those of the bundled script compare.
var tableMethods = map[string]string{
	"summary":  "summary",
	"tests":    "compare",
	"compare":  "compare",
	"ranking":  "ranking",
	"matrix":   "matrix",
	"climbers": "climbers",
	"recorded": "recorded",
	"runs":     "table",
}

func (o ResultsOptions) shows() bool { return len(o.Tables) > 0 || o.Plot != "" || o.Report != "" }

// checkShowing refuses the options of tables, plots and reports that cannot go together.
func (o ResultsOptions) checkShowing() error {
	for _, name := range o.Tables {
		if tableMethods[name] == "" {
			known := slices.Sorted(maps.Keys(tableMethods))
			return script.Usagef("--table: there is no table %q%s", name, suggest.Hint(name, known))
		}
	}
	made := len(o.Tables)
	if o.Plot != "" {
		made++
	}
	switch {
	case o.shows() && (o.Merge != "" || o.Code || o.Timetable.School != ""):
		return script.Usagef("--table, --plot and --report cannot go with --merge, --code or --timetable")
	case !o.shows() && len(o.Schools) > 0:
		return script.Usagef("--school needs --table, --plot or --report")
	case made != 1 && (len(o.Settings) > 0 || o.Output != ""):
		return script.Usagef("--set and -o need exactly one --table or --plot")
	case o.Plot != "" && o.Output == "":
		return script.Usagef("--plot needs -o with a .svg, .pdf or .png file")
	}
	return cmp.Or(checkOutput(o.Output, o.Stores...), checkOutput(o.Report, o.Stores...))
}

// showResults makes tables, a plot or a report of stored runs, by the builtins that a script would call.
func (h *Host) showResults(ctx context.Context, o ResultsOptions) error {
	s, end := h.newSession(ctx, 0)
	defer end()
	s.format = cmp.Or(o.Format, table.Terminal)
	settings, err := s.textOrSettings(o.Settings)
	if err != nil {
		return script.Usagef("--set: %w", err)
	}
	return s.explain(s.watch(s.thread, func() error { return s.showResults(o, settings) }))
}

// textOrSettings is settings that takes whatever is no expression as text, such as the name mine.star.
func (s *session) textOrSettings(texts []string) (settings []starlark.Tuple, _ error) {
	for _, text := range texts {
		setting, err := s.settings([]string{text})
		if err != nil {
			name, value, ok := strings.Cut(text, "=")
			if !ok {
				return nil, err
			}
			setting = []starlark.Tuple{{starlark.String(name), starlark.String(value)}}
		}
		settings = append(settings, setting...)
	}
	return settings, nil
}

func (s *session) showResults(o ResultsOptions, settings []starlark.Tuple) error {
	results, err := s.storedResults(o)
	if err != nil {
		return err
	}
	for _, name := range o.Tables {
		if err := s.emit(results, tableMethods[name], nil, settings, o.Output); err != nil {
			return err
		}
	}
	if o.Plot != "" {
		if err := s.emit(results, "plot", starlark.Tuple{starlark.String(o.Plot)}, settings, o.Output); err != nil {
			return err
		}
	}
	if o.Report != "" {
		_, err = s.callMethod(results, "report", starlark.Tuple{starlark.String(o.Report)}, nil)
	}
	return err
}

func (s *session) storedResults(o ResultsOptions) (starlark.Value, error) {
	where := starlark.NewDict(len(o.Where))
	for _, condition := range o.Where {
		column, value, _ := strings.Cut(condition, "=")
		known, repeated, _ := where.Get(starlark.String(column)) // A string has a hash.
		if repeated && known != starlark.String(value) {
			return nil, errors.New("--where: no run has two values of " + column)
		}
		if err := where.SetKey(starlark.String(column), starlark.String(value)); err != nil {
			return nil, err
		}
	}
	keywords := []starlark.Tuple{
		{starlark.String("stores"), listOfTexts(o.Stores)},
		{starlark.String("where"), where},
		{starlark.String("latest"), starlark.Bool(o.Latest)},
		{starlark.String("schools"), listOfTexts(o.Schools)},
	}
	results, err := starlark.Call(s.thread, s.loader.Predeclared["load_results"], nil, keywords)
	if err != nil {
		return nil, errors.New(advice.WithoutBuiltin("load_results", err.Error()))
	}
	return results, nil
}

func listOfTexts(texts []string) *starlark.List {
	items := make([]starlark.Value, len(texts))
	for i, text := range texts {
		items[i] = starlark.String(text)
	}
	return starlark.NewList(items)
}

// emit calls a method of the results, and saves what it returns in a file or, without one, prints it.
func (s *session) emit(
	results starlark.Value, method string, args starlark.Tuple, keywords []starlark.Tuple, output string,
) error {
	made, err := s.callMethod(results, method, args, keywords)
	if err != nil {
		return err
	}
	if output != "" {
		_, err = s.callMethod(made, "save", starlark.Tuple{starlark.String(output)}, nil)
		return err
	}
	_, err = starlark.Call(s.thread, s.loader.Predeclared["print"], starlark.Tuple{made}, nil)
	return err
}

func (s *session) callMethod(
	owner starlark.Value, name string, args starlark.Tuple, keywords []starlark.Tuple,
) (starlark.Value, error) {
	method, err := owner.(starlark.HasAttrs).Attr(name)
	if err != nil {
		return nil, err
	}
	return starlark.Call(s.thread, method, args, keywords)
}
