package textfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got error %v, want one with %q", err, want)
	}
}

func wantContent(t *testing.T, path, want string) {
	t.Helper()
	if got, err := Read(path); err != nil || string(got) != want {
		t.Errorf("got %q and error %v, want %q", got, err, want)
	}
}

func TestEveryUnicodeFormDecodesToTheSameText(t *testing.T) {
	encodings := []encoding.Encoding{
		unicode.UTF8,
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM),
	}
	texts := []string{"", "x = 1\n", "# Öğretmen Δευτέρα 😀\n\nx\n", "#" + strings.Repeat("一课程表", 2000) + "\n"}
	for _, want := range texts {
		for _, e := range encodings {
			for _, mark := range []string{"", "\uFEFF"} {
				for _, end := range []string{"\n", "\r\n", "\r"} {
					data, err := e.NewEncoder().Bytes([]byte(mark + strings.ReplaceAll(want, "\n", end)))
					check(t, err)
					if got, err := Decode("f", data); err != nil || string(got) != want {
						t.Errorf("%v, mark %q, end %q: got %.20q and error %v, want %.20q",
							e, mark, end, got, err, want)
					}
				}
			}
		}
	}
}

func TestUndecodableTextIsRefusedWithItsLine(t *testing.T) {
	for data, want := range map[string]string{
		"a\r\nb\r\xD6\xF0retmen":      "f:3: byte 0xD6 is not UTF-8: the file was probably saved in a legacy code page",
		"ab\ncd\x00":                  "f:2: got a zero byte",
		"\xFF\xFEa\x00\n\x00b":        "f:2: broken UTF-16",
		"\xFF\xFEa\x00\x00\xD8b\x00":  "f:1: broken UTF-16",
		"\xFF\xFEa\x00\x00\xD8":       "f:1: broken UTF-16",
		"\xFF\xFE\x00\x00a\x00\x00":   "f:1: broken UTF-32",
		"\x00\x00\x00\x00\x00\x00abc": "f:1: got a zero byte",
	} {
		_, err := Decode("f", []byte(data))
		wantError(t, err, want)
	}
}

func FuzzDecodeGivesCleanUTF8(f *testing.F) {
	for _, seed := range []string{"a\r\n", "\xFF\xFEa\x00", "\x00\x00\xFE\xFF\x00\x00\x00a", "\xD6"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		text, err := Decode("f", data)
		if err == nil && (!utf8.Valid(text) || strings.ContainsAny(string(text), "\r\x00")) {
			t.Errorf("got %q", text)
		}
	})
}

func TestReadSaysPlainlyWhatIsWrong(t *testing.T) {
	dir := t.TempDir()
	_, err := Read(filepath.Join(dir, "absent"))
	wantError(t, err, "absent: no such file")
	if !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("got %v, want it to be fs.ErrNotExist", err)
	}
	_, err = Read(dir)
	wantError(t, err, dir+": is a folder")

	large := filepath.Join(dir, "large")
	check(t, Write(large, nil))
	check(t, os.Truncate(large, maxSize+1))
	_, err = Read(large)
	wantError(t, err, "large: the file is larger than the limit of 128 MiB")
}

// An endless file has no size and never ends, like a pipe.
type endless struct{ fs.File }

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestReadStopsAnEndlessStreamAtTheLimit(t *testing.T) {
	empty, err := fstest.MapFS{"f": {}}.Open("f")
	check(t, err)
	_, err = readAll(endless{empty}, 1<<20)
	wantError(t, err, "limit of 1 MiB")
}

func TestWriteReplacesAFileAndLeavesNothingElse(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, strings.Repeat("n", 250))
	for _, content := range []string{"the first, which is longer", "second"} {
		check(t, Write(path, []byte(content)))
		wantContent(t, path, content)
	}
	wantError(t, Write(dir, nil), "cannot write: is a folder")
	wantError(t, Write(filepath.Join(dir, "absent", "f"), nil), "cannot write: its folder does not exist")
	if entries, _ := os.ReadDir(dir); len(entries) != 1 {
		t.Errorf("got %v, want one file", entries)
	}
}
