package board

import "math"

// A violation under no pressure has fullWeight, and each step of pressure adds a tenth.
const fullWeight = 1 << 14

// A strain is how much the hard violations of one thing weigh.
type strain struct {
	weight int32
	// base is the weight under pressure, before any step. That of a heavy rule is lowered to that of the
	// lightest, so that it is a slope and not a wall.
	base  uint16
	steps uint8
}

func (c *compiler) newStrain(leastHard int64) strain {
	base := fullWeight * min(1, c.Scale.LeastHard/float64(max(1, leastHard)))
	return strain{weight: fullWeight, base: uint16(max(1, base))}
}

// Press adds a step of pressure wherever there is a hard violation and, if ease is true, takes some away
// everywhere else.
func (b *Board) Press(ease bool) {
	b.eachStrain(func(s *strain, violated bool) {
		if violated && s.steps < math.MaxUint8 {
			s.steps++
		} else if !violated && ease {
			s.steps -= uint8((int(s.steps) + 7) / 8)
		}
		s.weight = int32(s.base) * (10 + int32(s.steps)) / 10
	})
	b.levy()
	b.pressing = true
}

// Relax takes all pressure away.
func (b *Board) Relax() {
	if !b.pressing {
		return
	}
	b.eachStrain(func(s *strain, _ bool) {
		s.steps = 0
		s.weight = fullWeight
	})
	clear(b.tolls)
	clear(b.tolled)
	clear(b.defiances)
	b.pressing = false
}

func (b *Board) eachStrain(do func(s *strain, violated bool)) {
	for i := range b.items {
		it := &b.items[i]
		do(&it.strain, b.start[i] == waits && it.waitPrice.isHard())
	}
	for i := range b.rows {
		do(&b.rows[i].strain, b.rows[i].price.isHard())
	}
	for track := range b.clashes {
		for number, d := range b.days {
			violated := b.rows[track].twice&d.span() != 0 && b.clashes[track].cost.Hard > 0
			do(&b.clashStrains[track*len(b.days)+number], violated)
		}
	}
	for i := range b.posts {
		do(&b.posts[i].strain, b.posts[i].prices[b.track[i]+1].isHard())
	}
	for i := range b.teams {
		do(&b.teams[i].strain, b.teams[i].price.isHard())
	}
	for i := range b.loads {
		do(&b.loads[i].strain, b.loads[i].price.isHard())
	}
	for i := range b.spreads {
		do(&b.spreads[i].strain, b.spreads[i].price.isHard())
	}
}
