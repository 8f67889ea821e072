package board

import (
	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// rules are a school's rules, sorted by what they are about.
type rules struct {
	ofResource []resourceRules
	ofGene     []geneRules
	// spreadRules and teamRules are about several genes.
	spreadRules, teamRules []eval.LiveRule
}

type resourceRules struct {
	// clash is the cost of a second lesson in a slot.
	clash       eval.Cost
	sums, loads []eval.LiveRule
}

type geneRules struct {
	// wait is the cost of an hour without a time.
	wait eval.Cost
	// leastWait is the weight of the lightest hard rule in it.
	leastWait                      int64
	splits, starts, roles, spreads []eval.LiveRule
}

func (c *compiler) sortRules() bool {
	c.ofResource = make([]resourceRules, len(c.School.Resources))
	c.ofGene = make([]geneRules, len(c.Genes))
	for rule := range c.LiveRules() {
		if !c.sortRule(rule) {
			return false
		}
	}
	return true
}

func (c *compiler) sortRule(rule eval.LiveRule) bool {
	if rule.Sum != nil {
		if int(rule.Track) >= len(c.ofResource) {
			return false
		}
		own := &c.ofResource[rule.Track]
		own.sums = append(own.sums, rule)
		return true
	}
	switch rule.Kind {
	case constraint.AvoidClashes:
		own := &c.ofResource[rule.Resource]
		own.clash = own.clash.Plus(rule.Unit.Times(rule.Weight))
		return rule.Curve == model.Linear
	case constraint.LimitWorkload:
		own := &c.ofResource[rule.Resource]
		own.loads = append(own.loads, rule)
	case constraint.AvoidSplitAssignments:
		c.teamRules = append(c.teamRules, rule)
	case constraint.SpreadEvents:
		c.spreadRules = append(c.spreadRules, rule)
		for _, event := range rule.Events {
			own := &c.ofGene[c.GeneOf[event]]
			if n := len(own.spreads); n == 0 || own.spreads[n-1].Rule != rule.Rule {
				own.spreads = append(own.spreads, rule)
			}
		}
	case constraint.SplitEvents, constraint.DistributeSplitEvents:
		own := &c.ofGene[c.GeneOf[rule.Events[0]]]
		own.splits = append(own.splits, rule)
	case constraint.AssignTime, constraint.PreferTimes, constraint.AssignResource, constraint.PreferResources:
		return c.sortRuleOnHours(rule)
	default:
		return false
	}
	return true
}

// sortRuleOnHours takes a rule that counts hours of one event, if each of them costs the same.
func (c *compiler) sortRuleOnHours(rule eval.LiveRule) bool {
	own := &c.ofGene[c.GeneOf[rule.Events[0]]]
	switch rule.Kind {
	case constraint.AssignTime:
		own.wait = own.wait.Plus(rule.Unit.Times(rule.Weight))
		own.leastWait = leastHard(own.leastWait, rule)
	case constraint.PreferTimes:
		own.starts = append(own.starts, rule)
	default:
		own.roles = append(own.roles, rule)
	}
	return rule.Curve == model.Linear || c.School.Events[rule.Events[0]].Duration == 1
}

// leastHard is the smaller of a weight and that of a rule, where 0 stands for none.
func leastHard(least int64, rule eval.LiveRule) int64 {
	own := rule.Unit.Hard * int64(rule.Weight)
	if least == 0 || own > 0 && own < least {
		return own
	}
	return least
}
