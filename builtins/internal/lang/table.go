package lang

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/core/suggest"
	"pstt-script/core/table"
)

var (
	// TableClass wraps a table.
	TableClass bind.Class[*table.Table]
	cellClass  bind.Class[table.Cell]
)

// TableModule declares the section "Tables" of the reference.
var TableModule = &bind.Module{
	Title: "Tables",
	Doc:   "`print` shows a table in the format that `--format` names.",
	Funcs: []*bind.Func{
		{
			Name:   "table",
			Params: `rows, columns = None, title = "", notes = [], digits = None`,
			Doc: "Makes a table. Each row is a dict, or a list in the order of `columns`. " +
				"Floats show `digits` digits after the point, or as many as suit their column. " +
				"Rows hold values alone, so to cut another table down with its bold, marks and notes, use its `select`.",
			Example: `t = table([{"school": "t1", "soft": 3}, {"school": "t2", "soft": 60}], title = "Costs")
t.column("soft")  # => [3, 60]`,
			Do: makeTable,
		},
		{
			Name:   "cell",
			Params: `value, digits = None, best = False, mark = ""`,
			Doc: "Dresses a value for a table: `best` sets it in bold, and `mark` follows it, as a star does a " +
				"significant one.",
			Example: `table([["ga", cell(0.0312, digits = 3, mark = "*")]], columns = ["algorithm", "p"])`,
			Do: func(c bind.Call) (starlark.Value, error) {
				cell := cellOf(c.Value("value"), digitsArg(c))
				cell.Best = c.Bool("best")
				cell.Mark = c.String("mark")
				return cellClass.New(cell), nil
			},
		},
	},
	Classes: []bind.Documented{&TableClass},
}

func init() {
	cellClass.Define(bind.Spec[table.Cell]{Name: "cell", String: table.Cell.String})
	TableClass.Define(bind.Spec[*table.Table]{
		Name: "table",
		Doc:  "Rows under named columns. It is a sequence of its rows, each a dict.",
		String: func(t *table.Table) string {
			return strings.TrimSuffix(renderTable(t, table.Terminal), "\n")
		},
		Items: func(t *table.Table) bind.Sequence {
			return bind.Sequence{
				Len: len(t.Rows),
				At:  func(i int) starlark.Value { return rowOf(t, i) },
			}
		},
		Attrs: []bind.Attr[*table.Table]{
			{
				Name: "columns",
				Doc:  "The names of the columns.",
				Get: func(t *table.Table) starlark.Value {
					return bind.ListOf(t.Columns, bind.Text)
				},
			},
			{
				Name: "title",
				Doc:  "The title.",
				Get: func(t *table.Table) starlark.Value {
					return starlark.String(t.Title)
				},
			},
			{
				Name: "notes",
				Doc:  "The notes under it, without the lines that explain bold and marks.",
				Get: func(t *table.Table) starlark.Value {
					return bind.ListOf(t.Notes, bind.Text)
				},
			},
		},
		Methods: []bind.Method[*table.Table]{
			{
				Name:    "column",
				Params:  "name",
				Doc:     "Returns the values of one column.",
				Example: `table([[1, 2], [3, 4]], columns = ["a", "b"]).column("b")  # => [2, 4]`,
				Do: func(t *table.Table, c bind.Call) (starlark.Value, error) {
					i := columnIndex(t, c.String("name"))
					return bind.ListOf(t.Rows, func(row []table.Cell) starlark.Value {
						return valueAt(row, i)
					}), nil
				},
			},
			{
				Name:   "select",
				Params: "columns",
				Doc: "Returns the table with only some columns, in their order, and with its title, bold, marks and notes. A " +
					"dict of old names to new also renames them.",
				Example: `results.summary().select({"school": "School", "mean": "Mean"}).columns  # => ["School", "Mean"]`,
				Do:      selectColumns,
			},
			{
				Name:    "with_title",
				Params:  "title",
				Doc:     "Returns the table with another title.",
				Example: `table([{"a": 1}]).with_title("Table 1").title  # => "Table 1"`,
				Do: func(t *table.Table, c bind.Call) (starlark.Value, error) {
					titled := *t
					titled.Title = c.String("title")
					return TableClass.New(&titled), nil
				},
			},
			{
				Name:   "with_notes",
				Params: "notes, legend = True",
				Doc: "Returns the table with other notes under it. `legend = False` also drops the lines that explain bold " +
					"and marks.",
				Example: "t = results.matrix()\n" +
					"t.with_notes(t.notes + [\"Five runs each.\"])\n" +
					"t.with_notes([], legend = False).notes  # => []",
				Do: withNotes,
			},
			{
				Name:    "text",
				Params:  "format",
				Doc:     `Returns the table as "table", "markdown", "csv", "json" or "latex".`,
				Example: `table([{"a": 1, "b": "x"}]).text("csv")  # => "a,b\n1,x\n"`,
				Do: func(t *table.Table, c bind.Call) (starlark.Value, error) {
					format := bind.Checked(table.ParseFormat(c.String("format")))
					warnOfTable(env.Of(c), "", t, format)
					return starlark.String(renderTable(t, format)), nil
				},
			},
			{
				Name:   "save",
				Params: "path, label = None",
				Doc: "Writes the table in the format of the extension: `.txt`, `.md`, `.csv`, `.json` or `.tex`. " +
					"In LaTeX a table with a title gets the `label`, which is `tab:costs` for `costs.tex` unless it is given.",
				Example: `table([{"a": 1}]).save("table.tex")`,
				Do:      saveTable,
			},
		},
	})
}

