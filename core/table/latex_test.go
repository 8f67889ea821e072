package table

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
)

func tableOfName(name string) *Table {
	return &Table{Columns: []string{"school"}, Rows: [][]Cell{{Text(name)}}}
}

func TestLaTeXPrintsTheLettersOfEuropeanNames(t *testing.T) {
	for name, want := range map[string]string{
		"Częstochowa Wąs":  `\k{e}`,
		"Timișoara Țară":   `\textcommabelow{s}`,
		"Đakovo":           `\DJ`,
		"Þórshöfn":         `\TH`,
		"Klaipėdos Ąžuolų": `\k{A}`,
		"Nguyễn Việt":      `\d{\^{e}}`,
		"Γυμνάσιο Αθηνών":  `\acute{\alpha}`,
		"Wa\u0328s":        `\k{a}`,
	} {
		got := written(t, tableOfName(name), LaTeX)
		warnings := tableOfName(name).Warnings(LaTeX)
		if !strings.Contains(got, want) || strings.Contains(got, "[U+") || warnings != nil {
			t.Errorf("%s: got %s with the warnings %q, want %s and no code", name, got, warnings, want)
		}
	}
}

func TestALetterThatLaTeXCannotPrintGetsAWarning(t *testing.T) {
	const name = "Школа"
	for place, table := range map[string]*Table{
		"cell":    tableOfName(name + name),
		"heading": {Columns: []string{"a"}, Headings: map[string]string{"a": name}},
		"title":   {Columns: []string{"a"}, Title: name},
		"note":    {Columns: []string{"a"}, Notes: []string{name}},
		"mark":    {Columns: []string{"a"}, Rows: [][]Cell{{marked(Int(1), false, name)}}},
	} {
		got := table.Warnings(LaTeX)
		if len(got) != 1 || !strings.Contains(got[0], `"Школа"`) || table.Warnings(Markdown) != nil {
			t.Errorf("%s: got %q, want one warning, for LaTeX only", place, got)
		}
	}
}

// BenchmarkLongTables writes ten times the rows beside a baseline, in each format.
func BenchmarkLongTables(b *testing.B) {
	for _, name := range formatNames {
		for _, rows := range []int{1000, 10_000} {
			row := []Cell{Text("ma-vdhc"), Float(1.0/7, -1)}
			table := &Table{Columns: []string{"algorithm", "mean cost"}, Rows: slices.Repeat([][]Cell{row}, rows)}
			b.Run(fmt.Sprint(name, "/", rows), func(b *testing.B) {
				for b.Loop() {
					if err := table.Write(io.Discard, Format(name)); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
