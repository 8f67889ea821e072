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

const moduleRoot = "../.."

// The source is read instead of the compiled packages, so that the files of all platforms count.
func TestTheAPIOfGoIsAsRecorded(t *testing.T) {
	var lines []string
	err := filepath.WalkDir(moduleRoot, func(file string, entry fs.DirEntry, err error) error {
		if err != nil || file == moduleRoot {
			return err
		}
		name := entry.Name()
		if entry.IsDir() && (name[0] == '.' || slices.Contains([]string{"cmd", "internal", "testdata"}, name)) {
			return fs.SkipDir
		}
		if !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") {
			return nil
		}
		folder := strings.TrimPrefix(filepath.ToSlash(filepath.Dir(file)), moduleRoot+"/")
		lines = append(lines, parseGoFile(t, file, folder).exports()...)
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	api.Check(t, moduleRoot+"/testdata/api/go.txt", lines)
}

// A goFile lists its exports in the manner of Go's own api/go1.txt. It fails the test for a
// declaration without a comment, and for a type that other programs cannot name.
type goFile struct {
	t      *testing.T
	syntax *ast.File
	// folder is the public package that the exports are listed under.
	folder string
	lines  []string
}

func parseGoFile(t *testing.T, file, folder string) *goFile {
	syntax, err := parser.ParseFile(token.NewFileSet(), file, nil, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		t.Fatal(err)
	}
	return &goFile{t: t, syntax: syntax, folder: folder}
}

// internalFolder returns the folder of the internal package that a selector names, or "" for any other.
func (f *goFile) internalFolder(selector *ast.SelectorExpr) string {
	for _, spec := range f.syntax.Imports {
		imported := strings.Trim(spec.Path.Value, `"`)
		name := path.Base(imported)
		if spec.Name != nil {
			name = spec.Name.Name
		}
		if strings.Contains(imported, "/internal/") && name == types.ExprString(selector.X) {
			return strings.TrimPrefix(imported, "pstt-script/")
		}
	}
	return ""
}

// follow lists an internal type, with its fields and methods, as if the alias declared it. A type
// can thus move behind an alias without a change to the record.
func (f *goFile) follow(alias, folder, name string) {
	if alias != name {
		f.t.Errorf("%s: the alias %s stands for %s; give the two one name", f.folder, alias, name)
	}
	files, err := filepath.Glob(filepath.Join(moduleRoot, folder, "*.go"))
	if err != nil {
		f.t.Fatal(err)
	}
	for _, file := range files {
		if strings.HasSuffix(file, "_test.go") {
			continue
		}
		inner := parseGoFile(f.t, file, f.folder)
		inner.keepOnly(name)
		f.lines = append(f.lines, inner.exports()...)
	}
}

// keepOnly drops all declarations but those of one type and its methods.
func (f *goFile) keepOnly(typeName string) {
	f.syntax.Decls = slices.DeleteFunc(f.syntax.Decls, func(declaration ast.Decl) bool {
		switch d := declaration.(type) {
		case *ast.FuncDecl:
			return d.Recv == nil || strings.TrimPrefix(types.ExprString(d.Recv.List[0].Type), "*") != typeName
		case *ast.GenDecl:
			d.Specs = slices.DeleteFunc(d.Specs, func(spec ast.Spec) bool {
				declared, isType := spec.(*ast.TypeSpec)
				return !isType || declared.Name.Name != typeName
			})
		}
		return false
	})
}

func (f *goFile) add(documented bool, format string, args ...any) {
	line := "pkg " + f.folder + ", " + fmt.Sprintf(format, args...)
	f.lines = append(f.lines, line)
	if !documented {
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
		if target, ok := spec.Type.(*ast.SelectorExpr); ok && f.internalFolder(target) != "" {
			if !documented {
				f.t.Errorf("pkg %s, %s: has no comment", f.folder, head)
			}
			f.follow(spec.Name.Name, f.internalFolder(target), target.Sel.Name)
			return
		}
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
			if f.internalFolder(node) != "" {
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
