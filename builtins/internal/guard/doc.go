// Package guard holds the patches of the interpreter, go.starlark.net. They keep a script's mistake
// from ending or hanging the process, and with it the other runs of an experiment.
//
// The project patches the interpreter in five places. Check each when the interpreter is upgraded.
//
//  1. universe.go replaces eleven builtins in starlark.Universe, such as list and str, by ones that
//     check their arguments first. list(range(1 << 40)) allocates in one step, and str of a very deep
//     list overflows the Go stack. Go cannot recover from either. The change is made on import, and
//     holds for every user of Starlark in the process.
//  2. watch.go takes over a thread's step limit and OnMaxSteps, to end an endless recursion before the
//     Go stack overflows and to cut off an algorithm that outlives its budget. When a cancelled thread
//     does not stop, stuck.go reads its step count and its stack without a lock, because the
//     interpreter has none. Ctrl-C and time limits thus work inside one huge multiplication too, and
//     name its line. The race detector reports this read if the operation ends.
//  3. freeze.go sets the private frozen flags of lists, dicts and sets through unsafe. The
//     interpreter's own Freeze recurses, and overflows the Go stack on a closure that refers to itself.
//     Runs on several threads can share only what is frozen. lend.go sets the same flags for the
//     length of a run.map, and clears them again.
//  4. host/internal/script rewrites each [x] * n in a script's syntax tree to check n first, by a
//     builtin that it adds to starlark.Universe under the name "*". The interpreter makes such a list
//     in one step, so the memory limit would come too late.
//  5. host/internal/profile reads the private program counter of a frame by reflection. Without it,
//     the time before a function's first step would be charged to that function instead of its caller.
//
// The last two stay beside the parser and the profiler, since the host cannot import this package.
package guard
