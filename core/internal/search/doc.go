// Package search holds the neighbourhoods of a timetable and the methods that walk them.
//
// A neighbourhood has a file under the name that scripts know it by: shift.go, swap.go, kempe.go,
// eject.go and so on. So has a method: anneal.go, tabu.go, construct.go, pack.go and so on.
//
// The other files are what those share. A State (state.go) is a workspace with an index of who has
// each resource when (holders.go, free.go). A Walk (walk.go) makes batches of moves from a Mix
// (mix.go), and judges their energy (energy.go) by an acceptance rule (acceptance.go). A script or a
// Method (method.go) steers it between batches. single.go makes one move at a time for scripts.
// Fitting is larger, and has its parts in fit_*.go.
// Moves build on chain.go, pieces.go, insert.go and matching.go.
// Each move can leave an optional lesson or role open, by the steps of optional.go.
package search
