package table

import (
	"math"
	"strconv"
	"strings"
)

// The bounds on the digits after the point that a column chooses for itself.
const (
	fewestDigits = 2
	mostDigits   = 4
)

// A precision chooses the digits for those floats of a column that leave the choice open: four
// significant ones in the smallest value, within the bounds, less the zeros that all would end in.
type precision struct{ wanted, used int }

func (p *precision) include(c Cell) {
	if c.kind != KindFloat || c.digits >= 0 || c.float == 0 || !finite(c.float) || needsExponent(c.float) {
		return
	}
	wanted := mostDigits - 1 - int(math.Floor(math.Log10(math.Abs(c.float))))
	p.wanted = max(p.wanted, min(max(wanted, fewestDigits), mostDigits))
	_, decimals, _ := strings.Cut(fixed(c.float, mostDigits), ".")
	p.used = max(p.used, len(strings.TrimRight(decimals, "0")))
}

func (p *precision) digits() int { return min(p.wanted, p.used) }

func finite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

// needsExponent reports whether x is too small or too large to read in fixed notation.
func needsExponent(x float64) bool {
	return x != 0 && finite(x) && (math.Abs(x) < 1e-3 || math.Abs(x) >= 1e15)
}

// fixed rounds x to so many digits. A zero has no sign, and neither has a positive infinity.
func fixed(x float64, digits int) string {
	text := strconv.FormatFloat(x, 'f', digits, 64)
	if strings.Trim(text, "-0.") == "" {
		return strings.TrimPrefix(text, "-")
	}
	return strings.TrimPrefix(text, "+")
}

// shortest returns the shortest text that reads back as x, in the notation of JSON if x is finite.
func shortest(x float64) string {
	notation := byte('f')
	if size := math.Abs(x); size != 0 && (size < 1e-6 || size >= 1e21) {
		notation = 'e'
	}
	return strings.TrimPrefix(strconv.FormatFloat(x, notation, -1, 64), "+")
}
