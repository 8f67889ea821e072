package core

import (
	"embed"
	"io/fs"
)

// Reports, views and the generator are left out: they cannot change what a run finds.
//
//go:embed *.go internal/constraint internal/eval internal/search internal/model internal/random
var source embed.FS

// Source is the code that decides what a run finds. A hash of it tells builds apart where a
// version would not, and is the same on every platform.
func Source() fs.FS { return source }
