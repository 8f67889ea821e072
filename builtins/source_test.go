package builtins

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path"
	"runtime/debug"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/source"
	"pstt-script/core"
)

func hashedPaths() []string {
	return bind.Map(reachedPackages(core.Source(), ownSource), func(p source.Package) string { return p.Path })
}

// A listed package is one as the Go tool sees it.
type listed struct {
	module          string
	imports, extras []string
}

// reachedOn asks the Go tool what a run can reach on a platform.
func reachedOn(t *testing.T, platform string) map[string]listed {
	t.Helper()
	const layout = `{{.ImportPath}}|{{with .Module}}{{.Path}}{{end}}|{{join .Imports " "}}|` +
		`{{join .EmbedPatterns " "}} {{join .SFiles " "}}`
	list := exec.CommandContext(t.Context(), "go", "list", "-deps", "-f", layout, ".")
	list.Env = append(os.Environ(), "GOOS="+platform, "GOARCH=amd64", "CGO_ENABLED=0")
	list.Stderr = t.Output()
	out, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	all := map[string]listed{}
	for line := range strings.Lines(string(out)) {
		fields := strings.Split(line, "|")
		all[fields[0]] = listed{fields[1], strings.Fields(fields[2]), strings.Fields(fields[3])}
	}
	reached := map[string]listed{}
	var visit func(name string)
	visit = func(name string) {
		if _, seen := reached[name]; seen || slices.Contains(reportingPackages, name) {
			return
		}
		reached[name] = all[name]
		for _, imported := range all[name].imports {
			visit(imported)
		}
	}
	visit(thisPackage)
	return reached
}

// terminalLibraries only talk to the system. Some platforms lack them, and the digest is the same on all.
var terminalLibraries = []string{"github.com/mattn/go-colorable", "github.com/mattn/go-isatty", "golang.org/x/sys"}

func TestAllCodeThatARunCanReachIsHashedOnEveryPlatform(t *testing.T) {
	hashed := hashedPaths()
	for _, platform := range []string{"linux", "darwin", "windows"} {
		used := map[string]bool{}
		for name, p := range reachedOn(t, platform) {
			used[p.module] = true
			switch {
			case p.module != "pstt-script":
			case !slices.Contains(hashed, name):
				t.Errorf("a run can reach %s, but its source is not embedded: "+
					"move it under core/internal or builtins/internal", name)
			case len(p.extras) > 0 && name != thisPackage && name != "pstt-script/core":
				t.Errorf("%s has %v, but only Go files are hashed: put that content into Go", name, p.extras)
			}
		}
		for _, library := range hashedLibraries {
			if !used[library] {
				t.Errorf("no run can reach %s on %s: take it out of hashedLibraries in source.go", library, platform)
			}
		}
		known := slices.Concat(hashedLibraries, terminalLibraries, []string{"", "pstt-script"})
		for _, library := range slices.Sorted(maps.Keys(used)) {
			if !slices.Contains(known, library) {
				t.Errorf("a run can reach the module %s: add it to hashedLibraries in source.go", library)
			}
		}
	}
}

