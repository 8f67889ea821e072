package table

import (
	"encoding/csv"
	"errors"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"pstt-script/testdata/needs"
)

func marked(c Cell, best bool, mark string) Cell {
	c.Best, c.Mark = best, mark
	return c
}

func sample() *Table {
	return &Table{
		Title:   "Costs & <more>",
		Columns: []string{"comp01.tim", "runs", "mean", "p"},
		Rows: [][]Cell{
			{Text("VD_MT|x"), Int(30), marked(Float(9.5, -1), true, "*"), Float(1.25e-9, -1)},
			{Text("学校"), Int(-4), Float(120.25, -1), Float(0.04321987, -1)},
			{Text("=1+1")},
		},
		Notes: []string{"* p < 0.05", "1. first"},
	}
}

func written(t *testing.T, table *Table, f Format) string {
	t.Helper()
	var out strings.Builder
	if err := table.Write(&out, f); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestEveryFormatWritesTheSample(t *testing.T) {
	for _, name := range append([]string{"html"}, formatNames...) {
		got := sample().HTML()
		if name != "html" {
			got = written(t, sample(), Format(name))
		}
		want, err := os.ReadFile(filepath.Join("testdata", "sample."+name))
		if err != nil || got != string(want) {
			t.Errorf("%s: got\n%s\nwant\n%s%v", name, got, want, err)
		}
	}
}

func TestColumnsChooseTheirDigits(t *testing.T) {
	for want, values := range map[string][]float64{
		"3 40":                 {3, 40},
		"0.3 1.0":              {0.1 + 0.2, 1},
		"33.33 1234.57":        {100.0 / 3, 1234.5678},
		"0.0012 0.5000":        {0.00123, 0.5},
		"3.0e-12 0.05 1.0e+20": {3e-12, 0.05, 1e20},
		"NaN Inf -Inf 1.5 0.0": {math.NaN(), math.Inf(1), math.Inf(-1), 1.5, math.Copysign(0, -1)},
	} {
		table := Table{Columns: []string{"x"}}
		for _, x := range values {
			table.Rows = append(table.Rows, []Cell{Float(x, -1)})
		}
		if got := strings.Join(table.columns()[0].plainTexts(), " "); got != want {
			t.Errorf("%v: got %s, want %s", values, got, want)
		}
	}
}

func TestCellsKeepTheirValues(t *testing.T) {
	if c := Float(-0.004, 2); c.Kind() != KindFloat || c.Float() != -0.004 || c.String() != "0.00" {
		t.Errorf("got %#v, shown as %s", c, c)
	}
	if c := Int(math.MaxInt64); c.Kind() != KindInt || c.Int() != math.MaxInt64 || c.json() != "9223372036854775807" {
		t.Errorf("got %#v, in JSON %s", c, c.json())
	}
	if got := Float(math.NaN(), 1).json() + Float(math.Inf(-1), 1).json(); got != "nullnull" {
		t.Errorf("got %s, want null twice", got)
	}
}

func TestExactFloatsReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x := rapid.Float64().Draw(t, "x")
		if got, err := strconv.ParseFloat(Float(x, 1).exact(), 64); err != nil || got != x {
			t.Fatalf("got %v, %v, want %v", got, err, x)
		}
	})
}

func TestCSVDefusesFormulasAndLosesNoRow(t *testing.T) {
	table := &Table{Columns: []string{"@a"}, Rows: [][]Cell{
		{Text("\t =A1")}, {Text("+1")}, {Text("-x")}, {}, {Float(-1.5, 0)}, {Text("a,\"b\"\nc")},
	}}
	records, err := csv.NewReader(strings.NewReader(written(t, table, CSV))).ReadAll()
	want := []string{"'@a", "'\t =A1", "'+1", "'-x", "", "-1.5", "a,\"b\"\nc"}
	if got := slices.Concat(records...); err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v, want %q", got, err, want)
	}
}

