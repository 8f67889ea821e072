// Package scripts holds the Starlark files that are bundled with the program.
package scripts

import (
	"embed"
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync"
)

//go:embed */*.star
var files embed.FS

// A Script is one bundled file.
type Script struct {
	// Name is unique, and has no folder or extension.
	Name string
	// Folder says what it is, such as "algorithms" or "library".
	Folder string
	// Source is its text.
	Source string
}

// All lists the bundled files by folder and name. Tests of the library are not among them.
func All() []Script { return slices.Clone(all()) }

var all = sync.OnceValue(func() []Script {
	var scripts []Script
	paths, _ := fs.Glob(files, "*/*.star") // the pattern is valid
	for _, p := range paths {
		source, _ := files.ReadFile(p) // the file was just listed
		if name := strings.TrimSuffix(path.Base(p), ".star"); !strings.HasSuffix(name, "_test") {
			scripts = append(scripts, Script{name, path.Dir(p), string(source)})
		}
	}
	return scripts
})
