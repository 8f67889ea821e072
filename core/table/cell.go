package table

import "strconv"

// A Kind is the type of a cell's value.
type Kind uint8

// The kinds of cell.
const (
	KindEmpty Kind = iota
	KindText
	KindInt
	KindFloat
)

// A Cell is one typed value of a table. The zero Cell is empty.
type Cell struct {
	// Best cells stand out, in bold where the format has it.
	Best bool
	// Mark follows the value, as "*" does a significant one.
	Mark string

	kind   Kind
	digits int8
	isP    bool
	// numerals is set on text that lines up as numbers do.
	numerals bool
	text     string
	integer  int64
	float    float64
}

// Text returns a cell of text, which stays text in every format.
func Text(s string) Cell { return Cell{kind: KindText, text: s} }

// Numerals returns a cell of KindText that is aligned as a number is, such as "0/34".
func Numerals(s string) Cell { return Cell{kind: KindText, text: s, numerals: true} }

// Int returns a cell that holds a whole number.
func Int(n int64) Cell { return Cell{kind: KindInt, integer: n} }

// Float returns a cell that shows x with so many digits after the point, at most 30.
// If digits is negative, they are chosen to suit the whole column.
func Float(x float64, digits int) Cell {
	return Cell{kind: KindFloat, float: x, digits: int8(min(max(digits, -1), 30))}
}

// PValue returns a cell of KindFloat that shows four digits, or "<0.0001" for less, so that no p reads as zero.
func PValue(p float64) Cell { return Cell{kind: KindFloat, float: p, digits: 4, isP: true} }

// Kind says which of String, Int and Float returns the cell's value.
func (c Cell) Kind() Kind { return c.kind }

// Int returns the value of a cell of KindInt, and 0 for any other.
func (c Cell) Int() int64 { return c.integer }

// Float returns the unrounded value of a cell of KindFloat, and 0 for any other.
func (c Cell) Float() float64 { return c.float }

// String returns the value as it would show alone in a column, unescaped and without its mark.
func (c Cell) String() string {
	var alone precision
	alone.include(c)
	return c.show(alone.digits())
}

// show is String for a column that has chosen its digits.
func (c Cell) show(columnDigits int) string {
	switch {
	case c.kind == KindInt:
		return strconv.FormatInt(c.integer, 10)
	case c.kind != KindFloat:
		return c.text
	case c.isP && c.float < 0.0001:
		return "<0.0001"
	case c.digits >= 0:
		return fixed(c.float, int(c.digits))
	case needsExponent(c.float):
		return strconv.FormatFloat(c.float, 'e', 1, 64)
	default:
		return fixed(c.float, columnDigits)
	}
}

// exact returns the value with nothing rounded away.
func (c Cell) exact() string {
	if c.kind == KindFloat {
		return shortest(c.float)
	}
	return c.show(0)
}

func (c Cell) isNumber() bool { return c.kind == KindInt || c.kind == KindFloat }
