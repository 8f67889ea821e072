package core

import (
	"fmt"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
	"pstt-script/core/suggest"
)

// A Level is a set of genes with narrower levels under it: the whole school, a branch, a section,
// an instructor, a single gene.
type Level struct {
	school *School
	level  *eval.Level
}

// A Gene is a course section, or several events that must coincide.
type Gene struct {
	school *School
	index  int32
}

func (s *School) makeLevels() {
	s.levels = make([]Level, len(s.problem.Levels))
	for i, level := range s.problem.Levels {
		s.levels[i] = Level{s, level}
	}
	s.genes = make([]Gene, len(s.problem.Genes))
	for i := range s.genes {
		s.genes[i] = Gene{s, int32(i)}
	}
}

func (s *School) wrap(levels []*eval.Level) []*Level {
	wrapped := make([]*Level, len(levels))
	for i, level := range levels {
		wrapped[i] = &s.levels[level.Index]
	}
	return wrapped
}

// Whole is the level of all genes.
func (s *School) Whole() *Level { return &s.levels[0] }

// AllLevels lists every level, in the order of Level.Index.
func (s *School) AllLevels() []*Level { return s.wrap(s.problem.Levels) }

// Families names the hierarchies of levels, each by its resources: "section", "instructor" and so on.
func (s *School) Families() []string {
	var names []string
	for _, family := range s.problem.Families {
		names = append(names, family.Name)
	}
	return names
}

// Tiers names the kinds of level between the whole school and its genes.
func (s *School) Tiers() []string {
	var names []string
	for _, family := range s.problem.Families {
		for _, tier := range family.Tiers {
			if tier.Name != eval.GeneTier {
				names = append(names, tier.Name)
			}
		}
	}
	return names
}

// Levels lists the levels of one tier.
func (s *School) Levels(tier string) ([]*Level, error) {
	t, err := s.tier(tier)
	if err != nil {
		return nil, err
	}
	return s.wrap(t.Levels), nil
}

func (s *School) tier(name string) (*eval.Tier, error) {
	for _, family := range s.problem.Families {
		for i := range len(family.Tiers) - 1 {
			if family.Tiers[i].Name == name {
				return &family.Tiers[i], nil
			}
		}
	}
	return nil, fmt.Errorf("school %s has no %s levels%s", s.name, name, suggest.Hint(name, s.Tiers()))
}

// LevelOf returns a level of any genes of the school. It has the tier "custom", no family and no children.
func (s *School) LevelOf(name string, genes []*Gene) (*Level, error) {
	indices := make([]int32, len(genes))
	for i, gene := range genes {
		if gene.school.problem != s.problem {
			return nil, errOtherSchool("gene", gene.school, s)
		}
		indices[i] = gene.index
	}
	return &Level{s, s.problem.NewLevel(name, indices)}, nil
}

// Index is the level's place in School.AllLevels, or -1 for one from School.LevelOf.
func (l *Level) Index() int { return l.level.Index }

// Name is that of the level's resource, gene or path, such as "North/10".
func (l *Level) Name() string { return l.level.Name }

// Tier is the kind of level: "school", "gene", or one of School.Tiers.
func (l *Level) Tier() string { return l.level.Tier }

// Family is the level's hierarchy, or "" for the whole school.
func (l *Level) Family() string {
	if l.level.Family == model.None {
		return ""
	}
	return l.school.problem.Families[l.level.Family].Name
}

// Parent is the level above, or nil for the whole school.
func (l *Level) Parent() *Level {
	if l.level.Parent == nil {
		return nil
	}
	return &l.school.levels[l.level.Parent.Index]
}

// Children lists the levels just below. For the whole school, they are those of the given family.
func (l *Level) Children(family string) ([]*Level, error) {
	index := slices.Index(l.school.Families(), family)
	if index < 0 && l.level.Parent == nil {
		hint := suggest.Hint(family, l.school.Families())
		return nil, fmt.Errorf("school %s has no family %q%s", l.school.name, family, hint)
	}
	return l.school.wrap(l.school.problem.Narrower(l.level, index)), nil
}

// Size is the number of the level's genes.
func (l *Level) Size() int { return len(l.level.Genes) }

// Genes lists the level's genes in the order of the chromosome.
func (l *Level) Genes() []*Gene {
	genes := make([]*Gene, len(l.level.Genes))
	for i, gene := range l.level.Genes {
		genes[i] = &l.school.genes[gene]
	}
	return genes
}

// Index is the gene's place in the chromosome.
func (g *Gene) Index() int { return int(g.index) }

// Name is that of the gene's course section, or those of its events joined by " + ".
func (g *Gene) Name() string { return g.school.problem.GeneName(g.index) }

// Course is the course of the first of the gene's events that has one, or "".
func (g *Gene) Course() string {
	for _, event := range g.compiled().Events {
		if course := g.school.model.Events[event].Course; course != "" {
			return course
		}
	}
	return ""
}

// Hours is the number of hours that the gene is taught.
func (g *Gene) Hours() int { return g.school.model.Events[g.compiled().Events[0]].Duration }

// Splits lists the ways in which its hours may be cut into meetings, each as the lengths of those.
func (g *Gene) Splits() [][]int {
	splits := make([][]int, len(g.compiled().Splits))
	for i, lengths := range g.compiled().Splits {
		for _, length := range lengths {
			splits[i] = append(splits[i], int(length))
		}
	}
	return splits
}

// Fixed reports whether the school sets the gene's time.
func (g *Gene) Fixed() bool { return g.compiled().Fixed }

// Resources lists the levels of the resources that the gene always has.
func (g *Gene) Resources() []*Level {
	var levels []*Level
	for _, resource := range g.compiled().Resources {
		levels = append(levels, g.school.levelOf(resource))
	}
	return levels
}

func (g *Gene) compiled() *eval.Gene { return &g.school.problem.Genes[g.index] }

func (s *School) levelOf(resource int32) *Level {
	return &s.levels[s.problem.Tracks[resource].Level.Index]
}
