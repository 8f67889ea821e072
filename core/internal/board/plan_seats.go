package board

import (
	"cmp"
	"slices"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/model"
)

// A seat is an item's need of one room.
type seat struct {
	item int32
	// role is its index among the gene's open roles, or nobody if the school has fixed the room.
	role int32
	// tiers hold its rooms, the cheapest first.
	tiers []tier
	// span is the slots for which it holds its room.
	span uint64
	// price is that of its room, over that of the cheapest.
	price price
	// bare is the price of an hour without a room, over that of the cheapest.
	bare price
}

// A tier is the rooms of one price for an hour. A tier without rooms lets the seat stay empty.
type tier struct {
	rooms []uint64
	price price
}

func (c *compiler) makeSeats() bool {
	for id := range int32(len(c.Genes)) {
		if !c.makeSeatsOf(id) {
			return false
		}
	}
	return len(c.seats) <= mostItems
}

func (c *compiler) makeSeatsOf(id int32) bool {
	g := &c.Genes[id]
	var seats []seat
	for _, resource := range g.Resources {
		if c.roomOf[resource] != nobody {
			seats = append(seats, seat{role: nobody, tiers: c.tiersOf([]int32{resource}, []price{0})})
		}
	}
	for i := range g.Roles {
		role := &g.Roles[i]
		if last := slices.Max(role.Candidates); last == model.None || c.roomOf[last] == nobody {
			continue
		}
		prices, fit := c.pricesOfRole(id, i)
		if !fit {
			return false
		}
		bare := prices[0] - slices.Min(prices[1:])
		seats = append(seats, seat{role: int32(i), tiers: c.tiersOf(role.Candidates, prices[1:]), bare: bare})
	}
	for i := c.genes[id].first; i < c.genes[id].end; i++ {
		it := &c.items[i]
		it.firstSeat = int32(len(c.seats))
		for _, s := range seats {
			s.item = i
			c.seats = append(c.seats, s)
		}
		it.endSeat = int32(len(c.seats))
	}
	return true
}

// pricesOfRole returns the price of an hour with a role empty, and then with each candidate in it.
func (c *compiler) pricesOfRole(id int32, i int) (prices []price, fit bool) {
	role := &c.Genes[id].Roles[i]
	for _, resource := range append([]int32{model.None}, role.Candidates...) {
		cost := c.costOfChoice(id, i, resource)
		if !fits(cost.Times(c.School.Events[role.Event].Duration)) {
			return nil, false
		}
		prices = append(prices, priceOf(cost))
	}
	return prices, true
}

func (c *compiler) costOfChoice(id int32, role int, resource int32) (cost eval.Cost) {
	for _, rule := range c.ofGene[id].roles {
		if point := rule.Point.(eval.RolePoint); point.Role() == role && point.Wrong(resource) {
			cost = cost.Plus(rule.Unit.Times(rule.Weight))
		}
	}
	return cost
}

func (c *compiler) tiersOf(candidates []int32, prices []price) []tier {
	var tiers []tier
	lowest := slices.Min(prices)
	for i, resource := range candidates {
		own := tier{price: prices[i] - lowest}
		if resource == model.None {
			tiers = append(tiers, own)
			continue
		}
		at := slices.IndexFunc(tiers, func(t tier) bool { return t.price == own.price && t.rooms != nil })
		if at < 0 {
			at = len(tiers)
			own.rooms = make([]uint64, (len(c.closed)+63)/64)
			tiers = append(tiers, own)
		}
		room := c.roomOf[resource]
		tiers[at].rooms[room/64] |= 1 << (room % 64)
	}
	slices.SortStableFunc(tiers, func(a, b tier) int { return cmp.Compare(a.price, b.price) })
	return tiers
}
