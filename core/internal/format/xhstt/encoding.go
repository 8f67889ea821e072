package xhstt

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"

	"pstt-script/core/textfile"
)

// declaration does not match after a byte-order mark or in wide text, where the bytes tell the
// encoding more reliably than a declaration that an editor has left behind.
var declaration = regexp.MustCompile(`^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)["']`)

// decode returns a file as UTF-8 with LF line ends.
func decode(name string, data []byte) ([]byte, error) {
	const longestDeclaration = 1024
	match := declaration.FindSubmatch(data[:min(len(data), longestDeclaration)])
	if match == nil {
		return textfile.Decode(name, data)
	}
	label := strings.TrimSpace(string(match[1]))
	if lower := strings.ToLower(label); strings.HasPrefix(lower, "utf") || strings.HasSuffix(lower, "ascii") || lower == "unicode" {
		return textfile.Decode(name, data)
	}
	encoding, err := htmlindex.Get(label)
	if err != nil {
		encoding, err = ianaindex.IANA.Encoding(label)
	}
	if err != nil || encoding == nil {
		return nil, fmt.Errorf("%s:1: unknown encoding %q: save the file as UTF-8", name, label)
	}
	text, err := encoding.NewDecoder().Bytes(data)
	if err != nil {
		return nil, fmt.Errorf("%s: not in its declared encoding %q: %w", name, label, err)
	}
	if at := bytes.IndexRune(text, utf8.RuneError); at >= 0 {
		return nil, fmt.Errorf("%s:%d: a byte is not valid in the declared encoding %q", name, 1+bytes.Count(text[:at], []byte{'\n'}), label)
	}
	return textfile.Decode(name, text)
}
