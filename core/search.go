package core

import (
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/local"
)

// movesPerMeeting makes a generation of a search: so many moves for each meeting of the school.
const movesPerMeeting = 100

// Anneal spends the rest of the budget on simulated annealing, and returns the best that it saw.
func (r *Run) Anneal(s *Solution) *Solution {
	w := r.acquire(s)
	defer r.release(w)
	state := local.NewState(w.eval)
	if state.Begin(r.rng, s.alleles, r.school.problem.Whole.Genes) {
		state.Anneal([]local.Move{local.Shift, local.Swap, local.Swap, local.Kempe, local.Kempe, local.Kempe, local.BlockSwap, local.Resplit, local.Reassign, local.SwapResources}, &meter{run: r})
	}
	return w.Solution()
}

type meter struct {
	run  *Run
	left int64
}

func (m *meter) Next() (int, float64) {
	const batch = 256
	r := m.run
	generation := int64(movesPerMeeting * len(r.school.problem.Meetings))
	if m.left == 0 && r.NextGeneration() {
		m.left = generation
	}
	if r.Done() {
		return 0, 1
	}
	moves := min(batch, m.left)
	if limit := r.options.Budget.Evaluations; limit > 0 {
		moves = min(moves, limit-r.evaluations)
	}
	return int(moves), r.progressWithin(1 - float64(m.left)/float64(generation))
}

func (m *meter) Spend(moves int) {
	m.left -= int64(moves)
	m.run.spend(int64(moves))
}

func (m *meter) Offer(w *eval.Workspace) { m.run.offer(w, priceOf(w)) }
