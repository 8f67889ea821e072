package source

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

const sample = `// Package p is a sample.
package p

import (
	"fmt"

	"m/used"
)

const tailDoc = "A tail."

var cutDocs = map[int]string{1: "one point"}

var f = Func{Name: "f", Params: "x = 1", Doc: "Does " + "it.", Example: "f()", Do: do}
var g = Func{Name: "g", Doc: "Also " + tailDoc + describe("kind")}
var h = declare("h", "Helps.", 3)

func declare(name, doc string, n int) Func {
	switch name {
	case "x", doc:
		fmt.Println("case")
	}
	for ; n > 0; n-- {
		used.Do(n, "argument")
	}
	return Func{Name: name, Doc: doc}
}
`

func reach(files map[string]string) []Package {
	tree := fstest.MapFS{}
	for name, text := range files {
		tree[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return Trees{"m": tree}.Reach("m", []string{"m/report"})
}

func TestOnlyWhatCodeDoesCounts(t *testing.T) {
	before := reach(map[string]string{"p.go": sample})
	for _, c := range []struct {
		old, new string
		counts   bool
	}{
		{"is a sample", "is an example", false},
		{"n-- {", "n-- { /* Counts\ndown. */ // Yes.", false},
		{"\n", "\r\n", false},
		{"\t", "  ", false},
		{`(n, "argument")`, "(\nn,\n\"argument\",\n)", false},
		{"\"argument\")\n\t}", `"argument") }`, false},
		{`"Does " + "it."`, "`Does it well.`", false},
		{` Example: "f()",`, "", false},
		{`"Also "`, `"And " + "also "`, false},
		{"A tail.", "An end.", false},
		{"one point", "a point", false},
		{"Helps.", "Aids.", false},

		{`Name: "f"`, `Name: "e"`, true},
		{"x = 1", "x = 2", true},
		{"Do: do", "Do: undo", true},
		{`"kind"`, `"sort"`, true},
		{`declare("h"`, `declare("i"`, true},
		{", 3)", ", 4)", true},
		{`"case"`, `"other"`, true},
		{`"argument"`, `"argument // no comment"`, true},
		{"n > 0", "n >= 0", true},
		{"for ; n > 0; n--", "for n > 0; ; n--", true},
		{"// Package", "//go:build unix\n\n// Package", true},
	} {
		if !strings.Contains(sample, c.old) {
			t.Fatalf("the sample lacks %q", c.old)
		}
		after := reach(map[string]string{"p.go": strings.ReplaceAll(sample, c.old, c.new)})
		if changed := !slices.Equal(before, after); changed != c.counts {
			t.Errorf("%q to %q: the digest changed: got %t, want %t", c.old, c.new, changed, c.counts)
		}
	}
	more := map[string]string{"p.go": sample, "doc.go": "// Words.\npackage p\n", "p_test.go": sample, ".#p.go": sample}
	if !slices.Equal(before, reach(more)) {
		t.Error("a file without code of the package counts")
	}
}

func TestImportsAreFollowed(t *testing.T) {
	var got []string
	for _, p := range reach(map[string]string{
		"p.go":                 sample,
		"used/u_windows.go":    "package used\nimport alias \"m/used/deeper\"\nimport _ \"m/report\"\n",
		"used/deeper/d.go":     "package deeper\nvar x = \"m/unused\"\n",
		"report/r.go":          "package report\nimport \"m/unused\"\n",
		"unused/u.go":          "package unused\nvar x int\n",
		"used/imports_test.go": "package used\nimport \"m/unused\"\n",
	}) {
		got = append(got, p.Path)
	}
	if want := []string{"m", "m/used", "m/used/deeper"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