// editable copies the embedded source, by paths from the root of the module.
func editable(t *testing.T) fstest.MapFS {
	t.Helper()
	files := fstest.MapFS{}
	for folder, tree := range map[string]fs.FS{"core": core.Source(), "builtins": ownSource} {
		err := fs.WalkDir(tree, ".", func(name string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			data, err := fs.ReadFile(tree, name)
			files[path.Join(folder, name)] = &fstest.MapFile{Data: data}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return files
}

func digestOfFiles(files fstest.MapFS) string {
	return digestOf(reachedPackages(bind.Checked(files.Sub("core")), bind.Checked(files.Sub("builtins"))), nil)
}

func TestNewCodeChangesTheDigestUnlessItIsForReporting(t *testing.T) {
	files := editable(t)
	before := digestOfFiles(files)
	for folder, counts := range map[string]bool{
		"core": true, "core/internal/analysis": true, "core/internal/generate": true, "core/internal/format/xhstt": true,
		"core/table": true, "core/suggest": true, "builtins/internal/stats": true,
		"core/internal/view": false, "builtins/internal/study": false, "builtins/internal/report": false,
		"builtins/internal/chart": false,
	} {
		files[folder+"/new.go"] = &fstest.MapFile{Data: []byte("package p\nvar x = 1\n")}
		if changed := digestOfFiles(files) != before; changed != counts {
			t.Errorf("%s: the digest changed: got %t, want %t", folder, changed, counts)
		}
		delete(files, folder+"/new.go")
	}
}

func TestTheVersionsOfLibrariesCountIfARunCanReachThem(t *testing.T) {
	of := func(library debug.Module) string { return digestOf(nil, []*debug.Module{&library}) }
	interpreter := of(debug.Module{Path: "go.starlark.net", Version: "v1"})
	if of(debug.Module{Path: "go.starlark.net", Version: "v2"}) == interpreter {
		t.Error("the interpreter's version does not count")
	}
	fork := &debug.Module{Path: "example.com/fork", Version: "v1"}
	if of(debug.Module{Path: "go.starlark.net", Version: "v1", Replace: fork}) == interpreter {
		t.Error("a replaced interpreter does not count")
	}
	if of(debug.Module{Path: "gonum.org/v1/plot", Version: "v1"}) != digestOf(nil, nil) {
		t.Error("the library of plots counts")
	}
}

// parsed returns the syntax of those embedded files that are hashed, or of the others.
func parsed(t *testing.T, files fstest.MapFS, hashed bool) map[string]*ast.File {
	t.Helper()
	paths := hashedPaths()
	trees := map[string]*ast.File{}
	for name, file := range files {
		isCode := strings.HasSuffix(name, ".go") && !strings.HasSuffix(name, "_test.go")
		if !isCode || slices.Contains(paths, "pstt-script/"+path.Dir(name)) != hashed {
			continue
		}
		tree, err := parser.ParseFile(token.NewFileSet(), name, file.Data, parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		trees[name] = tree
	}
	return trees
}

func allHelp() string {
	var help strings.Builder
	for _, module := range Topics() {
		for pending := []Topic{module}; len(pending) > 0; pending = slices.Concat(pending[1:], pending[0].Members) {
			fmt.Fprintln(&help, pending[0].Doc, pending[0].Example)
		}
	}
	for _, parameter := range core.GeneratorParameters() {
		fmt.Fprintln(&help, parameter.Doc)
	}
	return help.String()
}

func TestHelpTextsDoNotCount(t *testing.T) {
	const fewestWords = 4
	files := editable(t)
	before := digestOfFiles(files)
	help := allHelp()
	reworded := fstest.MapFS{}
	for name, tree := range parsed(t, files, true) {
		text := slices.Clone(files[name].Data)
		for node := range ast.Preorder(tree) {
			literal, ok := node.(*ast.BasicLit)
			if !ok || literal.Kind != token.STRING {
				continue
			}
			value, _ := strconv.Unquote(literal.Value)
			// A message may share words with the help, but has no full stop and no call.
			if len(strings.Fields(value)) >= fewestWords && strings.ContainsAny(value, ".(") && strings.Contains(help, value) {
				space := int(literal.Pos()-tree.FileStart) + strings.Index(literal.Value, " ")
				text[space] = '~'
				reworded[name] = &fstest.MapFile{Data: text}
			}
		}
	}
	if len(reworded) == 0 {
		t.Fatal("no help text was found")
	}
	all := maps.Clone(files)
	maps.Copy(all, reworded)
	if digestOfFiles(all) == before {
		return
	}
	for name, file := range reworded {
		one := maps.Clone(files)
		one[name] = file
		if digestOfFiles(one) != before {
			t.Errorf("%s has a help text that is hashed: give it to a field or a parameter called Doc, doc, Example or "+
				"example, or to a variable whose name ends in Doc (see internal/source/help.go)", name)
		}
	}
}

func BenchmarkSourceDigest(b *testing.B) {
	for b.Loop() {
		digestOf(reachedPackages(core.Source(), ownSource), nil)
	}
}
