// Package script reads, loads and runs Starlark files, and words their errors.
package script

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/builtins"
	"pstt-script/core/suggest"
	"pstt-script/scripts"
)

// BundledPrefix begins the path of a bundled file.
const BundledPrefix = "@pstt/"

// Dialect is the Starlark that all scripts are written in.
var Dialect = &syntax.FileOptions{Set: true, While: true, TopLevelControl: true, GlobalReassign: true, Recursion: true}

// A Module is a file that was read, and perhaps run.
type Module struct {
	// Path is what positions and messages call it.
	Path string
	Text string
	// Syntax is the resolved tree, or nil if the text has errors.
	Syntax *syntax.File
	// Globals is nil until the top level has run.
	Globals starlark.StringDict
	// Predeclared holds the names that it uses without defining them.
	Predeclared starlark.StringDict
}

// Doc is the module's docstring.
func (m *Module) Doc() string {
	if m.Syntax == nil {
		return ""
	}
	return Docstring(m.Syntax.Stmts)
}

// CallOfMain finds a statement of the top level that calls main, as a Python program ends with.
func (m *Module) CallOfMain() (at syntax.Position, found bool) {
	if m == nil || m.Syntax == nil {
		return at, false
	}
	for _, statement := range m.Syntax.Stmts {
		expression, ok := statement.(*syntax.ExprStmt)
		if !ok {
			continue
		}
		call, ok := expression.X.(*syntax.CallExpr)
		if !ok {
			continue
		}
		if name, ok := call.Fn.(*syntax.Ident); ok && name.Name == "main" {
			return name.NamePos, true
		}
	}
	return at, false
}

// Docstring returns the string that some statements begin with, without its indentation.
func Docstring(body []syntax.Stmt) string {
	if len(body) == 0 {
		return ""
	}
	statement, ok := body[0].(*syntax.ExprStmt)
	if !ok {
		return ""
	}
	literal, ok := statement.X.(*syntax.Literal)
	if !ok || literal.Token != syntax.STRING {
		return ""
	}
	indent := "\n" + strings.Repeat(" ", int(literal.TokenPos.Col)-1)
	return strings.TrimSpace(strings.ReplaceAll(literal.Value.(string), indent, "\n"))
}

// A Loader runs each module once. Only Module and Explain may be called while runs are under way.
type Loader struct {
	Predeclared starlark.StringDict
	ReadFile    func(path string) ([]byte, error)
	// Watch, if set, is what top levels are run through.
	Watch func(thread *starlark.Thread, evaluate func() error) error

	mutex sync.Mutex
	// byPath is keyed by Module.Path, and byFile by what tells files apart however they are named.
	byPath, byFile map[string]*Module
	loading        []*Module
	dropped        map[string]bool
}

// Module returns the module with a path, or nil.
func (l *Loader) Module(path string) *Module {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	return l.byPath[path]
}

// Remember makes a text known under a path, for messages.
func (l *Loader) Remember(m *Module) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.byPath == nil {
		l.byPath = map[string]*Module{}
		l.byFile = map[string]*Module{}
		l.dropped = map[string]bool{}
	}
	l.byPath[m.Path] = m
}

// Loading reports whether some module's top level is running.
func (l *Loader) Loading() bool { return len(l.loading) > 0 }

// Locate returns the path of what a user named: a file or, if there is none, a bundled script of
// one of the folders.
func (l *Loader) Locate(source, what string, folders ...string) (string, error) {
	_, err := l.ReadFile(source)
	if err == nil || strings.HasPrefix(source, BundledPrefix) {
		return source, nil
	}
	var names []string
	for _, s := range scripts.All() {
		if s.Name == source {
			return BundledPrefix + source + ".star", nil
		}
		if slices.Contains(folders, s.Folder) {
			names = append(names, s.Name)
		}
	}
	if _, statErr := os.Stat(source); !errors.Is(statErr, fs.ErrNotExist) {
		return "", err
	}
	hint := suggest.Hint(source, names)
	meant := meantScript(source, names)
	if meant != "" {
		hint = fmt.Sprintf(" (did you mean %q?)", meant)
	}
	switch {
	case filepath.Ext(source) == "":
		return "", fmt.Errorf("there is no file and no bundled %s called %q%s", what, source, hint)
	case meant != "":
		return "", fmt.Errorf("%w%s", err, hint)
	default:
		return "", err
	}
}

// meantScript returns the script in the same folder, or the bundled one, of which a path is a misspelling, or "".
func meantScript(source string, bundled []string) string {
	folder, file := filepath.Split(source)
	var names []string
	entries, _ := os.ReadDir(filepath.Dir(source)) // A folder that cannot be read has nothing to suggest.
	for _, entry := range entries {
		if name, ok := strings.CutSuffix(entry.Name(), ".star"); ok {
			names = append(names, name)
		}
	}
	own := len(names)
	if folder == "" {
		names = append(names, bundled...)
	}
	nearest := strings.TrimSuffix(file, filepath.Ext(file))
	if !slices.Contains(names, nearest) {
		nearest = suggest.Nearest(nearest, names)
	}
	if slices.Contains(names[:own], nearest) {
		return folder + nearest + ".star"
	}
	return nearest
}

