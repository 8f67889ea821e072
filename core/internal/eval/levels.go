package eval

import (
	"slices"
	"strings"

	"pstt-script/core/internal/model"
)

// The tiers that every school has.
const (
	WholeTier = "school"
	GeneTier  = "gene"
	// CustomTier is that of a level of any genes, which stands outside the hierarchies.
	CustomTier = "custom"
)

// A Level is a set of genes, with narrower levels under it.
type Level struct {
	// Index is the level's place in Problem.Levels.
	Index int
	Name  string
	Tier  string
	// Family is model.None for the whole school.
	Family int
	Genes  []int32
	Parent *Level
	// Children is empty for a gene, and for the whole school, whose children depend on the family.
	Children []*Level
	// Resource is the resource that the level stands for, or model.None.
	Resource int

	// row is the level's row in the ledger, or model.None for a gene.
	row int32
}

// A Family is one hierarchy of levels.
type Family struct {
	Name string
	// Tiers runs from the widest to the genes, and is empty if no gene belongs to the family.
	Tiers []Tier
	// Types are those that VDHC narrows along this family.
	Types []int
}

// A Tier is all the levels of one kind.
type Tier struct {
	Name   string
	Levels []*Level
	// Owner gives each gene one of the levels, or model.None, for crossovers.
	Owner []int32
}

// NewLevel returns a level of any genes. Its Index is model.None.
func (p *Problem) NewLevel(name string, genes []int32) *Level {
	return &Level{
		Index: model.None, Name: name, Tier: CustomTier, Family: model.None,
		Genes: slices.Compact(slices.Sorted(slices.Values(genes))), Parent: p.Whole, Resource: model.None, row: model.None,
	}
}

// Narrower returns the levels just below one; family matters only below the whole school.
func (p *Problem) Narrower(level *Level, family int) []*Level {
	if level != p.Whole {
		return level.Children
	}
	if tiers := p.Families[family].Tiers; len(tiers) > 0 {
		return tiers[0].Levels
	}
	return nil
}

// GeneName is the name of a gene's event, or of its events joined by " + ".
func (p *Problem) GeneName(gene int32) string {
	var names []string
	for _, event := range p.Genes[gene].Events {
		names = append(names, p.School.Events[event].Name)
	}
	return strings.Join(names, " + ")
}

// hierarchyRanks numbers the resources so that those under one level are neighbours. Levels come
// in the order in which the school first names them.
func hierarchyRanks(school *model.School) []int {
	firstSeen := map[string]int{}
	keys := make([][]int, len(school.Resources))
	order := make([]int, len(school.Resources))
	for i, r := range school.Resources {
		keys[i] = []int{r.Family}
		order[i] = i
		for depth := range r.Path {
			path := strings.Join(r.Path[:depth+1], "\x00")
			if _, seen := firstSeen[path]; !seen {
				firstSeen[path] = i
			}
			keys[i] = append(keys[i], firstSeen[path])
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return slices.Compare(keys[a], keys[b]) })
	rank := make([]int, len(order))
	for position, resource := range order {
		rank[resource] = position
	}
	return rank
}

func (p *Problem) makeLevels() {
	p.Whole = &Level{Name: p.School.Name, Tier: WholeTier, Family: model.None, Resource: model.None}
	p.ledgerRows = 1
	for gene := range p.Genes {
		p.Whole.Genes = append(p.Whole.Genes, int32(gene))
	}
	members := make([][]int, len(p.School.Families))
	for i, r := range p.School.Resources {
		if len(p.Tracks[i].Genes)+len(p.Tracks[i].Choosers) > 0 {
			members[r.Family] = append(members[r.Family], i)
		}
	}
	rank := hierarchyRanks(p.School)
	for family, resources := range members {
		slices.SortFunc(resources, func(a, b int) int { return rank[a] - rank[b] })
		p.Families = append(p.Families, p.makeFamily(family, resources))
	}
	p.Levels = []*Level{p.Whole}
	for _, family := range p.Families {
		for _, tier := range family.Tiers {
			for _, level := range tier.Levels {
				level.Index = len(p.Levels)
				p.Levels = append(p.Levels, level)
			}
		}
	}
	for i, t := range p.School.Types {
		p.allTypes = append(p.allTypes, i)
		p.Families[t.Family].Types = append(p.Families[t.Family].Types, i)
	}
}

func (p *Problem) makeFamily(index int, resources []int) Family {
	spec := p.School.Families[index]
	family := Family{Name: spec.Name()}
	if len(resources) == 0 {
		return family
	}
	// above holds each resource's level in the tier that was made last.
	above := slices.Repeat([]*Level{p.Whole}, len(resources))
	for depth, name := range spec.Tiers {
		if tier, named := p.makeTier(index, depth, resources, above); named {
			tier.Name = name
			family.Tiers = append(family.Tiers, tier)
		}
	}
	family.Tiers = append(family.Tiers, p.makeGeneTier(index, above))
	return family
}

// makeTier groups resources under their levels so far. A tier that the school never names is left out.
func (p *Problem) makeTier(family, depth int, resources []int, above []*Level) (tier Tier, named bool) {
	school := p.School
	last := depth == len(school.Families[family].Tiers)-1
	if !last && !slices.ContainsFunc(resources, func(r int) bool { return school.Resources[r].Path[depth] != "" }) {
		return tier, false
	}
	tier.Owner = slices.Repeat([]int32{model.None}, len(p.Genes))
	var level *Level
	for i, resource := range resources {
		r := &school.Resources[resource]
		name := r.Name
		own := resource
		if !last {
			name = strings.Trim(strings.Join(r.Path[:depth+1], "/"), "/")
			own = model.None
		}
		if level == nil || last || level.Name != name || level.Parent != above[i] {
			level = &Level{
				Name: name, Tier: school.Families[family].Tiers[depth], Family: family,
				Parent: above[i], Resource: own, row: int32(p.ledgerRows),
			}
			p.ledgerRows++
			tier.Levels = append(tier.Levels, level)
			if level.Parent != p.Whole {
				level.Parent.Children = append(level.Parent.Children, level)
			}
		}
		above[i] = level
		track := &p.Tracks[resource]
		track.Level = level
		level.Genes = append(level.Genes, track.Genes...)
		level.Genes = append(level.Genes, track.Choosers...)
		for _, gene := range track.Genes {
			if tier.Owner[gene] == model.None {
				tier.Owner[gene] = int32(len(tier.Levels) - 1)
			}
		}
	}
	for _, level := range tier.Levels {
		slices.Sort(level.Genes)
		level.Genes = slices.Compact(level.Genes)
	}
	return tier, true
}

// makeGeneTier puts a level for each gene under the levels of its resources.
func (p *Problem) makeGeneTier(family int, parents []*Level) Tier {
	tier := Tier{Name: GeneTier, Owner: slices.Repeat([]int32{model.None}, len(p.Genes))}
	for _, parent := range parents {
		for _, gene := range parent.Genes {
			if tier.Owner[gene] == model.None {
				tier.Owner[gene] = int32(len(tier.Levels))
				tier.Levels = append(tier.Levels, &Level{
					Name: p.GeneName(gene), Tier: GeneTier, Family: family, Genes: p.Whole.Genes[gene : gene+1],
					Parent: parent, Resource: model.None, row: model.None,
				})
			}
			parent.Children = append(parent.Children, tier.Levels[tier.Owner[gene]])
		}
	}
	return tier
}
