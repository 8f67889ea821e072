package format

import (
	"bytes"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"pstt-script/core/textfile"
)

// A syntax is the language that a file is written in, by the name that messages use.
type syntax string

const (
	jsonSyntax syntax = "JSON"
	xmlSyntax  syntax = "XML"
)

// expectSyntax refuses a file in any other syntax. want describes the file that is expected.
func expectSyntax(name string, data []byte, expected syntax, want string) error {
	got, err := sniff(name, data, want)
	if err != nil {
		return err
	}
	if got != expected {
		return fmt.Errorf("%s: got %s, want %s", name, got, want)
	}
	return nil
}

// isSheet guesses whether a file comes from a spreadsheet.
func isSheet(name string, data []byte) bool {
	extension := strings.ToLower(filepath.Ext(name))
	if slices.Contains([]string{".csv", ".tsv", ".xlsx", ".xls", ".ods"}, extension) {
		return true
	}
	header, _, _ := bytes.Cut(data, []byte("\n"))
	return slices.ContainsFunc([]string{",", ";", "\t"}, func(separator string) bool {
		return bytes.Count(header, []byte(separator)) > 1
	})
}

// sniff tells XML from JSON by the first character, which is ASCII in both whatever the encoding.
func sniff(name string, data []byte, want string) (syntax, error) {
	start := data
	for len(start) > 0 && bytes.IndexByte([]byte(" \t\r\n\x00\xEF\xBB\xBF\xFE\xFF"), start[0]) >= 0 {
		start = start[1:]
	}
	got := "neither JSON nor XML"
	switch {
	case len(start) == 0:
		got = "an empty file"
	case start[0] == '<':
		return xmlSyntax, nil
	case start[0] == '{', start[0] == '[':
		return jsonSyntax, nil
	case start[0] == '/', start[0] == '#':
		got = "a file that begins with a comment, which JSON does not have"
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		got = "a zip archive or a spreadsheet"
	case bytes.HasPrefix(data, []byte("\x1F\x8B")):
		got = "a gzip file"
	default:
		if _, err := textfile.Decode(name, data); err != nil {
			got = "a file that is not Unicode text"
		}
	}
	return "", fmt.Errorf("%s: got %s, want %s", name, got, want)
}
