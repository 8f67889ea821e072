package host

import (
	"bytes"
	"os"
	"runtime"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestFmtKeepsEncodingsAndLineEnds(t *testing.T) {
	for name, c := range map[string]struct {
		encoding encoding.Encoding
		head     string
	}{
		"UTF-8":             {unicode.UTF8, ""},
		"UTF-8 with a mark": {unicode.UTF8BOM, ""},
		"UTF-16":            {unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "# 🙂\n"},
		"bare UTF-16":       {unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), ""},
		"UTF-32":            {utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), "# 🙂\n"},
		"declared":          {charmap.Windows1254, "# coding: windows-1254\n"},
	} {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			encode := func(text string) []byte {
				data, err := c.encoding.NewEncoder().Bytes([]byte(strings.ReplaceAll(c.head+text, "\n", end)))
				if err != nil {
					t.Fatal(err)
				}
				return data
			}
			var out bytes.Buffer
			h := Host{In: bytes.NewReader(encode("x='Öğle'\ny=1\n")), Out: &out}
			err := h.Fmt(t.Context(), FmtOptions{Paths: []string{"-"}})
			if want := encode("x = \"Öğle\"\ny = 1\n"); err != nil || !bytes.Equal(out.Bytes(), want) {
				t.Errorf("%s, %q: got %q, %v, want %q", name, end, &out, err, want)
			}
		}
	}
}

func TestFmtRefusesToTurnACommentIntoADeclarationOfAnEncoding(t *testing.T) {
	h := Host{In: strings.NewReader("\n\n\n# coding: latin-1\nx='é'\n")}
	err := h.Fmt(t.Context(), FmtOptions{Paths: []string{"-"}})
	if err == nil || !strings.Contains(err.Error(), "encoding") {
		t.Errorf("got %v, want an error about the encoding", err)
	}
}

func TestFmtKeepsModesAndLinks(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs the modes and links of Unix")
	}
	for name, link := range map[string]func(target, name string) error{"symbolic": os.Symlink, "hard": os.Link} {
		t.Run(name, func(t *testing.T) {
			must := func(err error) {
				t.Helper()
				if err != nil {
					t.Fatal(err)
				}
			}
			t.Chdir(t.TempDir())
			must(os.WriteFile("a.star", []byte("x     =     1\n"), 0o700))
			must(link("a.star", "b.star"))
			must((&Host{}).Fmt(t.Context(), FmtOptions{Paths: []string{"b.star"}}))
			data, err := os.ReadFile("a.star")
			must(err)
			a, err := os.Stat("a.star")
			must(err)
			b, err := os.Stat("b.star")
			must(err)
			if string(data) != "x = 1\n" || a.Mode() != 0o700 || !os.SameFile(a, b) {
				t.Errorf("got %q with the mode %v; one file: %v", data, a.Mode(), os.SameFile(a, b))
			}
		})
	}
}
