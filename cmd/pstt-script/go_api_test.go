package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pstt-script/testdata/api"
)

// The source is read instead of the compiled packages, so that the files of all platforms count.
func TestTheAPIOfGoIsAsRecorded(t *testing.T) {
	const root = "../.."
	var lines []string
	err := filepath.WalkDir(root, func(file string, entry fs.DirEntry, err error) error {
		if err != nil || file == root {
			return err
		}
		name := entry.Name()
		if entry.IsDir() && (name[0] == '.' || slices.Contains([]string{"cmd", "internal", "testdata"}, name)) {
			return fs.SkipDir
		}
		if !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") {
			return nil
		}
		syntax, err := parser.ParseFile(token.NewFileSet(), file, nil, parser.ParseComments|parser.SkipObjectResolution)
		if err == nil {
			f := &goFile{t: t, syntax: syntax, folder: strings.TrimPrefix(filepath.ToSlash(filepath.Dir(file)), root+"/")}
			lines = append(lines, f.exports()...)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	api.Check(t, root+"/testdata/api/go.txt", lines)
}

// A goFile lists its exports in the manner of Go's own api/go1.txt. It fails the test for a
// declaration without a comment, and for a type that other programs cannot name.
type goFile struct {
	t      *testing.T
	syntax *ast.File
	folder string
	lines  []string
}

func (f *goFile) add(documented bool, format string, args ...any) {
	line := "pkg " + f.folder + ", " + fmt.Sprintf(format, args...)
	if f.lines = append(f.lines, line); !documented {
		f.t.Errorf("%s: has no comment", line)
	}
}

func (f *goFile) exports() []string {
	for _, declaration := range f.syntax.Decls {
		switch d := declaration.(type) {
		case *ast.FuncDecl:
			f.function(d)
		case *ast.GenDecl:
			for i, spec := range d.Specs {
				switch spec := spec.(type) {
				case *ast.TypeSpec:
					f.typ(spec, d.Doc != nil || spec.Doc != nil)
				case *ast.ValueSpec:
					f.values(d, i)
				}
			}
		}
	}
	return f.lines
}

func (f *goFile) function(d *ast.FuncDecl) {
	if !d.Name.IsExported() {
		return
	}
	if d.Recv == nil {
		f.add(d.Doc != nil, "func %s%s", d.Name, f.signature(d.Type))
	} else if receiver := types.ExprString(d.Recv.List[0].Type); ast.IsExported(strings.TrimPrefix(receiver, "*")) {
		f.add(d.Doc != nil, "method (%s) %s%s", receiver, d.Name, f.signature(d.Type))
	}
}

func (f *goFile) values(d *ast.GenDecl, index int) {
	spec := d.Specs[index].(*ast.ValueSpec)
	// A constant without a value repeats the last that has one.
	given := spec
	for i := index; d.Tok == token.CONST && given.Values == nil; i-- {
		given = d.Specs[i].(*ast.ValueSpec)
	}
	for i, name := range spec.Names {
		if !name.IsExported() {
			continue
		}
		line := d.Tok.String() + " " + name.Name
		if given.Type != nil {
			line += " " + f.text(given.Type)
		} else if d.Tok == token.VAR {
			f.t.Errorf("%s: declare its type, which is part of the promise", line)
		}
		if d.Tok == token.CONST {
			line += " = " + strings.ReplaceAll(types.ExprString(given.Values[i]), "iota", fmt.Sprint(index))
		}
		f.add(d.Doc != nil || spec.Doc != nil, "%s", line)
	}
}

func (f *goFile) typ(spec *ast.TypeSpec, documented bool) {
	if !spec.Name.IsExported() {
		return
	}
	head := "type " + spec.Name.Name
	if spec.Assign.IsValid() {
		head += " ="
	}
	switch t := spec.Type.(type) {
	case *ast.StructType:
		f.add(documented, "%s struct", head)
		for _, field := range t.Fields.List {
			if field.Names == nil {
				f.add(true, "%s struct, embedded %s", head, f.text(field.Type))
			}
			for _, name := range field.Names {
				if name.IsExported() {
					f.add(true, "%s struct, %s %s", head, name, f.text(field.Type))
				}
			}
		}
	case *ast.InterfaceType:
		// The methods share a line, since one more would break those who implement the interface.
		var methods []string
		for _, method := range t.Methods.List {
			text := f.text(method.Type)
			if method.Names != nil {
				text = method.Names[0].Name + strings.TrimPrefix(text, "func")
			}
			methods = append(methods, text)
		}
		f.add(documented, "%s interface { %s }", head, strings.Join(slices.Sorted(slices.Values(methods)), "; "))
	default:
		f.add(documented, "%s %s", head, f.text(t))
	}
}

func (f *goFile) signature(t *ast.FuncType) string { return strings.TrimPrefix(f.text(t), "func") }

// text writes a type without the names of parameters, which are free to change.
func (f *goFile) text(t ast.Expr) string {
	ast.Inspect(t, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.FuncType:
			dropNames(node.Params)
			dropNames(node.Results)
		case *ast.SelectorExpr:
			if slices.ContainsFunc(f.syntax.Imports, func(spec *ast.ImportSpec) bool {
				imported := strings.Trim(spec.Path.Value, `"`)
				return strings.Contains(imported, "/internal/") && path.Base(imported) == types.ExprString(node.X)
			}) {
				f.t.Errorf("%s exposes the internal type %s", f.folder, types.ExprString(node))
			}
			return false
		case *ast.Ident:
			if !node.IsExported() && types.Universe.Lookup(node.Name) == nil {
				f.t.Errorf("%s exposes the unexported type %s", f.folder, node.Name)
			}
		}
		return true
	})
	return types.ExprString(t)
}

func dropNames(parameters *ast.FieldList) {
	if parameters == nil {
		return
	}
	var bare []*ast.Field
	for _, parameter := range parameters.List {
		for range max(1, len(parameter.Names)) {
			bare = append(bare, &ast.Field{Type: parameter.Type})
		}
	}
	parameters.List = bare
}
