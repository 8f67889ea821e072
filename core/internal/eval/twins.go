package eval

import (
	"fmt"
	"slices"
	"strings"

	"pstt-script/core/internal/model"
)

// Twins gives each gene the number of its class. Genes of one class have the same resources, hours
// and rules, so that two timetables in which they trade places are the same in all but names.
func (p *Problem) Twins() []int32 {
	rules := p.rulesOfGenes()
	classes := map[string]int32{}
	twins := make([]int32, len(p.Genes))
	for gene := range p.Genes {
		var key strings.Builder
		for _, event := range p.Genes[gene].Events {
			e := &p.School.Events[event]
			fmt.Fprintf(&key, "%d %d %+v %v;", e.Duration, e.Time, e.Roles, e.Pattern)
		}
		slices.Sort(rules[gene])
		key.WriteString(strings.Join(rules[gene], ";"))
		class, known := classes[key.String()]
		if !known {
			class = int32(len(classes))
			classes[key.String()] = class
		}
		twins[gene] = class
	}
	return twins
}

// rulesOfGenes describes, for each gene, the rules that name its events and its place in them.
func (p *Problem) rulesOfGenes() [][]string {
	texts := make([][]string, len(p.Genes))
	note := func(event int, text string) {
		texts[p.GeneOf[event]] = append(texts[p.GeneOf[event]], text)
	}
	for i := range p.School.Rules {
		rule := &p.School.Rules[i]
		text := fmt.Sprint("rule ", i)
		if p.isAboutOneGene(rule) {
			text = demandOf(rule)
		}
		for position, event := range rule.Events {
			switch {
			case rule.Ranks != nil:
				note(event, fmt.Sprint(text, " rank ", rule.Ranks[position]))
			case p.ordered[rule.Type]:
				note(event, fmt.Sprint(text, " position ", position))
			default:
				note(event, text)
			}
		}
		for part, events := range rule.Parts {
			for _, event := range events {
				note(event, fmt.Sprint("rule ", i, " part ", part))
			}
		}
	}
	return texts
}

func (p *Problem) isAboutOneGene(rule *model.Rule) bool {
	elsewhere := func(event int) bool { return p.GeneOf[event] != p.GeneOf[rule.Events[0]] }
	return len(rule.Events) > 0 && !slices.ContainsFunc(rule.Events, elsewhere)
}

// demandOf describes what a rule asks, whichever events it asks it of.
func demandOf(r *model.Rule) string {
	return fmt.Sprintf("%d %d %d %d %q %v %v %v %v %v %d %p",
		r.Type, r.Weight, r.Curve, r.Resource, r.Role, r.Resources, r.Slots, r.Groups, r.Limits, r.Lengths, r.Length, r.Shape)
}
