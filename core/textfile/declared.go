package textfile

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
)

// DecodeDeclared is Decode for a file that may name a legacy encoding in its first 1024 bytes. The
// declaration's first group is that name. It should not match after a byte-order mark or in wide
// text, where the bytes tell the encoding more reliably than words that an editor has left behind.
func DecodeDeclared(name string, data []byte, declaration *regexp.Regexp) ([]byte, error) {
	label, start := legacyLabel(data, declaration)
	if start < 0 {
		return Decode(name, data)
	}
	legacy := encodingNamed(label)
	if legacy == nil {
		line := lastLine(data[:start])
		return nil, fmt.Errorf("%s:%d: unknown encoding %q: save the file as UTF-8", name, line, label)
	}
	text, err := legacy.NewDecoder().Bytes(data)
	if err != nil {
		return nil, fmt.Errorf("%s: not in its declared encoding %q: %w", name, label, err)
	}
	if at := bytes.IndexRune(text, utf8.RuneError); at >= 0 {
		line := lastLine(text[:at])
		return nil, fmt.Errorf("%s:%d: a byte is not valid in the declared encoding %q", name, line, label)
	}
	return Decode(name, text)
}

// legacyLabel returns the name of the legacy encoding that a file declares, and where it starts, or -1.
func legacyLabel(data []byte, declaration *regexp.Regexp) (label string, start int) {
	const longestDeclaration = 1024
	match := declaration.FindSubmatchIndex(data[:min(len(data), longestDeclaration)])
	if match == nil {
		return "", -1
	}
	label = strings.TrimSpace(string(data[match[2]:match[3]]))
	lower := strings.ToLower(label)
	if strings.HasPrefix(lower, "utf") || strings.HasSuffix(lower, "ascii") || lower == "unicode" {
		return "", -1
	}
	return label, match[2]
}

// encodingNamed knows the labels of the web and of IANA, also as Python spells them ("latin-1",
// "iso8859_7"). It returns nil for any other.
func encodingNamed(label string) encoding.Encoding {
	dashed := strings.ReplaceAll(label, "_", "-")
	for _, spelling := range []string{label, dashed, strings.ReplaceAll(dashed, "-", "")} {
		if known, err := htmlindex.Get(spelling); err == nil {
			return known
		}
		if known, err := ianaindex.IANA.Encoding(spelling); err == nil && known != nil {
			return known
		}
	}
	return nil
}
