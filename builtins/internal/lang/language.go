package lang

import (
	"math"
	"strconv"
	"strings"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/builtins/internal/guard"
)

// LanguageModule declares the section "Additions to Starlark" of the reference.
var LanguageModule = &bind.Module{
	Title: "Additions to Starlark",
	Doc:   "Besides Starlark's own builtins, scripts have `while`, `set`, recursion and these.",
	Funcs: []*bind.Func{
		{
			Name:    "print",
			Params:  "*values, **options",
			Doc:     "Prints values with `sep` between them, by default a space. A table prints in the format of `--format`.",
			Example: `print("soft", 3, sep = ": ")`,
			Do:      printValues,
		},
		{
			Name:    "sum",
			Params:  "items, start = 0",
			Doc:     "Adds up the items. `True` counts as 1 and `False` as 0.",
			Example: "sum([1, 2, 3.5])  # => 6.5\nsum([True, False, True])  # => 2",
			Do:      sumItems,
		},
		{
			Name:    "round",
			Params:  "number, digits = None",
			Doc:     "Rounds to a whole number, or to a float with so many digits; halves go to the even side.",
			Example: "round(2.5)  # => 2\nround(3.14159, 2)  # => 3.14",
			Do:      roundNumber,
		},
		formatFunc,
		structFunc,
	},
}

func printValues(c bind.Call) (starlark.Value, error) {
	host := env.Of(c)
	separator := " "
	for _, option := range c.KeywordEntries() {
		separator = bind.ToString(bind.Named("argument", option.Key, []string{"sep"}, strings.Clone), option.Value)
	}
	var words []string
	flush := func() {
		host.Print(strings.Join(words, separator)+"\n", false)
		words = nil
	}
	for _, v := range c.Rest() {
		t, isTable := TableClass.Is(v)
		if !isTable {
			words = append(words, printed(v))
			continue
		}
		if words != nil {
			flush()
		}
		warnOfTable(host, "", t, host.Format())
		host.Print(renderTable(t, host.Format()), true)
	}
	if words != nil || len(c.Rest()) == 0 {
		flush()
	}
	return starlark.None, nil
}

// printed is a value as str gives it.
func printed(v starlark.Value) string {
	if s, ok := v.(starlark.String); ok {
		return string(s)
	}
	bind.Must(guard.CheckText(v))
	return v.String()
}

func sumItems(c bind.Call) (starlark.Value, error) {
	total := c.Value("start")
	for _, item := range c.List("items") {
		switch item {
		case starlark.True:
			item = starlark.MakeInt(1)
		case starlark.False:
			item = starlark.MakeInt(0)
		}
		total = bind.Checked(starlark.Binary(syntax.PLUS, total, item))
	}
	return total, nil
}

func roundNumber(c bind.Call) (starlark.Value, error) {
	x := c.Float("number", -math.MaxFloat64, math.MaxFloat64)
	if !c.Has("digits") {
		return starlark.NumberToInt(starlark.Float(math.RoundToEven(x)))
	}
	rounded, err := strconv.ParseFloat(strconv.FormatFloat(x, 'f', c.Int("digits", 0, 30), 64), 64)
	return starlark.Float(rounded), err
}
