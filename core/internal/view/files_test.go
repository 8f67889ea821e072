package view

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pstt-script/testdata/needs"
)

const (
	formula = `=HYPERLINK("x")`
	markup  = `</script><img src=x onerror="document.title='taken'">&amp;`
)

// awkward is the troubled view with names that a careless writer would not keep as text.
func awkward(t *testing.T) *View {
	v := troubled(t, Filter{})
	v.School, v.Days[1] = markup, "Τρίτη"
	v.Families[0].Grids[0].Name = formula
	v.Families[0].Grids[0].Cells[0][0].Lessons[0] = Lesson{Title: formula}
	v.Families[1].Grids[0].Name = "IŞIK Öğretmen"
	v.Families[1].Grids[1].Name = markup
	return v
}

func written(t *testing.T, name string, write func(io.Writer) error) (path string, data []byte) {
	t.Helper()
	var out bytes.Buffer
	if err := write(&out); err != nil {
		t.Fatal(err)
	}
	path = filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, out.Bytes(), 0o600); err != nil {
		t.Fatal(err)
	}
	return path, out.Bytes()
}

func TestCSVHasEveryLessonAndFaultAndNoFormula(t *testing.T) {
	_, data := written(t, "t.csv", awkward(t).WriteCSV)
	rows, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range [][]string{
		{"section", "'" + formula, "Day_1", "1", "'" + formula, "", "", ""},
		{"section", "'" + formula, "Day_1", "2", "美術", "I2", "hard", "9-A has a clash; m meets twice"},
		{"section", "'" + formula, "", "", "美術", "", "", ""},
		{"instructor", "IŞIK Öğretmen", "Day_1", "4", "", "", "soft", "I1 is idle"},
		{"", "", "", "", "", "", "hard", "nobody \x1b[1m leads"},
	} {
		if !slices.ContainsFunc(rows, func(row []string) bool { return slices.Equal(row, want) }) {
			t.Errorf("no row %q in\n%s", want, data)
		}
	}
}

const readWorkbook = `
import json, sys, openpyxl
book = openpyxl.load_workbook(sys.argv[1])
assert all(c.data_type != "f" for s in book for row in s.iter_rows() for c in row)
facts = ["|".join(book.sheetnames)]
facts += [f"{i} {c.coordinate} {c.fill.fgColor.rgb[2:]} {c.value}"
          for i, s in enumerate(book) for row in s.iter_rows() for c in row if c.value]
facts += [f"{i} break after {b.id}" for i, s in enumerate(book) for b in s.row_breaks.brk]
print(json.dumps(facts))
`

func TestAnotherLibraryReadsTheWorkbookAsText(t *testing.T) {
	python := needs.Program(t, "/usr/bin/python3")
	if exec.Command(python, "-c", "import openpyxl").Run() != nil {
		t.Skip("needs openpyxl")
	}
	v := awkward(t)
	for _, name := range []string{
		"Violations", "history", "'a/b[c]'", strings.Repeat("😀", 20), strings.Repeat("😀", 21),
	} {
		v.Families = append(v.Families, Family{Name: name})
	}
	path, _ := written(t, "t.xlsx", v.WriteWorkbook)
	out, err := exec.Command(python, "-c", readWorkbook, path).CombinedOutput()
	var facts []string
	if err != nil || json.Unmarshal(out, &facts) != nil {
		t.Fatalf("%v: %s", err, out)
	}
	twelve := strings.Repeat("😀", 12)
	for _, want := range []string{
		"section|instructor|Violations (2)|history (2)|_a_b_c__|" + twelve + "|" + twelve + " (2)|violations",
		"0 C2 EEF1F4 Τρίτη",
		"0 B3 FFFFFF " + formula,
		"0 B4 F9C6C6 !!\nApplied mathematics\n(I1)\n美術\n(I2)",
		"0 B9 F9C6C6 hard: 9-A has a clash [CLASH]",
		"1 break after 10",
		"7 A1 000000 " + markup,
		"7 B5 F9C6C6 " + formula,
	} {
		if !slices.Contains(facts, want) {
			t.Errorf("no %q in %q", want, facts)
		}
	}
}

func TestPageKeepsNamesAsTextAndNeedsNoOtherFile(t *testing.T) {
	_, page := written(t, "t.html", awkward(t).WriteHTML)
	if bytes.Contains(page, []byte("<img")) || bytes.Count(page, []byte("</script>")) != 1 ||
		regexp.MustCompile(`<link|<script src|url\(|@import`).Match(page) {
		t.Errorf("got\n%s", page)
	}
}

func TestPageFiltersInABrowser(t *testing.T) {
	browser := needs.Program(t, "chromium")
	// The added script works the form as a reader does, and notes how many grids each choice leaves.
	path, _ := written(t, "t.html", func(w io.Writer) error {
		if err := awkward(t).WriteHTML(w); err != nil {
			return err
		}
		_, err := io.WriteString(w, `<script>
const shown = () => grids.filter((grid) => grid.element.offsetHeight > 0).length, counts = [shown()];
for (const [key, value] of [["family", ""], ["violations", "any"], ["violations", "hard"],
    ["violations", ""], ["name", "ışık og"]]) {
  fields[key].value = value;
  fields[key].dispatchEvent(new Event("input", { bubbles: true }));
  counts.push(shown());
}
document.body.textContent = "counts " + counts;
</script>`)
		return err
	})
	flags := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--user-data-dir=" + t.TempDir(),
	}
	if os.Geteuid() == 0 {
		flags = append(flags, "--no-sandbox") // Chromium does not start as root with it.
	}
	out, err := exec.CommandContext(t.Context(), browser,
		append(flags, "--dump-dom", "file://"+filepath.ToSlash(path)+"#family=instructor")...).Output()
	if got := regexp.MustCompile(`counts [\d,]+`).Find(out); err != nil || string(got) != "counts 2,3,2,1,3,1" {
		t.Errorf("got %q, %v", got, err)
	}
}
