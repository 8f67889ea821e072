package main

import (
	"context"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
)

// A dependency is Go itself, or a module that is linked into the program.
type dependency struct {
	name, version, folder string
	// packages are the folders of the linked packages, relative to folder and with slashes.
	packages []string
}

// dependenciesOf returns Go, and then by name the modules that are linked on any target.
func dependenciesOf(ctx context.Context, root string) ([]dependency, error) {
	const format = "{{with .Module}}{{if not .Main}}{{.Path}}\t{{.Version}}\t{{.Dir}}\t{{$.ImportPath}}{{end}}{{end}}"
	modules := map[string]dependency{}
	for _, t := range allTargets {
		listed, err := goFor(ctx, t, root, "list", "-deps", "-f", format, mainPackage)
		if err != nil {
			return nil, err
		}
		for line := range strings.Lines(listed) {
			fields := strings.Split(strings.TrimSuffix(line, "\n"), "\t")
			name := fields[0]
			version := fields[1]
			folder := fields[2]
			imported := fields[3]
			linked := path.Clean("." + strings.TrimPrefix(imported, name))
			modules[name] = dependency{name, version, folder, append(modules[name].packages, linked)}
		}
	}
	goRoot, err := outputOf(ctx, root, nil, "go", "env", "GOROOT")
	// Go's version is left out, so that the notices hold for every toolchain.
	all := []dependency{{name: "Go", folder: goRoot}}
	for _, name := range slices.Sorted(maps.Keys(modules)) {
		all = append(all, modules[name])
	}
	return all, err
}

var (
	licenceName   = regexp.MustCompile(`(?i)^(.+[-_])?((un)?licen[sc]e|copying)([-_.].*)?$`)
	noticeName    = regexp.MustCompile(`(?i)^(notice|patents|copyright)(\.md|\.txt)?$`)
	licenceFolder = regexp.MustCompile(`(?i)^(.+[-_])?licen[sc]es$`)
	sourceName    = regexp.MustCompile(`\.(go|s|sh)$`)
)

// These modules need more than the patterns can tell.
var (
	// The Go fonts have a licence of their own.
	unusualLicences = map[string][]string{"golang.org/x/image": {"font/gofont/ttfs/README"}}
	// FreeType offers a choice of two.
	declinedLicences = map[string]string{"github.com/golang/freetype": "licenses/gpl.txt"}
)

// licenceFiles returns the licences and notices that lie beside or above a linked package.
// It is an error if the dependency has no licence at its top.
func (d dependency) licenceFiles() ([]string, error) {
	folders := map[string]bool{".": true}
	for _, folder := range d.packages {
		for ; !folders[folder]; folder = path.Dir(folder) {
			folders[folder] = true
		}
	}
	found := slices.Clone(unusualLicences[d.name])
	licensed := false
	err := fs.WalkDir(os.DirFS(d.folder), ".", func(file string, entry fs.DirEntry, err error) error {
		if err != nil {
			return fmt.Errorf("%s: %w", d.name, err)
		}
		name := entry.Name()
		folder := path.Dir(file)
		switch {
		case entry.IsDir():
			if !folders[file] && !licenceFolder.MatchString(name) {
				return fs.SkipDir
			}
		case sourceName.MatchString(name) || file == declinedLicences[d.name]:
		case licenceName.MatchString(name):
			found = append(found, file)
			licensed = licensed || folder == "."
		case noticeName.MatchString(name) || licenceFolder.MatchString(path.Base(folder)):
			found = append(found, file)
		}
		return nil
	})
	if err == nil && !licensed {
		err = fmt.Errorf("%s: got no licence in %s, want a file such as LICENSE or COPYING", d.name, d.folder)
	}
	slices.Sort(found)
	return found, err
}
