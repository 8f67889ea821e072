package sheet

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"go.starlark.net/starlark"
)

type column struct {
	name  string
	index int
	rows  []row
}

// notations match numbers by their decimal mark. The other mark, or a space, may group thousands.
var notations = map[string]*regexp.Regexp{
	".": regexp.MustCompile(`^[-+−]?((\d+|[1-9]\d{0,2}([,' \x{a0}\x{202f}]\d{3})+)(\.\d*)?|\.\d+)([eE][-+]?\d+)?$`),
	",": regexp.MustCompile(`^[-+−]?((\d+|[1-9]\d{0,2}([.' \x{a0}\x{202f}]\d{3})+)(,\d*)?|,\d+)([eE][-+]?\d+)?$`),
}

// code matches digits that are a name rather than a number.
var code = regexp.MustCompile(`^0\d`)

func (c column) values(o Options) ([]starlark.Value, error) {
	demanded := slices.Contains(o.Numbers, c.name)
	holdsCode := func(r row) bool { return code.MatchString(r.cells[c.index]) }
	if !demanded && (!o.FindNumbers || slices.ContainsFunc(c.rows, holdsCode)) {
		return c.texts(), nil
	}
	values, err := c.numbers(cmp.Or(o.Decimal, "."))
	if o.Decimal == "" {
		withComma, commaErr := c.numbers(",")
		if err != nil && commaErr == nil {
			return withComma, nil
		}
		if err == nil && commaErr == nil {
			return values, c.ambiguity(values, withComma, o.Separator)
		}
	}
	if err != nil && !demanded {
		return c.texts(), nil
	}
	return values, err
}

// ambiguity returns an error if the two readings differ. Where commas separate, a point is decimal.
func (c column) ambiguity(withPoint, withComma []starlark.Value, separator rune) error {
	for i, r := range c.rows {
		cell := r.cells[c.index]
		differ := withPoint[i].String() != withComma[i].String()
		if differ && (separator == ';' || strings.Contains(cell, ",")) {
			return fmt.Errorf(`line %d: %q in the column %q may be %s or %s; say which with decimal = "." or ","`,
				r.line, cell, c.name, withPoint[i], withComma[i])
		}
	}
	return nil
}

func (c column) texts() []starlark.Value {
	values := make([]starlark.Value, len(c.rows))
	for i, r := range c.rows {
		values[i] = starlark.String(r.cells[c.index])
	}
	return values
}

func (c column) numbers(decimal string) ([]starlark.Value, error) {
	notation := notations[decimal]
	values := make([]starlark.Value, len(c.rows))
	plain := strings.NewReplacer(decimal, ".", ".", "", ",", "", "'", "", " ", "", "\u00a0", "", "\u202f", "", "−", "-")
	for i, r := range c.rows {
		cell := r.cells[c.index]
		digits := plain.Replace(cell)
		x, err := strconv.ParseFloat(digits, 64)
		n, wholeErr := strconv.ParseInt(digits, 10, 64)
		switch {
		case cell == "":
			values[i] = starlark.None
		case err != nil || !notation.MatchString(cell) || wholeErr != nil && !strings.ContainsAny(digits, ".eE"):
			return nil, fmt.Errorf("line %d: got %.40q in the column %q, want a number", r.line, cell, c.name)
		case wholeErr == nil:
			values[i] = starlark.MakeInt64(n)
		default:
			values[i] = starlark.Float(x)
		}
	}
	return values, nil
}
