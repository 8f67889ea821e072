// Package board makes batches of annealing moves on a compact copy of the school.
//
// A week is one machine word, so a Kempe chain is found with bit sets, and a move is priced from tables before
// anything changes. Only accepted moves write, and only a whole batch reaches the workspace. A lesson may wait
// without a time, and a resource may have two lessons at once, but never three.
//
// A Plan is the compiled school (plan*.go). A Board is a timetable on it (board.go, transfer.go). Walk draws the
// moves (walk.go, rests.go, trouble.go). Each is staged as a list of steps (swap.go, chain.go, displace.go,
// recast.go), then priced and committed (move.go, pricing.go). Rooms are found last, for the few moves that get
// so far (seats.go). Pressure and tolls steer the walk, and are no part of the cost (pressure.go, toll.go).
package board
