package main

import (
	"runtime/debug"

	"pstt-script/cmd/pstt-script/internal/early"
)

// ballast is never touched, so it takes no real memory. It makes the collector wait for some garbage. With a heap
// of a few megabytes, the collector would otherwise run hundreds of times a second.
var ballast []byte

// init makes the settings that hold for the whole process, so that the benchmarks of this package have them too.
func init() {
	early.Finish()
	ballast = make([]byte, 24<<20)
	// A stack doubles as it grows. The default limit is just under 1 GiB, and this allows one more doubling,
	// which gives the host time to stop a script that hashes or prints a value nested millions deep.
	debug.SetMaxStack(1 << 30)
}
