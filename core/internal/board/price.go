package board

import "pstt-script/core/internal/eval"

// A price is a cost in one integer, soft below hard, so that one addition adds both parts.
type price int64

const (
	softBits = 28
	hardBits = 20
	// An entry of a day table holds a price and, above it, the day's share of an index into a week table.
	priceBits = softBits + hardBits
	priceMask = 1<<priceBits - 1
	mostLanes = 1 << (64 - priceBits)
	mostSoft  = 1<<(softBits-1) - 1
	mostHard  = 1<<(hardBits-5) - 1
	// forbidden marks hours that a gene's domain does not allow.
	forbidden price = (mostHard + 1) << softBits
)

func priceOf(c eval.Cost) price { return price(c.Hard<<softBits + c.Soft) }

// split also serves the difference of two prices.
func (p price) split() (hard, soft int64) {
	soft = int64(p) << (64 - softBits) >> (64 - softBits)
	return (int64(p) - soft) >> softBits, soft
}

func (p price) isHard() bool { return p > mostSoft }

// fits reports whether a cost is in the range of a price.
func fits(c eval.Cost) bool {
	return max(c.Hard, -c.Hard) <= 1<<30 && max(c.Soft, -c.Soft) <= mostSoft
}

// A change is what a move does to the cost. Pressed is its hard part, with each violation times its weight.
type change struct {
	hard, soft, pressed int64
	// toll is no part of the cost.
	toll float64
}

func (c *change) add(difference price, weight int32) {
	hard, soft := difference.split()
	c.hard += hard
	c.soft += soft
	c.pressed += hard * int64(weight)
}