func TestControlCharactersNeverReachAReader(t *testing.T) {
	const text = "a\x1b[31m\r\u202e\u009b\xff"
	table := &Table{
		Title:   text,
		Label:   text,
		Columns: []string{text},
		Rows:    [][]Cell{{marked(Text(text), true, text)}},
		Notes:   []string{text},
	}
	for _, f := range []Format{Terminal, Markdown, LaTeX} {
		got := written(t, table, f)
		if strings.ContainsAny(got, "\x1b\r\u202e\u009b") || !strings.Contains(got, "x1b") {
			t.Errorf("%s: got %q", f, got)
		}
	}
}

func TestTablesWithoutRowsOrColumnsAreWritten(t *testing.T) {
	for _, name := range formatNames {
		if got := written(t, &Table{}, Format(name)); got != "" {
			t.Errorf("%s: got %q, want nothing", name, got)
		}
		got := written(t, &Table{Columns: []string{"cost"}}, Format(name))
		if strings.Contains(got, "cost") == (Format(name) == JSON) {
			t.Errorf("%s: got %q for a header alone", name, got)
		}
	}
}

func TestMistakesAreNamed(t *testing.T) {
	_, misspelt := ParseFormat("latx")
	_, extension := FormatOf("a.doc")
	for want, err := range map[string]error{
		`did you mean "latex"`:        misspelt,
		`a.doc: got extension ".doc"`: extension,
		`unknown table format "xml"`:  sample().Write(io.Discard, "xml"),
		"row 1: got 1 cells":          (&Table{Rows: [][]Cell{{Int(1)}}}).Write(io.Discard, CSV),
		`two columns named "a"`:       (&Table{Columns: []string{"a", "a"}}).Write(io.Discard, JSON),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	if f, err := FormatOf("out/Costs.TEX"); f != LaTeX || err != nil {
		t.Errorf("got %q, %v, want latex", f, err)
	}
}

func TestWriteErrorsAreReturned(t *testing.T) {
	reader, writer := io.Pipe()
	_ = reader.Close()
	for _, name := range formatNames {
		if err := sample().Write(writer, Format(name)); !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("%s: got %v, want a closed pipe", name, err)
		}
	}
}

