package board

import (
	"math/bits"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

func (c *compiler) makeGenes() bool {
	for id := range int32(len(c.Genes)) {
		g := &c.Genes[id]
		if g.DistinctDays || !g.Fixed && !g.MayWait {
			return false
		}
		duration := c.School.Events[g.Events[0]].Duration
		own := gene{first: int32(len(c.items)), row: nobody}
		if duration > c.slots || !c.findStarts(id, &own) {
			return false
		}
		parts := c.partsOf(g)
		count := int(g.End - g.First)
		if len(parts) > 0 && c.makeHourly(id, &own) {
			count = duration
		}
		wait := c.ofGene[id].wait.Minus(c.clashWithItself(g))
		if !fits(wait.Times(duration)) || len(c.items)+count > mostItems {
			return false
		}
		own.waitPrice = priceOf(wait)
		c.fixesSplits = c.fixesSplits || own.row == nobody && len(g.Splits) > 1
		it := item{gene: id, row: own.row, parts: parts, linked: uint8(min(len(g.Events)-1, longestChain))}
		it.strain = c.newStrain(c.ofGene[id].leastWait / waitStrain)
		c.items = append(c.items, slices.Repeat([]item{it}, count)...)
		own.end = int32(len(c.items))
		c.genes = append(c.genes, own)
	}
	return true
}

// clashWithItself is what each hour of a gene costs because its events share a resource.
func (c *compiler) clashWithItself(g *eval.Gene) (cost eval.Cost) {
	var seen []int
	for _, event := range g.Events {
		for _, role := range c.School.Events[event].Roles {
			if role.Resource != model.None && slices.Contains(seen, role.Resource) {
				cost = cost.Plus(c.ofResource[role.Resource].clash)
			}
			seen = append(seen, role.Resource)
		}
	}
	return cost
}

func (c *compiler) findStarts(id int32, own *gene) bool {
	for length, domain := range c.Genes[id].Domains() {
		s := &starts{}
		for _, t := range domain.List {
			if t.Hour()+length > c.Hours[t.Day()] {
				return false
			}
			slot := c.SlotOf(t)
			s.set |= 1 << slot
			s.list = append(s.list, int8(slot))
			cost := c.costOfStart(id, slot, length)
			if !fits(cost) {
				return false
			}
			if cost != (eval.Cost{}) {
				if s.prices == nil {
					s.prices = new([mostSlots]price)
				}
				s.prices[slot] = priceOf(cost)
			}
		}
		own.starts = append(own.starts, make([]*starts, length-len(own.starts))...)
		own.starts = append(own.starts, s)
	}
	return true
}

func (c *compiler) costOfStart(id int32, slot, length int) (cost eval.Cost) {
	for _, rule := range c.ofGene[id].starts {
		if (rule.Length == 0 || rule.Length == length) && !slices.Contains(rule.Slots, slot) {
			cost = cost.Plus(rule.Unit.Times(rule.Weight * length))
		}
	}
	return cost
}

func startsIn(set uint64) *starts {
	s := &starts{set: set}
	for ; set != 0; set &= set - 1 {
		s.list = append(s.list, int8(bits.TrailingZeros64(set)))
	}
	return s
}
