// Package source hashes Go packages by what they do. Comments, layout, help texts and tests do not
// count, and the files of all platforms do.
//
// It reads tokens and builds no syntax tree, because every experiment waits for it.
package source

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"
)

// Trees holds folders of source by their import paths.
type Trees map[string]fs.FS

// A Package is one that was hashed.
type Package struct {
	Path   string
	Digest [sha256.Size]byte
}

// Reach hashes a package and all of the trees that it imports, directly or not, without entering
// those that are left out. The result is sorted by path.
func (t Trees) Reach(root string, leftOut []string) []Package {
	var packages []Package
	// All packages are read into one space, which spares the garbage collector most of its work.
	const mostWords = 50_000
	space := make(words, 0, mostWords)
	paths := []string{root}
	for i := 0; i < len(paths); i++ {
		files := t.read(paths[i], space)
		if files == nil {
			continue
		}
		packages = append(packages, Package{paths[i], digestOf(files)})
		for _, f := range files {
			for _, imported := range f.imports() {
				if !slices.Contains(paths, imported) && !slices.Contains(leftOut, imported) {
					paths = append(paths, imported)
				}
			}
		}
	}
	slices.SortFunc(packages, func(a, b Package) int { return strings.Compare(a.Path, b.Path) })
	return packages
}

// read returns the files of a package that hold code, or nil if the package is in none of the trees.
func (t Trees) read(importPath string, space words) []file {
	var files []file
	for prefix, tree := range t {
		below, found := strings.CutPrefix(importPath+"/", prefix+"/")
		if !found {
			continue
		}
		names, _ := fs.Glob(tree, below+"[^._]*.go") // the pattern is valid
		for _, name := range names {
			if strings.HasSuffix(name, "_test.go") {
				continue
			}
			text, _ := fs.ReadFile(tree, name) // embedded files are always readable
			if f := scan(path.Base(name), text, space); f.hasCode() {
				files = append(files, f)
				space = f.words[len(f.words):]
			}
		}
	}
	return files
}

func digestOf(files []file) [sha256.Size]byte {
	takers := helpTakers{}
	for _, f := range files {
		takers.addFrom(f.words)
	}
	hash := sha256.New()
	var text []byte
	for _, f := range files {
		takers.blankHelp(f.words)
		text = fmt.Appendf(text[:0], "\x00%s\x00%s\x00", f.name, f.constraint)
		hash.Write(f.words.appendTo(text))
	}
	return [sha256.Size]byte(hash.Sum(nil))
}
