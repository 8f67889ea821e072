package eval

import (
	"cmp"
	"fmt"
	"math"

	"pstt-script/core/internal/model"
)

// WeightScale is the denominator of weights and penalties, which are integers inside.
const WeightScale = 10_000

const maxWeight = 1e7

// A Cost is a hard and a soft sum.
type Cost struct{ Hard, Soft int64 }

// Plus returns c + d.
func (c Cost) Plus(d Cost) Cost { return Cost{c.Hard + d.Hard, c.Soft + d.Soft} }

// Minus returns c - d.
func (c Cost) Minus(d Cost) Cost { return Cost{c.Hard - d.Hard, c.Soft - d.Soft} }

// Times returns n × c.
func (c Cost) Times(n int) Cost { return Cost{c.Hard * int64(n), c.Soft * int64(n)} }

// Weighed multiplies each part by its rate and adds them.
func (c Cost) Weighed(rates Cost) float64 {
	// The outer conversions keep a CPU from fusing a product with the sum, which rounds differently.
	return float64(float64(c.Hard)*float64(rates.Hard)) + float64(float64(c.Soft)*float64(rates.Soft))
}

// Less compares hard first and then soft.
func (c Cost) Less(d Cost) bool { return c.Hard < d.Hard || c.Hard == d.Hard && c.Soft < d.Soft }

// Compare orders costs as Less does.
func (c Cost) Compare(d Cost) int {
	return cmp.Or(cmp.Compare(c.Hard, d.Hard), cmp.Compare(c.Soft, d.Soft))
}

// A smallCost halves the size of tables.
type smallCost struct{ hard, soft int32 }

func (c smallCost) wide() Cost { return Cost{int64(c.hard), int64(c.soft)} }

// small also reports whether the cost fits, with room for the difference of two such.
func (c Cost) small() (smallCost, bool) {
	const limit = math.MaxInt32 / 2
	return smallCost{int32(c.Hard), int32(c.Soft)}, c.Hard <= limit && c.Soft <= limit
}

// Penalty is what searches steer by, in units of 1/WeightScale.
func (p *Problem) Penalty(c Cost) int64 { return c.Hard*p.HardUnit + c.Soft*p.SoftUnit }

// setWeights factors the common part out of the weights of each kind, so that with the usual
// weights a Cost is the plain sums and nothing need be counted twice.
func (p *Problem) setWeights(types []model.Type) error {
	scaled := make([]int64, len(types))
	for i, t := range types {
		exact := t.Weight * WeightScale
		inRange := t.Weight >= 0 && t.Weight <= maxWeight
		if !inRange || math.Abs(exact-math.Round(exact)) > 1e-3 {
			return fmt.Errorf("weight of %s: got %v, want a multiple of %v from 0 to %.0f",
				t.Name, t.Weight, 1.0/WeightScale, maxWeight)
		}
		scaled[i] = int64(math.Round(exact))
		if t.Hard {
			p.HardUnit = gcd(p.HardUnit, scaled[i])
		} else {
			p.SoftUnit = gcd(p.SoftUnit, scaled[i])
		}
	}
	p.HardUnit = max(p.HardUnit, 1)
	p.SoftUnit = max(p.SoftUnit, 1)
	p.uniform = true
	p.weights = make([]Cost, len(types))
	for i, t := range types {
		if t.Hard {
			p.weights[i].Hard = scaled[i] / p.HardUnit
		} else {
			p.weights[i].Soft = scaled[i] / p.SoftUnit
		}
		p.uniform = p.uniform && p.weights[i].Hard+p.weights[i].Soft == 1
	}
	return nil
}

// Weight is what one violation of a type adds to a Cost.
func (p *Problem) Weight(typ int) Cost { return p.weights[typ] }

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
