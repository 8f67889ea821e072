package solve

import (
	"errors"
	"slices"
	"strings"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/builtins/internal/lang"
	"pstt-script/core"
)

var buildSchoolFunc = &bind.Func{
	Name:   "build_school",
	Params: "data",
	Doc: "Makes a school from a dict that has the content of a `pstt-instance/1` file, such as a changed " +
		"`school.data()`. An optional value that is `None` or an empty string, as an empty cell gives, counts as absent.",
	Example: `tiny = build_school({
    "name": "tiny", "days": 2, "hours": 3,
    "sections": [{"name": "9-A"}], "instructors": [{"name": "Art"}],
    "course_sections": [{"name": "Art 9-A", "section": "9-A", "instructor": "Art", "meetings": [2, 1]}],
})
tiny.genes[0].hours  # => 3`,
	Do: buildSchool,
}

func buildSchool(c bind.Call) (starlark.Value, error) {
	// The text that is read has one line, which means nothing to the user.
	const source, place = "data", "data:1: "
	format := bind.Entry{Key: "format", Value: starlark.String("pstt-instance/1")}
	given := bind.DictOf(append([]bind.Entry{format}, c.Dict("data")...)...)
	data := bind.Checked(lang.FromJSON([]byte(lang.ToJSON(given))))
	dropEmpty(data)
	built, err := core.ReadSchool(source, []byte(lang.ToJSON(data)))
	if err != nil {
		message := strings.TrimPrefix(err.Error(), place)
		if errors.Is(err, core.ErrQuotedNumber) {
			message += "; read_csv leaves a column as text if one cell is no number, " +
				"and names that cell if `numbers` lists the column"
		}
		return nil, errors.New(message)
	}
	for _, warning := range built.Warnings() {
		env.Of(c).Warn("build_school: " + strings.TrimPrefix(warning, place))
	}
	return newSchool(built).value, nil
}

// dropEmpty deletes the blank strings of optional keys from decoded JSON.
func dropEmpty(v starlark.Value) {
	switch v := v.(type) {
	case *starlark.List:
		for item := range v.Elements() {
			dropEmpty(item)
		}
	case *starlark.Dict:
		for _, item := range v.Items() {
			text, isText := item[1].(starlark.String)
			required := slices.Contains([]starlark.String{"name", "section", "instructor"}, item[0].(starlark.String))
			if isText && !required && strings.TrimSpace(string(text)) == "" {
				_, _, _ = v.Delete(item[0]) // the dict is new, so it can change
			}
			dropEmpty(item[1])
		}
	}
}
