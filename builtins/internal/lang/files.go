package lang

import (
	"math"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/builtins/internal/sheet"
	"pstt-script/core/textfile"
)

// FilesModule declares the section "Files" of the reference.
var FilesModule = &bind.Module{
	Title: "Files",
	Doc: "Paths start at the current folder. Text is UTF-8, UTF-16 or UTF-32, with any line ends. " +
		"A run cannot read or write files: read them at the top level, and hand the values to the algorithm.",
	Funcs: []*bind.Func{
		{
			Name:   "read_text",
			Params: "path",
			Doc:    "Returns the text of a file.",
			Example: `write_text("note.txt", "hello")
read_text("note.txt")  # => "hello"`,
			Do: func(c bind.Call) (starlark.Value, error) {
				return starlark.String(readText(c)), nil
			},
		},
		{
			Name:    "write_text",
			Params:  "path, text",
			Doc:     "Replaces the content of a file, whole or not at all.",
			Example: `write_text("types.txt", "\n".join(school.types))`,
			Do: func(c bind.Call) (starlark.Value, error) {
				return starlark.None, env.Outside(c).WriteFile(c.String("path"), []byte(c.String("text")))
			},
		},
		{
			Name:   "read_json",
			Params: "path",
			Doc:    "Returns the value of a JSON file, as dicts, lists, strings and numbers.",
			Example: `write_text("sweep.json", '{"sizes": [20, 50]}')
read_json("sweep.json")["sizes"]  # => [20, 50]`,
			Do: func(c bind.Call) (starlark.Value, error) {
				text := readText(c)
				bind.Must(checkJSON(c.String("path"), text))
				return FromJSON(text)
			},
		},
		{
			Name: "read_csv",
			Params: "path, numbers = True, separator = None, decimal = None, skip = 0, " +
				"columns = None, optional = None, tidy = False",
			Doc: "Returns a dict for each row of a CSV file, by the names in its header. A column that holds only numbers and " +
				"empty cells gives numbers and `None`; one with a leading zero, as in `007`, stays text, as does one with a " +
				"single cell that is no number. `numbers` may be `False`, or list the columns that must hold numbers: such a " +
				"cell is then an error that gives its line. The `separator` (comma, semicolon, tab or bar) and the `decimal` " +
				"mark are found out unless given. `skip` is the number of lines above the header.\n\n" +
				"`columns` lists the columns that the file must have, and `optional` those that it may have. " +
				"Their headings then match whatever their case and spaces, the dicts have your spelling, " +
				"and any other column or a title above the header is left out with a warning. " +
				"`tidy` makes cells that look the same equal: it composes accents, drops invisible marks, " +
				"and turns non-breaking and repeated spaces into one plain space.",
			Example: `write_text("sweep.csv", "preset;rate\nt1;0,5\n")
read_csv("sweep.csv")  # => [{"preset": "t1", "rate": 0.5}]`,
			Do: readCSV,
		},
	},
}

func readText(c bind.Call) []byte {
	path := c.String("path")
	return bind.Checked(textfile.Decode(path, bind.Checked(env.Outside(c).ReadFile(path))))
}

func readCSV(c bind.Call) (starlark.Value, error) {
	o := sheet.Options{Skip: c.Int("skip", 0, math.MaxInt), Tidy: c.Bool("tidy"), Warn: env.Outside(c).Warn}
	o.Columns = sheet.Wanted{Required: c.Strings("columns"), Optional: c.Strings("optional")}
	if _, isBool := c.Value("numbers").(starlark.Bool); isBool {
		o.FindNumbers = c.Bool("numbers")
	} else {
		o.Numbers = c.Strings("numbers")
	}
	if c.Has("separator") {
		separator := []rune(c.String("separator"))
		if len(separator) != 1 {
			bind.Mismatch("separator", c.Value("separator"), "one character")
		}
		o.Separator = separator[0]
	}
	if c.Has("decimal") {
		o.Decimal = bind.OneOf(c, "decimal", ".", ",")
	}
	rows, err := sheet.Read(c.String("path"), string(readText(c)), o)
	return starlark.NewList(rows), err
}