// Resolve returns the path of a module that a file loads.
func Resolve(from, module string) string {
	switch {
	case strings.HasPrefix(module, "@") || filepath.IsAbs(module):
		return module
	case strings.HasPrefix(from, BundledPrefix):
		return BundledPrefix + module
	default:
		return filepath.Join(filepath.Dir(from), filepath.FromSlash(module))
	}
}

// Read returns the text of a module.
func (l *Loader) Read(path string) (string, error) {
	if !strings.HasPrefix(path, "@") {
		var text string
		data, err := l.ReadFile(path)
		if err == nil {
			text, err = Decode(path, data)
		}
		isNamesake := func(s scripts.Script) bool { return s.Name+".star" == filepath.Base(path) }
		if err != nil && slices.ContainsFunc(scripts.All(), isNamesake) {
			err = fmt.Errorf("%w; the bundled module of that name is %q", err, BundledPrefix+filepath.Base(path))
		}
		return text, err
	}
	var paths []string
	for _, s := range scripts.All() {
		bundled := BundledPrefix + s.Name + ".star"
		if bundled == path {
			return s.Source, nil
		}
		paths = append(paths, bundled)
	}
	withExtension := strings.TrimSuffix(path, filepath.Ext(path)) + ".star"
	return "", fmt.Errorf("there is no such bundled module%s", suggest.Hint(withExtension, paths))
}

// Load runs the top level of a module, unless it has run, and freezes its globals.
func (l *Loader) Load(thread *starlark.Thread, path string) (*Module, error) {
	file := path
	if absolute, err := filepath.Abs(path); err == nil && !strings.HasPrefix(path, "@") {
		file = absolute
	}
	if m := l.byFile[file]; m != nil && m.Globals != nil {
		return m, nil
	} else if i := slices.Index(l.loading, m); i >= 0 {
		return nil, fmt.Errorf("modules load each other in a cycle: %s", cycle(l.loading[i:]))
	}
	text, err := l.Read(path)
	if err != nil {
		return nil, err
	}
	m := &Module{Path: path, Text: text}
	// Functions of a text that Refresh has dropped still need their own source.
	for version := 2; l.dropped[m.Path]; version++ {
		m.Path = fmt.Sprintf("%s#%d", path, version)
	}
	l.Remember(m)
	l.byFile[file] = m
	return m, l.Run(thread, m)
}

// Run runs the top level of a module that was read.
func (l *Loader) Run(thread *starlark.Thread, m *Module) error {
	const deepestLoad = 200
	if len(l.loading) > deepestLoad {
		return fmt.Errorf("modules load each other more than %d deep", deepestLoad)
	}
	m.Predeclared = l.Predeclared
	file, err := Parse(m.Path, m.Text)
	if err != nil {
		return err
	}
	guardRepeats(file)
	program, err := starlark.FileProgram(file, l.Predeclared.Has)
	if err != nil {
		return err
	}
	m.Syntax = file
	l.loading = append(l.loading, m)
	defer func() { l.loading = l.loading[:len(l.loading)-1] }()
	globals, err := l.initialise(thread, program, l.Predeclared)
	if err != nil {
		return err
	}
	for _, v := range globals {
		builtins.Freeze(v)
	}
	m.Globals = globals
	return nil
}

// initialise runs a top level. Unlike ExecFile, it leaves freezing to us.
func (l *Loader) initialise(
	thread *starlark.Thread, program *starlark.Program, predeclared starlark.StringDict,
) (starlark.StringDict, error) {
	if l.Watch == nil {
		return program.Init(thread, predeclared)
	}
	made := make(chan starlark.StringDict, 1)
	err := l.Watch(thread, func() error {
		globals, err := program.Init(thread, predeclared)
		made <- globals
		return err
	})
	select {
	case globals := <-made:
		return globals, err
	default:
		return nil, err
	}
}

// Refresh makes the loader read the user's modules again if one has changed on disk.
func (l *Loader) Refresh() {
	stale := false
	for file := range l.byFile {
		if text, err := l.Read(file); err != nil || text != l.byFile[file].Text {
			stale = true
		}
	}
	for file, m := range l.byFile {
		if stale && !strings.HasPrefix(file, "@") {
			l.dropped[m.Path] = true
			delete(l.byFile, file)
		}
	}
}

// LoadStatement is what a thread does for load.
func (l *Loader) LoadStatement(thread *starlark.Thread, module string) (starlark.StringDict, error) {
	m, err := l.Load(thread, Resolve(thread.CallFrame(0).Pos.Filename(), module))
	if err != nil {
		return nil, err
	}
	return m.Globals, nil
}

func cycle(modules []*Module) string {
	var paths []string
	for _, m := range modules {
		paths = append(paths, m.Path)
	}
	return strings.Join(append(paths, paths[0]), " → ")
}
