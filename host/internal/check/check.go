// Package check finds the faults of a script without running it. It reports only what is sure to
// fail, so whatever it cannot tell from the text is taken to be right. A Scope tells an editor the same
// that the checks know of a name.
package check

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"go.starlark.net/resolve"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/core/suggest"
	"pstt-script/host/internal/advice"
	"pstt-script/host/internal/script"
)

// A Fault is a mistake at a place, whose source line is Line.
type Fault struct {
	Pos           syntax.Position
	Message, Line string
}

// A Checker checks each file once, however many others load it.
type Checker struct {
	Predeclared starlark.StringDict
	// Read returns the text of a module.
	Read func(path string) (string, error)

	files   map[string]*file
	loading []*file
	faults  []Fault
	// fields are the names of the fields of all structs that were seen.
	fields map[string]bool
	// written are the paths of the files that scripts were seen to write.
	written map[string]bool
}

type file struct {
	*Checker
	path  string
	lines []string
	// tree is nil if the text could not be repaired.
	tree *syntax.File
	// excused are the names in statements that were dropped, which might have bound them.
	excused map[string]bool
	// variables is keyed by the first binding of each.
	variables map[*syntax.Ident]*variable
	globals   map[string]*variable
}

// Check returns the faults of a file and of the modules that it loads, except those that an
// earlier call returned. The error is for a file that cannot be read.
func (c *Checker) Check(path string) ([]Fault, error) {
	c.faults = nil
	_, err := c.open(path)
	slices.SortStableFunc(c.faults, func(a, b Fault) int {
		return cmp.Or(cmp.Compare(a.Pos.Filename(), b.Pos.Filename()), cmp.Compare(a.Pos.Line, b.Pos.Line),
			cmp.Compare(a.Pos.Col, b.Pos.Col))
	})
	return slices.Compact(c.faults), err
}

func (c *Checker) open(path string) (*file, error) {
	if c.files == nil {
		c.files = map[string]*file{}
		c.fields = map[string]bool{}
		c.written = map[string]bool{}
	}
	key := path
	if absolute, err := filepath.Abs(path); err == nil && !strings.HasPrefix(path, "@") {
		key = absolute
	}
	if f := c.files[key]; f != nil {
		if i := slices.Index(c.loading, f); i >= 0 {
			cycle := ""
			for _, member := range c.loading[i:] {
				cycle += member.path + " → "
			}
			return nil, fmt.Errorf("modules load each other in a cycle: %s%s", cycle, f.path)
		}
		return f, nil
	}
	const deepestLoad = 200
	if len(c.loading) > deepestLoad {
		return nil, fmt.Errorf("modules load each other more than %d deep", deepestLoad)
	}
	text, err := c.Read(path)
	if err != nil {
		return nil, err
	}
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	f := &file{
		Checker: c, path: path, lines: strings.Split(text, "\n"),
		excused: map[string]bool{}, variables: map[*syntax.Ident]*variable{}, globals: map[string]*variable{},
	}
	c.files[key] = f
	c.loading = append(c.loading, f)
	f.tree = f.parse()
	if f.tree != nil {
		f.resolve()
		f.findVariables()
		f.checkUses()
	}
	c.loading = c.loading[:len(c.loading)-1]
	return f, nil
}

func (f *file) report(at syntax.Position, format string, args ...any) {
	fault := Fault{Pos: syntax.MakePosition(&f.path, at.Line, at.Col), Message: fmt.Sprintf(format, args...)}
	if at.Line >= 1 && int(at.Line) <= len(f.lines) {
		fault.Line = f.lines[at.Line-1]
	}
	f.faults = append(f.faults, fault)
}

// reportHabit reports what Starlark would say, with the fix if it is a habit's doing.
func (f *file) reportHabit(at syntax.Position, message string) {
	if fix := advice.FixOfMessage(message, ""); fix != "" {
		message += "; " + fix
	}
	f.report(at, "%s", message)
}

func (f *file) resolve() {
	var list resolve.ErrorList
	errors.As(resolve.File(f.tree, f.Predeclared.Has, starlark.Universe.Has), &list)
	for _, e := range list {
		name, guess, undefined := advice.Undefined(e.Msg)
		switch {
		case !undefined:
			f.reportHabit(e.Pos, e.Msg)
		case !f.excused[name]:
			f.report(e.Pos, "undefined: %s%s", name, f.hint(name, guess))
		}
	}
}

// hint ends the message on an undefined name, given the nearest of the file's own.
func (f *file) hint(name, own string) string {
	if fix := advice.FixOfMessage("undefined: "+name, ""); fix != "" {
		return "; " + fix
	}
	if load := advice.LoadOf(name); load != "" && name[0] != '_' {
		return "; it is in the library: " + load
	}
	for _, global := range f.tree.Module.(*resolve.Module).Globals {
		if global.First.Name == name {
			return fmt.Sprintf("; the top level uses it before line %d defines it", global.First.NamePos.Line)
		}
	}
	nearest := suggest.Nearest(name, slices.Concat([]string{own}, f.Predeclared.Keys(), starlark.Universe.Keys()))
	if nearest != "" {
		return fmt.Sprintf(" (did you mean %q?)", nearest)
	}
	return ""
}

// load follows a load statement, and ties its names to the module's globals.
func (f *file) load(statement *syntax.LoadStmt) {
	module, err := f.open(script.Resolve(f.path, statement.ModuleName()))
	if err != nil {
		f.report(statement.Module.TokenPos, "cannot load %s: %v", statement.ModuleName(), err)
	}
	for i, from := range statement.From {
		v := f.assign(statement.To[i])
		if module == nil || module.tree == nil || module.excused[from.Name] {
			continue
		}
		v.loaded = module.globals[from.Name]
		if v.loaded == nil {
			isPrivate := func(name string) bool { return name[0] == '_' }
			exported := slices.DeleteFunc(slices.Sorted(maps.Keys(module.globals)), isPrivate)
			f.report(from.NamePos, "%s does not define %q%s",
				statement.ModuleName(), from.Name, suggest.Hint(from.Name, exported))
		}
	}
}

// walk is syntax.Walk without the calls that pass nil.
func walk(root syntax.Node, visit func(syntax.Node) bool) {
	syntax.Walk(root, func(n syntax.Node) bool { return n != nil && visit(n) })
}