func TestLaTeXCompilesWithAnyName(t *testing.T) {
	pdflatex := needs.Program(t, "pdflatex")
	var every []rune
	for r := range rune(0x400) {
		every = append(every, r)
	}
	for r := rune(0x1e00); r < 0x1f00; r++ {
		every = append(every, r)
	}
	for _, spellings := range []map[rune]string{latexSigns, latexMaths, latexT1} {
		for r := range spellings {
			every = append(every, r)
		}
	}
	names := []string{
		"VD_GRADE_MT", "50% & more", "[x]", "*", " [y]", `<>|~^\{}`, "çğıİöşü ÇĞÖŞÜ í", "σ β ρ", "学 ą", `a--b "c" #$`,
		"ș Đ ễ Ệ ά ΐ „x“",
	}
	awkward := &Table{
		Title:   strings.Join(names, " "),
		Columns: []string{"[name]", "σ"},
		Notes:   names,
		Label:   strings.Join(names, ""),
	}
	for i, name := range names {
		x := []float64{-1.5, 2e-9, math.Inf(1), math.NaN(), 12}[i%5]
		awkward.Rows = append(awkward.Rows, []Cell{Text(name), marked(Float(x, -1), i < 5, "**†"[:i%3])})
	}
	alphabet := &Table{Columns: []string{"*"}}
	for chunk := range slices.Chunk(every, 16) {
		alphabet.Rows = append(alphabet.Rows, []Cell{marked(Text(string(chunk)), true, "†")})
	}
	folder := t.TempDir()
	source := `\documentclass{article}\usepackage{booktabs,graphicx}\begin{document}\listoftables` + "\n" +
		written(t, awkward, LaTeX) + written(t, sample(), LaTeX) + `\clearpage` +
		written(t, alphabet, LaTeX) + `\end{document}`
	if err := os.WriteFile(filepath.Join(folder, "tables.tex"), []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	// The second pass reads the captions back into the list of tables.
	for range 2 {
		command := exec.Command(pdflatex,
			"-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", "tables.tex")
		command.Dir = folder
		if log, err := command.CombinedOutput(); err != nil {
			t.Fatalf("%v\n%s", err, log)
		}
	}
}

func TestLaTeXFitsThePageAndShrinksOnlyWhatIsTooWide(t *testing.T) {
	pdflatex := needs.Program(t, "pdflatex")
	large := &Table{
		Title:   "Large",
		Label:   "tab:my costs",
		Columns: slices.Repeat([]string{"evaluations to feasible"}, 12),
		Notes:   []string{"A note."},
	}
	for range 3 * rowsOnPage {
		large.Rows = append(large.Rows, slices.Repeat([]Cell{PValue(0)}, 12))
	}
	long := &Table{Title: "Long", Columns: []string{"a"}, Rows: slices.Repeat([][]Cell{{Int(1)}}, 60*rowsOnPage)}
	small := written(t, &Table{Columns: []string{"a"}}, LaTeX)
	folder := t.TempDir()
	source := `\documentclass{article}\usepackage{booktabs,graphicx}\begin{document}` +
		written(t, large, LaTeX) + written(t, long, LaTeX) +
		`\sbox0{` + small + `}\ifdim\wd0>30pt\errmessage{A small table grew}\fi\end{document}`
	if err := os.WriteFile(filepath.Join(folder, "tables.tex"), []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	command := exec.Command(pdflatex, "-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", "tables.tex")
	command.Dir = folder
	log, err := command.CombinedOutput()
	if err != nil || strings.Contains(string(log), "Overfull") || strings.Contains(string(log), "too large") {
		t.Fatalf("%v\n%s", err, log)
	}
	aux, _ := os.ReadFile(filepath.Join(folder, "tables.aux"))
	if !strings.Contains(string(aux), `\newlabel{tab:my-costs}{{1}`) {
		t.Errorf("got %s, want the label of table 1", aux)
	}
	if got := strings.Count(written(t, long, LaTeX), "\n1 \\\\"); got != len(long.Rows) {
		t.Errorf("got %d rows, want %d", got, len(long.Rows))
	}
}

func TestPeopleGetHeadingsAndTheMeaningOfTheSignsThatTheySee(t *testing.T) {
	table := &Table{
		Columns:  []string{"raw_p", "runs"},
		Rows:     [][]Cell{{marked(PValue(3e-9), true, "†"), marked(Int(8), false, "*")}},
		Headings: map[string]string{"raw_p": "raw p", "runs": ""},
		BestNote: "the lowest", MarkNotes: map[string]string{"†": "is seen", "*": "is hidden"},
	}
	for _, got := range []string{
		written(t, table, Terminal), written(t, table, Markdown), written(t, table, LaTeX), table.HTML(),
	} {
		for text, want := range map[string]bool{
			"raw p": true, "0.0001": true, "marks the lowest.": true, "is seen.": true,
			"runs": false, "is hidden": false,
		} {
			if strings.Contains(got, text) != want {
				t.Errorf("got %s, want %q in it to be %v", got, text, want)
			}
		}
	}
	if got, want := written(t, table, CSV), "raw_p,runs\n3e-09,8\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

// BenchmarkCSV writes 100,000 rows, beside encoding/csv on the same rows already made text.
func BenchmarkCSV(b *testing.B) {
	table := &Table{Columns: []string{"algorithm", "run", "seed", "penalty", "seconds"}}
	var records [][]string
	for i := range int64(100_000) {
		row := []Cell{Text("ma-vdhc"), Int(i), Int(i * 7919), Float(float64(i)/7, -1), Float(float64(i)/1000, 2)}
		table.Rows = append(table.Rows, row)
		var record []string
		for _, cell := range row {
			record = append(record, cell.exact())
		}
		records = append(records, record)
	}
	for name, write := range map[string]func() error{
		"table":    func() error { return table.Write(io.Discard, CSV) },
		"baseline": func() error { return csv.NewWriter(io.Discard).WriteAll(records) },
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if err := write(); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
