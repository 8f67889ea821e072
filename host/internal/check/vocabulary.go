package check

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/core"
	"pstt-script/core/suggest"
	"pstt-script/host/internal/advice"
	"pstt-script/scripts"
)

// A vocabulary is the names that a parameter takes.
type vocabulary struct {
	// names lists those that are worth suggesting.
	names func() []string
	// refuse returns why a name would be refused, or nil.
	refuse func(name string) error
	// files is true if the path of a file will do too, and several if a list or a dict of names will.
	files, several bool
}

// vocabularies is keyed by a parameter of a builtin, or of a library function that the checker cannot follow.
var vocabularies = map[string]*vocabulary{
	"load_school.source":               schoolVocabulary(false),
	"trial_run.school":                 schoolVocabulary(false),
	"experiment.schools":               schoolVocabulary(true),
	"@pstt/tuning.star:tune.training":  schoolVocabulary(true),
	"@pstt/tuning.star:tune.test":      schoolVocabulary(true),
	"generate_school.preset":           closedVocabulary("preset", core.Presets()),
	"load_algorithm.source":            algorithmVocabulary(false),
	"experiment.algorithms":            algorithmVocabulary(true),
	"@pstt/tuning.star:tune.algorithm": algorithmVocabulary(false),
}

func closedVocabulary(what string, names []string) *vocabulary {
	return &vocabulary{
		names: func() []string { return names },
		refuse: func(name string) error {
			if slices.Contains(names, name) {
				return nil
			}
			return fmt.Errorf("unknown %s %q%s", what, name, suggest.Hint(name, names))
		},
	}
}

func schoolVocabulary(several bool) *vocabulary {
	refuse := func(name string) error {
		if slices.Contains(core.Presets(), name) {
			return nil
		}
		return notBundled("school", name, core.Presets())
	}
	return &vocabulary{names: core.Presets, refuse: refuse, files: true, several: several}
}

func algorithmVocabulary(several bool) *vocabulary {
	names := func() (names []string) {
		for _, s := range scripts.All() {
			if s.Folder == "algorithms" {
				names = append(names, s.Name)
			}
		}
		return names
	}
	refuse := func(name string) error {
		// Some examples define an algorithm too.
		defines := func(s scripts.Script) bool {
			return s.Name == name &&
				(strings.Contains(s.Source, "\nalgorithm = ") || strings.Contains(s.Source, "\ndef algorithm("))
		}
		if slices.ContainsFunc(scripts.All(), defines) {
			return nil
		}
		return notBundled("algorithm", name, names())
	}
	return &vocabulary{names: names, refuse: refuse, files: true, several: several}
}

func notBundled(what, name string, known []string) error {
	return fmt.Errorf("there is no file and no bundled %s called %q%s", what, name, suggest.Hint(name, known))
}

// builtinVocabulary returns the names that a parameter of a builtin takes, or nil.
func (c *Checker) builtinVocabulary(builtin, parameter string) *vocabulary {
	owner, isNamed := strings.CutSuffix(builtin, ".named")
	module, isModule := c.Predeclared[owner].(starlark.HasAttrs)
	if !isNamed || !isModule {
		return vocabularies[builtin+"."+parameter]
	}
	named, _ := module.Attr("named") // The builtin is that one.
	refuse := func(name string) error {
		if _, err := starlark.Call(&starlark.Thread{}, named, starlark.Tuple{starlark.String(name)}, nil); err != nil {
			return errors.New(advice.UnknownName(err.Error()))
		}
		return nil
	}
	names := func() []string {
		return slices.DeleteFunc(module.AttrNames(), func(name string) bool { return refuse(name) != nil })
	}
	return &vocabulary{names: names, refuse: refuse}
}

// checkParameter checks the names in an argument of a script's function. Following the parameter through the
// function takes time, so that is done only if there are any.
func (f *file) checkParameter(fn *function, parameter string, argument syntax.Expr) {
	isName := func(e syntax.Expr) bool { return f.valueOf(e).class == "string" }
	if isName(argument) || slices.ContainsFunc(f.evidentItems(argument), isName) {
		f.checkNames(fn.vocabularyOf(parameter), argument)
	}
}

// checkNames checks an argument that may hold names of a vocabulary, which may be nil.
func (f *file) checkNames(known *vocabulary, argument syntax.Expr) {
	if known == nil {
		return
	}
	items := []syntax.Expr{argument}
	if known.several {
		items = append(items, f.evidentItems(argument)...)
	}
	for _, item := range items {
		constant, _ := f.valueOf(item).constant.(starlark.String)
		name := string(constant)
		if name == "" || known.files && f.mayBeFile(name) {
			continue
		}
		if err := known.refuse(name); err != nil {
			f.report(syntax.Start(item), "%v", err)
		}
	}
}

// evidentItems is itemsOf, also for a variable of this file that keeps the list or dict that it was given.
func (f *file) evidentItems(e syntax.Expr) []syntax.Expr {
	if v := f.variableOf(e); v != nil && v.assignments == 1 && !v.changed && !f.excused[v.name] {
		return itemsOf(v.expr)
	}
	return itemsOf(e)
}

// mayBeFile reports whether a name may be that of a file when the script runs, which may be in another folder.
func (f *file) mayBeFile(name string) bool {
	if strings.ContainsAny(name, `./\`) || f.written[name] {
		return true
	}
	for _, path := range []string{name, filepath.Join(filepath.Dir(f.path), name)} {
		if info, err := os.Stat(path); err == nil && !info.IsDir() {
			return true
		}
	}
	return false
}

// noteWritten remembers the file that a call writes, if it evidently writes one.
func (f *file) noteWritten(call *syntax.CallExpr) {
	dot, isMethod := call.Fn.(*syntax.DotExpr)
	if nameOf(call.Fn) != "write_text" && (!isMethod || dot.Name.Name != "save") {
		return
	}
	for _, k := range argumentsOf(call).named(signature{names: []string{"path"}, positional: 1}) {
		argument := k.value
		if v := f.variableOf(argument); v != nil {
			argument = v.expr
		}
		if path, ok := stringOf(argument); ok && k.name.Name == "path" {
			f.written[path] = true
		}
	}
}
