package board

import (
	"fmt"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

const (
	groupsOfSpread = 8
	mostInGroup    = 127
	mostDeviation  = 255
	eachByte       = 0x0101010101010101
	topBits        = 0x80 * eachByte
)

// A spread counts the starts of some items in up to eight groups of slots, each in one byte.
type spread struct {
	counts uint64
	// next is what a move would make of the counts, if stamp is that of the move.
	next, stamp uint64
	price       price
	*limits
	strain
}

// limits are what spreads of one shape share.
type limits struct {
	least, most uint64
	// adds has what a start adds to the counts, at one more than its slot.
	adds [mostSlots + 1]uint64
	// prices is indexed by the sum of the deviations.
	prices [mostDeviation + 1]price
}

// A membership says how many times an item counts in a spread.
type membership struct{ spread, times int32 }

func (l *limits) priceAt(counts uint64) price {
	return l.prices[(excess(counts, l.most)+excess(l.least, counts))*eachByte>>56]
}

// excess has in each byte how much that of a exceeds that of b.
func excess(a, b uint64) uint64 {
	difference := (a | topBits) - b
	positive := difference & topBits
	return difference & (positive - positive>>7)
}

func (c *compiler) makeSpreads() bool {
	shapes := map[string]*limits{}
	for _, rule := range c.spreadRules {
		if len(rule.Events) == 0 || c.genes[c.GeneOf[rule.Events[0]]].row != nobody {
			continue
		}
		size := groupsOfSpread
		if !addsUp(rule.Curve) && len(rule.Groups) > size {
			return false
		} else if addsUp(rule.Curve) && rule.Curve != model.Linear {
			size = 1
		}
		for groups := range slices.Chunk(rule.Groups, size) {
			members := c.enterSpread(rule)
			key := fmt.Sprint(rule.Unit, rule.Weight, rule.Curve, members, groups)
			if shapes[key] == nil {
				shapes[key] = newLimits(rule, groups, members)
			}
			if shapes[key] == nil {
				return false
			}
			c.spreads = append(c.spreads, spread{limits: shapes[key], strain: c.newStrain(leastHard(0, rule))})
		}
	}
	return true
}

// enterSpread makes the items of a rule members of the next spread, and returns how many they are.
func (c *compiler) enterSpread(rule eval.LiveRule) (members int) {
	id := int32(len(c.spreads))
	for _, event := range rule.Events {
		g := &c.genes[c.GeneOf[event]]
		for i := g.first; i < g.end; i++ {
			it := &c.items[i]
			if n := len(it.spreads); n == 0 || it.spreads[n-1].spread != id {
				it.spreads = append(it.spreads, membership{spread: id})
			}
			it.spreads[len(it.spreads)-1].times++
			members++
		}
	}
	return members
}

// newLimits returns nil if the counts or the prices could leave their ranges.
func newLimits(rule eval.LiveRule, groups []model.Group, members int) *limits {
	l := &limits{}
	var overlaps [mostSlots]int
	deviation := 0
	for i, group := range groups {
		if members > mostInGroup || group.Limits.Min > mostInGroup {
			return nil
		}
		l.least |= uint64(group.Limits.Min) << (8 * i)
		l.most |= uint64(min(group.Limits.Max, mostInGroup)) << (8 * i)
		for _, slot := range group.Slots {
			l.adds[slot+1] |= 1 << (8 * i)
			overlaps[slot]++
		}
		deviation += group.Limits.Min
	}
	deviation += members * slices.Max(overlaps[:])
	if deviation > mostDeviation || !fits(rule.Unit.Times(rule.Price(deviation))) {
		return nil
	}
	for d := range deviation + 1 {
		l.prices[d] = priceOf(rule.Unit.Times(rule.Price(d)))
	}
	return l
}
