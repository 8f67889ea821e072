package fingerprint

import (
	"context"
	"slices"
	"strings"
	"sync"

	"go.starlark.net/starlark"

	"pstt-script/builtins"
	"pstt-script/host/internal/script"
	"pstt-script/scripts"
)

// A Matcher hashes algorithms in the ways that find their runs among those of other builds.
type Matcher struct {
	Loader *script.Loader

	// constant has an answer for each bundled module that isConstant was asked about.
	constant map[string]bool
	// digests has that of the algorithm of each bundled module that was looked at.
	digests map[*script.Module]string
	release *release
}

// A bundledName is a global of a bundled module.
type bundledName struct{ path, global string }

// Job returns a digest of what the user wrote and chose. Unlike Of, it leaves out what comes with the build: the
// bundled algorithms and the functions of the library count by their names alone, and the defaults of builtins
// do not count.
func (m *Matcher) Job(algorithm starlark.Value) (string, error) {
	w := newWalker(m.Loader.Module)
	w.substitute = func(v starlark.Value) starlark.Value {
		if name, ok := m.nameOf(v); ok {
			return starlark.Bytes("\x00" + name.path + ":" + name.global)
		}
		return v
	}
	w.trim = func(builtin string, arguments []starlark.Value) []starlark.Value {
		return withoutDefaults(builtin, arguments, 0)
	}
	code, err := w.walk(algorithm)
	return code.Digest, err
}

// nameOf recognises a function that a bundled module defines, and a bundled algorithm.
func (m *Matcher) nameOf(v starlark.Value) (bundledName, bool) {
	if fn, ok := v.(*starlark.Function); ok {
		path := fn.Position().Filename()
		if !strings.HasPrefix(path, script.BundledPrefix) {
			return bundledName{}, false
		}
		module := m.Loader.Module(path)
		isGlobal := module != nil && module.Globals[fn.Name()] == starlark.Value(fn)
		return bundledName{path, fn.Name()}, isGlobal && m.isConstant(path)
	}
	if v != nil && v.Type() == "algorithm" {
		return m.nameOfAlgorithm(v)
	}
	return bundledName{}, false
}

// nameOfAlgorithm compares digests, because an experiment holds a copy of each of its algorithms.
func (m *Matcher) nameOfAlgorithm(v starlark.Value) (bundledName, bool) {
	code, err := Of(v, m.Loader)
	if err != nil {
		return bundledName{}, false
	}
	for _, s := range scripts.All() {
		path := script.BundledPrefix + s.Name + ".star"
		if m.digestOfAlgorithm(m.Loader.Module(path)) == code.Digest && m.isConstant(path) {
			return bundledName{path: path}, true
		}
	}
	return bundledName{}, false
}

// digestOfAlgorithm is "" for a module that is not loaded, or has no algorithm.
func (m *Matcher) digestOfAlgorithm(module *script.Module) string {
	if m.digests == nil {
		m.digests = map[*script.Module]string{}
	}
	if digest, known := m.digests[module]; known {
		return digest
	}
	if algorithm := m.algorithmOf(module); algorithm != nil {
		code, _ := Of(algorithm, m.Loader) // One that cannot be hashed has no digest.
		m.digests[module] = code.Digest
	}
	return m.digests[module]
}

// algorithmOf returns a module's algorithm in the form that experiments hold, or nil.
func (m *Matcher) algorithmOf(module *script.Module) starlark.Value {
	if module == nil || module.Globals["algorithm"] == nil {
		return nil
	}
	arguments := starlark.Tuple{module.Globals["algorithm"]}
	configured, err := starlark.Call(&starlark.Thread{}, m.Loader.Predeclared["configure"], arguments, nil)
	if err != nil {
		return nil
	}
	return configured
}

// isConstant reports whether a bundled module defines the same whatever the user does. One that reads a flag, a
// file or the seed does not, so a name says too little of its functions. Such a module fails on a thread that has
// no environment.
func (m *Matcher) isConstant(path string) bool {
	if m.constant == nil {
		m.constant = map[string]bool{}
	}
	if _, known := m.constant[path]; !known {
		loader := &script.Loader{Predeclared: m.Loader.Predeclared, Watch: watch}
		_, err := loader.Load(&starlark.Thread{Load: loader.LoadStatement}, path)
		m.constant[path] = err == nil
	}
	return m.constant[path]
}

func watch(thread *starlark.Thread, evaluate func() error) error {
	return builtins.Watch(context.Background(), thread, evaluate)
}

// withoutDefaults drops the last arguments of a builtin while they are its defaults, but keeps at least so many.
// A builtin can thus gain a parameter, and the values that it makes are still recognised.
func withoutDefaults(builtin string, arguments []starlark.Value, keep int) []starlark.Value {
	defaults := builtinDefaults()[builtin]
	if len(defaults) != len(arguments) {
		return arguments
	}
	end := len(arguments)
	for end > keep && isDefault(arguments[end-1], defaults[end-1]) {
		end--
	}
	return slices.Clip(arguments[:end])
}

func isDefault(argument, usual starlark.Value) bool {
	if argument == nil || usual == nil || argument.Type() != usual.Type() {
		return false
	}
	equal, err := starlark.Equal(argument, usual)
	return err == nil && equal
}

var builtinDefaults = sync.OnceValue(func() map[string][]starlark.Value {
	defaults := map[string][]starlark.Value{}
	for _, module := range builtins.Topics() {
		for _, member := range module.Members {
			if member.Kind == "function" && member.Signature != nil {
				defaults[member.Name] = member.Signature.Defaults
			}
		}
	}
	return defaults
})
