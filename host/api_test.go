package host

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/builtins"
	"pstt-script/core"
	"pstt-script/host/internal/reference"
	"pstt-script/host/internal/script"
	"pstt-script/scripts"
	"pstt-script/testdata/api"
)

func TestTheAPIOfScriptsIsAsRecorded(t *testing.T) {
	var lines []string
	for _, section := range builtins.Topics() {
		if section.Title != "Extensions" {
			lines = append(lines, topicLines("", section)...)
		}
	}
	for _, s := range scripts.All() {
		if s.Folder != "internal" {
			lines = append(lines, bundledLines(t, s)...)
		}
	}
	for _, name := range core.Presets() {
		school, err := core.LoadSchool(name, core.LoadOptions{})
		if err != nil {
			t.Fatal(err)
		}
		lines = append(lines, fmt.Sprintf("school %s, digest %.16s", name, school.Digest()))
	}
	for _, p := range core.GeneratorParameters() {
		lines = append(lines, fmt.Sprintf("generator, parameter %s = %v", p.Name, p.Default))
	}
	api.Check(t, "../testdata/api/script.txt", lines)
}

// topicLines gives each parameter a line with its position, so that one more at the end only adds a line.
func topicLines(prefix string, topic builtins.Topic) (lines []string) {
	head := prefix + topic.Kind + " " + topic.Name
	if topic.Kind == "function" || topic.Signature != nil {
		lines = parameterLines(head, topic.Params)
	} else if topic.Name != "" {
		lines = []string{head}
	}
	for _, member := range topic.Members {
		lines = append(lines, topicLines(prefix, member)...)
	}
	return lines
}

// parameterLines puts the required parameters on one line, since one more of those would break calls.
func parameterLines(head, params string) (lines []string) {
	var required []string
	position := 0
	for _, parameter := range splitParameters(params) {
		position++
		switch {
		case parameter[0] == '*':
			lines = append(lines, head+", parameter "+parameter)
		case strings.Contains(parameter, "="):
			lines = append(lines, fmt.Sprintf("%s, parameter %02d %s", head, position, parameter))
		default:
			required = append(required, parameter)
		}
	}
	return append(lines, head+"("+strings.Join(required, ", ")+")")
}

func splitParameters(params string) (parameters []string) {
	call, err := script.Dialect.ParseExpr("parameters", "lambda "+params+": 0", 0)
	if err != nil {
		panic(err)
	}
	text := []rune("lambda " + params)
	declared := call.(*syntax.LambdaExpr).Params
	for i, parameter := range declared {
		end := len(text)
		if i+1 < len(declared) {
			end = int(syntax.Start(declared[i+1]).Col) - 1
		}
		parameters = append(parameters, strings.TrimRight(string(text[syntax.Start(parameter).Col-1:end]), ", "))
	}
	return parameters
}

// bundledLines runs the top level of a bundled file, and lists its flags and what others may use of it.
func bundledLines(t *testing.T, file scripts.Script) []string {
	head := file.Folder + " " + file.Name
	lines := []string{head}
	s, end := (&Host{Out: io.Discard, Err: io.Discard}).newSession(t.Context(), 1)
	defer end()
	env := s.environment()
	env.Flag = func(flag builtins.Flag) (starlark.Value, error) {
		lines = append(lines, fmt.Sprintf("%s, flag --%s %s = %s", head, flag.Name, flag.Kind, flag.Default))
		return s.declareFlag(flag)
	}
	builtins.Attach(s.thread, env)
	module, err := s.loader.Load(s.thread, script.BundledPrefix+file.Name+".star")
	if err != nil {
		t.Fatal(s.explain(err))
	}
	switch file.Folder {
	case "algorithms":
		lines = append(lines, algorithmLines(head, module.Globals["algorithm"])...)
	case "library":
		sections := reference.Sections()
		ofModule := func(s builtins.Topic) bool { return strings.HasSuffix(s.Title, module.Path) }
		functions := sections[slices.IndexFunc(sections, ofModule)].Members
		for _, name := range module.Globals.Keys() {
			if i := slices.IndexFunc(functions, func(f builtins.Topic) bool { return f.Name == name }); i >= 0 {
				lines = append(lines, topicLines(head+", ", functions[i])...)
			} else if name[0] != '_' {
				lines = append(lines, head+", value "+name)
			}
		}
	}
	return lines
}

// algorithmLines lists the names that `solve --set` takes. Their values are left out, so that an
// algorithm can be improved.
func algorithmLines(head string, algorithm starlark.Value) (lines []string) {
	fn, plain := algorithm.(*starlark.Function)
	if !plain {
		_, parts := builtins.Recipe(algorithm)
		fn = parts[0].(*starlark.Function)
	}
	for i := 1; i < fn.NumParams(); i++ {
		name, _ := fn.Param(i)
		lines = append(lines, head+", parameter "+name)
	}
	return lines
}
