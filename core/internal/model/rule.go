package model

// Unlimited is the maximum of a Range that has none.
const Unlimited = 1 << 30

// A Type is a constraint type as searches see it: the unit that has a weight, a count and a climber.
type Type struct {
	// Name is unique in the school, such as "S_MINGAP" or "LimitIdleTimes/instructor".
	Name string
	Kind Kind
	Hard bool
	// Family is the family of levels that VDHC narrows along for this type.
	Family int
	// Weight multiplies the type's count in the penalty.
	Weight float64
	// Optional types have no climber in a school that has no rule of theirs.
	Optional bool
}

// A Kind says how rules are counted. Package constraint defines them, each with the fields of Rule that it reads.
type Kind string

// A Rule is one point at which a constraint applies. Its count is Weight × Curve(deviations).
// Rules of one constraint share their slices, which nobody may change.
type Rule struct {
	// Type indexes School.Types.
	Type int
	// Label is the name under which the count is reported: the type's name or an XHSTT constraint's Id.
	Label  string
	Weight int
	Curve  Curve

	// Resource is the resource that the rule is about, or None.
	Resource int
	Events   []int
	// Subject names what Events have in common: an event group's Id or an offering division.
	Subject string
	Parts   [][]int
	Ranks   []int
	Role    string
	// Resources and Slots are sorted sets.
	Resources []int
	Slots     []int
	Groups    []Group
	Limits    Range
	Lengths   Range
	Length    int
	Shape     *Shape
}

// A Group is a sorted set of slots.
type Group struct {
	Name   string
	Slots  []int
	Limits Range
}

// A DayMeasure counts something in one resource's day, which has a bit set for each busy hour.
// Implementations are comparable, so that equal measures share a table.
type DayMeasure interface {
	Measure(busy uint64, hours int) int
}

// A Range holds the numbers from Min to Max.
type Range struct{ Min, Max int }

// Outside is how far n lies outside the range.
func (r Range) Outside(n int) int { return max(0, r.Min-n) + max(0, n-r.Max) }

// A Curve turns the deviations of one rule into a number.
type Curve uint8

// The cost functions of XHSTT, current and old.
const (
	Linear     Curve = iota // the total
	Quadratic               // the total, squared
	Step                    // 1 if the total is positive
	SumSquares              // each deviation squared
	SumSteps                // the number of positive deviations
)

// Each is the part of the curve that applies to every deviation before they are added.
func (c Curve) Each(deviation int) int {
	switch c {
	case SumSquares:
		return deviation * deviation
	case SumSteps:
		return min(deviation, 1)
	default:
		return deviation
	}
}

// Total is the part of the curve that applies to the sum.
func (c Curve) Total(sum int) int {
	switch c {
	case Quadratic:
		return sum * sum
	case Step:
		return min(sum, 1)
	default:
		return sum
	}
}

// Price is the count of a rule that has a single deviation.
func (r *Rule) Price(deviation int) int {
	return r.Weight * r.Curve.Total(r.Curve.Each(deviation))
}
