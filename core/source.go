package core

import (
	"embed"
	"io/fs"
)

//go:embed *.go */*.go internal
var source embed.FS

// Source is the code of this package and of those below it. A hash of the part that a run can reach
// tells builds apart where a version would not, and is the same on every platform.
func Source() fs.FS { return source }
