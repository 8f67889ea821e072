package builtins

import (
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"fmt"
	"io/fs"
	"runtime/debug"
	"slices"
	"sync"

	"pstt-script/builtins/internal/source"
	"pstt-script/core"
)

//go:embed *.go internal
var ownSource embed.FS

const thisPackage = "pstt-script/builtins"

// reportingPackages are imported by code that a run can reach, but only for builtins that a run is
// refused. Neither they nor what only they import is hashed.
var reportingPackages = []string{"pstt-script/builtins/internal/study", "pstt-script/core/internal/view"}

// hashedLibraries are the modules that the hashed packages use, directly or not, on every platform.
var hashedLibraries = []string{
	"github.com/agnivade/levenshtein",
	"github.com/cespare/xxhash/v2",
	"github.com/clipperhouse/displaywidth",
	"github.com/clipperhouse/uax29/v2",
	"github.com/fatih/color",
	"github.com/mattn/go-runewidth",
	"github.com/olekukonko/cat",
	"github.com/olekukonko/errors",
	"github.com/olekukonko/ll",
	"github.com/olekukonko/tablewriter",
	"go.starlark.net",
	"golang.org/x/text",
	"gonum.org/v1/gonum",
}

// SourceDigest is a hash of the compiled code that a run can reach: this package, all that it
// imports but for reporting, and the versions of the libraries among that, such as the interpreter.
// Comments, layout and help texts do not count. Only a host needs it.
func SourceDigest() string { return sourceDigest() }

var sourceDigest = sync.OnceValue(func() string {
	var libraries []*debug.Module
	if info, ok := debug.ReadBuildInfo(); ok {
		libraries = info.Deps
	}
	return digestOf(reachedPackages(core.Source(), ownSource), libraries)
})

func reachedPackages(coreFiles, ownFiles fs.FS) []source.Package {
	trees := source.Trees{"pstt-script/core": coreFiles, thisPackage: ownFiles}
	return trees.Reach(thisPackage, reportingPackages)
}

func digestOf(packages []source.Package, libraries []*debug.Module) string {
	hash := sha256.New()
	for _, p := range packages {
		fmt.Fprintf(hash, "%s %x\n", p.Path, p.Digest)
	}
	for _, library := range libraries {
		if !slices.Contains(hashedLibraries, library.Path) {
			continue
		}
		if library.Replace != nil {
			library = library.Replace
		}
		fmt.Fprintln(hash, library.Path, library.Version)
	}
	return hex.EncodeToString(hash.Sum(nil))
}
