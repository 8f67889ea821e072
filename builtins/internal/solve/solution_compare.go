package solve

import (
	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

var distanceMethod = bind.Method[solution]{
	Name:   "distance",
	Params: `other, by = "genes"`,
	Doc: "Counts the `genes` whose alleles differ in another solution, or the `meetings` for which it has none of the " +
		"same start, length and resources. Meetings of one gene stand in for each other, and so do those of genes " +
		"with the same resources and rules. The distance by meetings is thus 0 between timetables that only exchange " +
		"such meetings.",
	Example: `solution.distance(solution)  # => 0
solution.distance(population[1], by = "meetings") > 0  # => True`,
	Do: func(s solution, c bind.Call) (starlark.Value, error) {
		other := solutionClass.Arg(c, "other").Solution
		distance := s.Distance
		if bind.OneOf(c, "by", "genes", "meetings") == "meetings" {
			distance = s.MeetingDistance
		}
		const genesPerStep = 8
		chargeSteps(c, s.School().Whole().Size()/genesPerStep)
		return starlark.MakeInt(bind.Checked(distance(other))), nil
	},
}

var meetingsMethod = bind.Method[solution]{
	Name:    "meetings",
	Params:  "genes = None",
	Doc:     "Returns the meetings of a gene, a level or a list of genes, by default of all. It needs no workspace.",
	Example: `solution.meetings(gene) == work.meetings(gene)  # => True`,
	Do: func(s solution, c bind.Call) (starlark.Value, error) {
		school, genes := s.genesArg(c)
		meetings := bind.Checked(s.Meetings(genes))
		chargeSteps(c, len(meetings))
		return bind.ListOf(meetings, func(m core.Meeting) starlark.Value {
			return meetingClass.New(meeting{m, school})
		}), nil
	},
}

var differencesMethod = bind.Method[solution]{
	Name:   "differences",
	Params: "other, genes = None",
	Doc: "Returns the genes whose meetings are not the same in another solution, of a level or a list of genes, or " +
		"by default of all. The order of a gene's meetings does not matter.",
	Example: `work.take(solution.differences(population[1]), population[1])
work.solution().differences(population[1])  # => ()`,
	Do: func(s solution, c bind.Call) (starlark.Value, error) {
		school, genes := s.genesArg(c)
		chargeSteps(c, 2*len(genes))
		return school.geneTuple(bind.Checked(s.Differences(solutionClass.Arg(c, "other").Solution, genes))), nil
	},
}

// genesArg returns the argument `genes`, by default all of the solution's school, with the school that they are of.
func (s solution) genesArg(c bind.Call) (*School, []*core.Gene) {
	if c.Has("genes") {
		return genesFrom(c.Value("genes"), s.school)
	}
	school := s.school
	if school == nil {
		school = newSchool(s.School())
	}
	return school, school.Whole().Genes()
}
