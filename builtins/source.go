package builtins

import (
	"bytes"
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"fmt"
	"io/fs"
	"runtime/debug"
	"strings"
	"sync"

	"pstt-script/core"
)

// source holds every package of builtins that a run can reach.
//
//go:embed *.go internal/bind internal/env internal/guard internal/lang internal/solve
//go:embed internal/series internal/sheet internal/stats
var source embed.FS

// SourceDigest is a hash of the compiled code that a run can reach: the core, the builtins and
// the interpreter. Only a host needs it.
func SourceDigest() string { return sourceDigest() }

var sourceDigest = sync.OnceValue(func() string {
	hash := sha256.New()
	for _, files := range []fs.FS{core.Source(), source} {
		// Embedded files are always readable.
		_ = fs.WalkDir(files, ".", func(path string, _ fs.DirEntry, _ error) error {
			if strings.HasSuffix(path, ".go") && !strings.HasSuffix(path, "_test.go") {
				text, _ := fs.ReadFile(files, path)
				fmt.Fprintf(hash, "%s\x00%s\x00", path, bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")))
			}
			return nil
		})
	}
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, module := range info.Deps {
			if module.Path == "go.starlark.net" {
				fmt.Fprint(hash, module.Version)
			}
		}
	}
	return hex.EncodeToString(hash.Sum(nil))
})
