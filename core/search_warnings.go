package core

import (
	"fmt"
	"slices"

	"pstt-script/core/internal/search"
)

// takesAll reports whether the search, given so many evaluations, walks for all that is left of the run's budget.
func (s *Search) takesAll(evaluations int64) bool {
	return s.Method.walk != nil && evaluations == 0 && (s.Share == 0 || s.Share >= 1)
}

// warnIfStarved catches a search without a limit that follows another. The first is no sign of a mistake,
// since it is right as an algorithm's last step.
func (s *Search) warnIfStarved(r *Run) {
	if r.spentBySearch && s.takesAll(s.Evaluations) && !r.isSolved() {
		r.warn(fmt.Sprintf("search.%s had nothing to spend, since a search without `evaluations` takes the whole "+
			"budget at its first call; to improve several solutions, as in a population, give it a limit such as "+
			"evaluations = 500", s.Method.name))
	}
}

// warnIfStranded catches a mix that relies on moves in bulk where they cannot be made. It passes over the
// narrower levels, at which a sound mix may well have no move.
func (s *Search) warnIfStranded(r *Run, mix *search.Mix, level *Level) {
	if !slices.ContainsFunc(s.Mix, isBulk) || level != r.school.Whole() || mix.Movable() == 0 {
		return
	}
	if slices.Max(mix.Shares()) == 0 {
		r.warn(fmt.Sprintf("search.%s makes no move on %s, since neighbours.bulk does not apply to that school and "+
			"the mix has nothing else that does; add other neighbourhoods, or take the mix from strongest_mix of "+
			"@pstt/anneal.star", s.Method.name, r.school.name))
	}
}

func isBulk(n Neighbourhood) bool { return n.Name == "bulk" && n.Own == nil && n.Weight > 0 }