func saveTable(t *table.Table, c bind.Call) (starlark.Value, error) {
	path := c.String("path")
	labelled := *t
	if c.Has("label") && t.Title == "" {
		bind.Fail("label: the table has no title, and so no number to refer to; use with_title")
	}
	labelled.Label = c.StringOr("label", "tab:"+strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
	host := env.Outside(c)
	format := bind.Checked(table.FormatOf(path))
	warnOfTable(host, path+": ", t, format)
	return starlark.None, host.WriteFile(path, []byte(renderTable(&labelled, format)))
}

func columnIndex(t *table.Table, name string) int {
	i := slices.Index(t.Columns, name)
	if i < 0 {
		bind.Fail("no column %q%s", name, suggest.Hint(name, t.Columns))
	}
	return i
}

// selectColumns shows each column that is asked for, also one that people did not see before.
func selectColumns(t *table.Table, c bind.Call) (starlark.Value, error) {
	var chosen []bind.Entry
	if _, renames := c.Value("columns").(*starlark.Dict); renames {
		chosen = c.Dict("columns")
	} else {
		chosen = bind.Map(c.Strings("columns"), func(name string) bind.Entry {
			return bind.Entry{Key: name, Value: starlark.String(name)}
		})
	}
	selected := *t
	selected.Columns = nil
	selected.Rows = make([][]table.Cell, len(t.Rows))
	selected.Headings = map[string]string{}
	for _, entry := range chosen {
		from := columnIndex(t, entry.Key)
		name := bind.ToString("the new name of "+entry.Key, entry.Value)
		if slices.Contains(selected.Columns, name) {
			bind.Fail("two columns have the same name")
		}
		selected.Columns = append(selected.Columns, name)
		if name == entry.Key {
			selected.Headings[name] = cmp.Or(t.Headings[name], name)
		}
		for i, row := range t.Rows {
			var cell table.Cell
			if from < len(row) {
				cell = row[from]
			}
			selected.Rows[i] = append(selected.Rows[i], cell)
		}
	}
	return TableClass.New(&selected), nil
}

// warnOfTable passes on what a format cannot show of a table. Each warning begins with the prefix.
func warnOfTable(host *env.Host, prefix string, t *table.Table, format table.Format) {
	for _, warning := range t.Warnings(format) {
		host.Warn(prefix + warning)
	}
}

func renderTable(t *table.Table, format table.Format) string {
	var text strings.Builder
	bind.Must(t.Write(&text, format))
	return text.String()
}

func digitsArg(c bind.Call) int {
	if !c.Has("digits") {
		return -1
	}
	return c.Int("digits", 0, 30)
}

func makeTable(c bind.Call) (starlark.Value, error) {
	t := &table.Table{Title: c.String("title"), Columns: c.Strings("columns"), Notes: c.Strings("notes")}
	digits := digitsArg(c)
	for i, row := range c.List("rows") {
		if _, isDict := row.(*starlark.Dict); !isDict {
			cells := bind.Map(bind.ToList("a row", row), func(v starlark.Value) table.Cell {
				return cellOf(v, digits)
			})
			if len(cells) != len(t.Columns) {
				bind.Fail("row %d has %d values, but there are %d columns", i+1, len(cells), len(t.Columns))
			}
			t.Rows = append(t.Rows, cells)
			continue
		}
		cells := make([]table.Cell, len(t.Columns))
		for _, entry := range bind.ToEntries("a row", row) {
			if column := slices.Index(t.Columns, entry.Key); column >= 0 {
				cells[column] = cellOf(entry.Value, digits)
			} else if !c.Has("columns") {
				t.Columns = append(t.Columns, entry.Key)
				cells = append(cells, cellOf(entry.Value, digits))
			}
		}
		t.Rows = append(t.Rows, cells)
	}
	if len(slices.Compact(slices.Sorted(slices.Values(t.Columns)))) < len(t.Columns) {
		bind.Fail("two columns have the same name")
	}
	return TableClass.New(t), nil
}

func cellOf(v starlark.Value, digits int) table.Cell {
	switch v := v.(type) {
	case starlark.NoneType:
		return table.Cell{}
	case starlark.String:
		return table.Text(string(v))
	case starlark.Float:
		return table.Float(float64(v), digits)
	case starlark.Int:
		if n, ok := v.Int64(); ok {
			return table.Int(n)
		}
	}
	if cell, ok := cellClass.Is(v); ok {
		return cell
	}
	return table.Text(bind.Brief(v))
}

func valueAt(row []table.Cell, column int) starlark.Value {
	if column >= len(row) {
		return starlark.None
	}
	switch cell := row[column]; cell.Kind() {
	case table.KindText:
		return starlark.String(cell.String())
	case table.KindInt:
		return starlark.MakeInt64(cell.Int())
	case table.KindFloat:
		return starlark.Float(cell.Float())
	default:
		return starlark.None
	}
}

func rowOf(t *table.Table, i int) starlark.Value {
	entries := make([]bind.Entry, len(t.Columns))
	for column, name := range t.Columns {
		entries[column] = bind.Entry{Key: name, Value: valueAt(t.Rows[i], column)}
	}
	return bind.DictOf(entries...)
}

func withNotes(t *table.Table, c bind.Call) (starlark.Value, error) {
	noted := *t
	noted.Notes = c.Strings("notes")
	if !c.Bool("legend") {
		noted.BestNote, noted.MarkNotes = "", nil
	}
	return TableClass.New(&noted), nil
}
