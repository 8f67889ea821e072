package fingerprint

import (
	"embed"
	"path"
	"regexp"

	"go.starlark.net/starlark"

	"pstt-script/host/internal/script"
)

//go:embed release1/*.star
var releasedScripts embed.FS

// releasedParameters counts the parameters that the builtins which make values had in the first release.
var releasedParameters = map[string]int{
	"budget":                    3,
	"climb.custom":              3,
	"climb.of":                  2,
	"climb.repeat":              2,
	"climb.vdhc":                8,
	"cross.named":               1,
	"cross.of":                  2,
	"mutate.named":              1,
	"mutate.of":                 3,
	"neighbours.block_swap":     3,
	"neighbours.displace":       3,
	"neighbours.eject":          3,
	"neighbours.kempe":          3,
	"neighbours.reassign":       3,
	"neighbours.resplit":        3,
	"neighbours.ruin":           5,
	"neighbours.shift":          3,
	"neighbours.swap":           3,
	"neighbours.swap_resources": 3,
	"neighbours.wide_kempe":     3,
	"replace.generational":      1,
	"replace.named":             1,
	"replace.steady_state":      1,
	"search.anneal":             8,
	"search.construct":          0,
	"search.descend":            5,
	"search.iterate":            7,
	"search.late_acceptance":    6,
	"search.pack":               2,
	"search.tabu":               7,
	"select.named":              1,
	"select.proportionate":      1,
	"select.rank":               1,
	"select.tournament":         1,
}

// unrecorded matches the parts of a school that a run can read, and that the first release did not hash.
var unrecorded = regexp.MustCompile(`[."'](planted|data|analyze|course)\b`)

// Released returns the digest that the first release stored for the code of an algorithm, or "" if its runs cannot
// be told from those of another. The release stored no digest of the job, and hashed the library together with the
// user's code. So this puts the release's library in the place of today's, and hashes as the release did.
func (m *Matcher) Released(algorithm starlark.Value) string {
	if m.release == nil {
		m.release = &release{
			loader: &script.Loader{Predeclared: m.Loader.Predeclared, Watch: watch},
			values: map[bundledName]starlark.Value{},
		}
	}
	w := newWalker(func(path string) *script.Module {
		if module := m.release.loader.Module(path); module != nil {
			return module
		}
		return m.Loader.Module(path)
	})
	w.substitute = m.asReleased
	w.trim = func(builtin string, arguments []starlark.Value) []starlark.Value {
		if count, existed := releasedParameters[builtin]; existed {
			return withoutDefaults(builtin, arguments, count)
		}
		return arguments
	}
	code, err := w.walk(algorithm)
	if err != nil || unrecorded.MatchString(code.Text) {
		return ""
	}
	return code.Digest
}

// asReleased returns the first release's version of a bundled function or algorithm, and any other value as it is.
func (m *Matcher) asReleased(v starlark.Value) starlark.Value {
	name, ok := m.nameOf(v)
	if !ok {
		return v
	}
	if _, known := m.release.values[name]; !known {
		module, err := m.release.load(name.path)
		switch {
		case err != nil:
			return v
		case name.global == "":
			m.release.values[name] = m.algorithmOf(module)
		default:
			m.release.values[name] = module.Globals[name.global]
		}
	}
	if old := m.release.values[name]; old != nil {
		return old
	}
	return v
}

// A release is the bundled modules of the first release, as far as they were needed.
type release struct {
	loader *script.Loader
	values map[bundledName]starlark.Value
}

// load runs the release's version of a bundled module, unless it has run.
func (r *release) load(bundled string) (*script.Module, error) {
	file := path.Join("release1", path.Base(bundled))
	if module := r.loader.Module("@" + file); module != nil {
		return module, nil
	}
	text, err := releasedScripts.ReadFile(file)
	if err != nil {
		return nil, err
	}
	module := &script.Module{Path: "@" + file, Text: string(text)}
	r.loader.Remember(module)
	thread := &starlark.Thread{Load: func(_ *starlark.Thread, other string) (starlark.StringDict, error) {
		loaded, err := r.load(other)
		if err != nil {
			return nil, err
		}
		return loaded.Globals, nil
	}}
	return module, r.loader.Run(thread, module)
}
