package lang

import (
	"cmp"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
)

var formatFunc = &bind.Func{
	Name:   "format",
	Params: `value, spec = ""`,
	Doc: "Formats one value as Python does, since `%` and `str.format` take no precision or width here. `spec` is an " +
		"optional alignment (`<`, `>`, `^`), sign (`+`), `0`, width, `,` and `.precision`, then one of `f`, `e`, `g`, `%`, " +
		"`d` or `s`.",
	Example: `format(3.14159, ".2f")  # => "3.14"
format(1234567, ",")  # => "1,234,567"
format(0.25, ">6.0%")  # => "   25%"`,
	Do: formatValue,
}

var specPattern = regexp.MustCompile(`^(?P<align>[<>^]?)(?P<sign>\+?)(?P<zero>0?)(?P<width>\d{0,4})` +
	`(?P<comma>,?)(?:\.(?P<precision>\d{1,2}))?(?P<verb>[fegds%]?)$`)

func formatValue(c bind.Call) (starlark.Value, error) {
	spec := specPattern.FindStringSubmatch(c.String("spec"))
	if spec == nil {
		bind.Mismatch("spec", c.Value("spec"), `one like ".2f", ">8" or ",d"`)
	}
	part := func(name string) string { return spec[specPattern.SubexpIndex(name)] }
	align := part("align")
	precision := part("precision")
	verb := part("verb")
	width, _ := strconv.Atoi(part("width")) // none gives 0
	v := c.Value("value")
	text := printed(v)
	if _, isNumber := starlark.AsFloat(v); isNumber || verb != "" && verb != "s" {
		text = formatNumber(v, verb, precision)
		align = cmp.Or(align, ">")
		sign := part("sign")
		if digits, negative := strings.CutPrefix(text, "-"); negative {
			sign, text = "-", digits
		}
		if part("comma") != "" {
			text = groupThousands(text)
		}
		text = sign + strings.Repeat(part("zero"), max(0, width-len(sign)-len(text))) + text
	} else if most, err := strconv.Atoi(precision); err == nil {
		text = string([]rune(text)[:min(most, utf8.RuneCountInString(text))])
	}
	padding := max(0, width-utf8.RuneCountInString(text))
	left := 0
	switch align {
	case ">":
		left = padding
	case "^":
		left = padding / 2
	}
	return starlark.String(strings.Repeat(" ", left) + text + strings.Repeat(" ", padding-left)), nil
}

func formatNumber(v starlark.Value, verb, precision string) string {
	if _, whole := v.(starlark.Int); verb == "d" && !whole {
		bind.Mismatch("value", v, "an int")
	}
	if verb == "d" || verb == "s" || verb == "" && precision == "" {
		return v.String()
	}
	if x, isFloat := v.(starlark.Float); isFloat && (math.IsInf(float64(x), 0) || math.IsNaN(float64(x))) {
		return strings.TrimPrefix(v.String(), "+")
	}
	x := bind.ToFloat("value", v, -math.MaxFloat64, math.MaxFloat64)
	digits, _ := strconv.Atoi(cmp.Or(precision, "6"))
	if verb == "%" {
		return strconv.FormatFloat(100*x, 'f', digits, 64) + "%"
	}
	return strconv.FormatFloat(x, cmp.Or(verb, "g")[0], digits, 64)
}

func groupThousands(number string) string {
	wholeDigits := len(number) - len(strings.TrimLeft(number, "0123456789"))
	for end := wholeDigits - 3; end > 0; end -= 3 {
		number = number[:end] + "," + number[end:]
	}
	return number
}
