package search

import (
	"math"
	"slices"

	"pstt-script/core/internal/eval"
)

// unseen is worse than the cost of any timetable.
var unseen = eval.Cost{Hard: math.MaxInt64}

// A replica is a timetable that waits for its turn, with the lowest cost that it had in its last one.
type replica struct {
	alleles eval.Alleles
	lowest  eval.Cost
}

// replicas take turns in one workspace. A small school freezes into one of many shapes however
// slowly it cools, so it gains more from a choice among several than from more moves for one.
type replicas struct {
	// most is how many there may be. It is 0 once their number is settled.
	most  int
	all   []replica
	turns int
}

// takeTurns puts the replica whose turn it is into the workspace.
func (r *replicas) takeTurns(m *Method, progress float64) {
	if r.most > 1 && progress > replicasKnownAt {
		r.settle(m, progress)
	}
	n := len(r.all)
	if n < 2 || (progress-replicasKnownAt)/(1-replicasKnownAt)*selections*float64(n) < float64(r.turns+1) {
		return
	}
	ending := &r.all[r.turns%n]
	ending.alleles.CopyFrom(m.Alleles())
	ending.lowest = m.lowest
	r.turns++
	if r.turns%n == 0 {
		r.replaceWorst()
	}
	m.Restore(r.all[r.turns%n].alleles)
	m.lowest = unseen
}

// settle makes as many replicas as the budget pays for, judging it by the moves of its first part.
func (r *replicas) settle(m *Method, progress float64) {
	meetings := float64(len(m.movable))
	n := int(min(float64(r.most), float64(m.made)/progress/(replicaMoves*meetings*meetings)))
	r.most = 0
	if n < fewestReplicas {
		return
	}
	for range n {
		r.all = append(r.all, replica{alleles: m.Alleles().Clone()})
	}
}

// replaceWorst overwrites the worst replicas with copies of the best.
func (r *replicas) replaceWorst() {
	slices.SortStableFunc(r.all, func(a, b replica) int { return a.lowest.Compare(b.lowest) })
	for i := range max(1, int(replacedShare*float64(len(r.all)))) {
		r.all[len(r.all)-1-i].alleles.CopyFrom(r.all[i].alleles)
	}
}
