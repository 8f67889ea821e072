package reference

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/host/internal/advice"
	"pstt-script/host/internal/script"
	"pstt-script/scripts"
)

// library documents the bundled modules from their text, without running them.
var library = sync.OnceValue(func() (modules []Topic) {
	for _, s := range scripts.All() {
		if s.Folder != "library" {
			continue
		}
		path := script.BundledPrefix + s.Name + ".star"
		file, err := script.Dialect.Parse(path, s.Source, 0)
		if err != nil {
			continue // A test checks each bundled script.
		}
		module := Topic{Name: s.Name, Title: libraryTitle(s.Name), Kind: "module", Doc: script.Docstring(file.Stmts)}
		for _, statement := range file.Stmts {
			if def, ok := statement.(*syntax.DefStmt); ok && !strings.HasPrefix(def.Name.Name, "_") {
				t := OfDef(def, strings.Split(s.Source, "\n"))
				t.Title = fmt.Sprintf("load(%q, %q)", path, def.Name.Name)
				module.Members = append(module.Members, t)
			}
		}
		modules = append(modules, module)
	}
	return modules
})

// algorithmTopic documents a bundled algorithm from its text, with its parameters if it is a function.
func algorithmTopic(name string) (Topic, bool) {
	all := scripts.All()
	i := slices.IndexFunc(all, func(s scripts.Script) bool { return s.Folder == "algorithms" && s.Name == name })
	if i < 0 {
		return Topic{}, false
	}
	file, err := script.Dialect.Parse(name, all[i].Source, 0)
	if err != nil {
		return Topic{}, false // A test checks each bundled script.
	}
	var t Topic
	for _, statement := range file.Stmts {
		if def, ok := statement.(*syntax.DefStmt); ok && def.Name.Name == "algorithm" {
			t = OfDef(def, strings.Split(all[i].Source, "\n"))
		}
	}
	t.Name = name
	t.Title = fmt.Sprintf("load_algorithm(%q)", name)
	source := fmt.Sprintf("`pstt-script scripts %s` prints its source.", name)
	t.Doc = strings.Join(slices.DeleteFunc([]string{script.Docstring(file.Stmts), t.Doc, source}, isEmpty), "\n\n")
	return t, true
}

func isEmpty(text string) bool { return text == "" }

func libraryTitle(module string) string { return "Library: " + script.BundledPrefix + module + ".star" }

// OfDef documents a function from the lines of its file.
func OfDef(def *syntax.DefStmt, source []string) Topic {
	t := Topic{Name: def.Name.Name, Kind: "function", Params: paramsOf(def, source)}
	t.Doc, t.Example = splitDocstring(script.Docstring(def.Body))
	return t
}

// paramsOf returns the parameter list as it is written, on one line and without comments.
func paramsOf(def *syntax.DefStmt, source []string) string {
	lines := slices.Clone(source[def.Lparen.Line-1 : def.Rparen.Line])
	last := len(lines) - 1
	lines[last] = string([]rune(lines[last])[:def.Rparen.Col-1])
	lines[0] = string([]rune(lines[0])[def.Lparen.Col:])
	for i, line := range lines[:last] {
		lines[i] = line[:len(strings.TrimRight(advice.Blank(line), " "))]
	}
	return strings.TrimSuffix(strings.Join(strings.Fields(strings.Join(lines, " ")), " "), ",")
}

var (
	sectionHead = regexp.MustCompile(`^(\w+):$`)
	argument    = regexp.MustCompile(`^    (\**\w+): (.*)`)
)

// splitDocstring turns a docstring into Markdown, and sets its section "Example:" apart.
func splitDocstring(docstring string) (doc, example string) {
	section := ""
	for line := range strings.SplitSeq(docstring, "\n") {
		if line != "" && line[0] != ' ' {
			section = ""
		}
		head := sectionHead.FindStringSubmatch(line)
		named := argument.FindStringSubmatch(line)
		switch {
		case head != nil:
			section = head[1]
			if section != "Args" && section != "Example" {
				doc += "\n" + line
			}
		case section == "Example":
			example += strings.TrimPrefix(line, "    ") + "\n"
		case section == "Args" && named != nil:
			doc += "\n- `" + named[1] + "`: " + named[2]
		case section != "" && line != "":
			doc += " " + strings.TrimSpace(line)
		default:
			doc += "\n" + line
		}
	}
	return strings.TrimSpace(doc), strings.TrimSpace(example)
}

// topicOfFunction documents a function of the library or of a user.
func topicOfFunction(fn *starlark.Function) Topic {
	for _, t := range flatten(library()) {
		if t.Title == fmt.Sprintf("load(%q, %q)", fn.Position().Filename(), fn.Name()) {
			return t
		}
	}
	named := fn.NumParams()
	var params []string
	param := func(prefix string, i int) string {
		name, _ := fn.Param(i)
		if prefix == "" && fn.ParamDefault(i) != nil {
			return name + " = " + fn.ParamDefault(i).String()
		}
		return prefix + name
	}
	keywords, rest := "", "*"
	if fn.HasKwargs() {
		named--
		keywords = param("**", named)
	}
	if fn.HasVarargs() {
		named--
		rest = param("*", named)
	}
	for i := range named + 1 {
		if i == named-fn.NumKwonlyParams() && (fn.HasVarargs() || i < named) {
			params = append(params, rest)
		}
		if i < named {
			params = append(params, param("", i))
		}
	}
	t := Topic{
		Name: fn.Name(), Kind: "function", Params: strings.Trim(strings.Join(append(params, keywords), ", "), ", "),
	}
	indent := "\n" + strings.Repeat(" ", int(fn.Position().Col)+3)
	t.Doc, t.Example = splitDocstring(strings.ReplaceAll(fn.Doc(), indent, "\n"))
	return t
}
