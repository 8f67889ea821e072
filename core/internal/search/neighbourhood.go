package search

import (
	"pstt-script/core/internal/board"
	"pstt-script/core/internal/eval"
)

// A Proposer makes one random move around a used meeting. It returns false if it found no change
// inside the domains, and then leaves it to its caller to undo what it began.
type Proposer func(s *State, meeting int32) bool

// A Neighbourhood is a kind of move with its place in a mix.
type Neighbourhood struct {
	Propose Proposer
	// Applies reports whether the move can ever change a gene.
	Applies func(g *eval.Gene) bool
	Weight  float64
	// Directed is the share of its moves that begin at a gene that takes part in a hard violation.
	Directed float64
	// AlsoSoft directs it at soft violations while there are no hard ones.
	AlsoSoft bool
	// Plan, if set, lets a batch make all its moves at once on a board. Propose then serves the batches that cannot.
	Plan *board.Plan
}

// Timed reports whether a gene's meetings may take other starts.
func Timed(g *eval.Gene) bool { return !g.Fixed }

// Changeable reports whether a gene has any choice.
func Changeable(g *eval.Gene) bool { return Timed(g) || Choosing(g) }

// Splitting reports whether a gene may be cut into meetings in several ways.
func Splitting(g *eval.Gene) bool { return len(g.Splits) > 1 }

// Choosing reports whether a gene has open roles.
func Choosing(g *eval.Gene) bool { return len(g.Roles) > 0 }

// Waiting reports whether a gene's meetings may wait without a start.
func Waiting(g *eval.Gene) bool { return g.MayWait }
