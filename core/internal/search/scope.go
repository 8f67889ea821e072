package search

import (
	"pstt-script/core/internal/effort"
	"pstt-script/core/internal/eval"
)

// A Scope is the part of a timetable that moves may change: the genes of a level.
type Scope struct {
	Level *eval.Level
	// movable lists the meetings to pick from, and inScope marks the genes.
	movable []int32
	inScope []bool
}

// NewScope returns the scope of a level.
func (s *State) NewScope(level *eval.Level) Scope {
	scope := Scope{Level: level, inScope: make([]bool, len(s.Genes))}
	for _, gene := range level.Genes {
		g := &s.Genes[gene]
		scope.inScope[gene] = true
		if g.Fixed && len(g.Roles) == 0 {
			continue
		}
		for meeting := g.First; meeting < g.End; meeting++ {
			scope.movable = append(scope.movable, meeting)
		}
	}
	s.Effort.Add(effort.Solution, 1)
	s.Effort.Add(effort.Listing, len(scope.movable))
	return scope
}

// Movable is the number of meetings that may change.
func (s Scope) Movable() int { return len(s.movable) }

// Holds reports whether a gene may change.
func (s Scope) Holds(gene int32) bool { return s.inScope[gene] }

// movesFreely reports whether a move may give a meeting another start.
func (s *State) movesFreely(meeting int32) bool {
	gene := s.Meetings[meeting].Gene
	return s.inScope[gene] && !s.Genes[gene].Fixed
}
