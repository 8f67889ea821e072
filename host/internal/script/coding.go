package script

import (
	"regexp"

	"pstt-script/core/textfile"
)

// codingLine finds a comment such as "# coding: windows-1254" in one of the first two lines.
var codingLine = regexp.MustCompile(`^(?:[ \t]*(?:#[^\r\n\x00]*)?(?:\r\n?|\n))??` +
	`[ \t]*#[ \t]*(?:-\*-(?:[^\r\n]*;)?[ \t]*|vim?:[^\r\n]*file)?` +
	`(?:en)?coding[:=][ \t]*([-\w.]+)`)

// Encode returns a new text for a script in the encoding, and with the line ends, of its old bytes.
func Encode(path, text string, old []byte) ([]byte, error) {
	return textfile.EncodeLike(path, []byte(text), old, codingLine)
}

// Decode returns the text of a script, in UTF-8 and with lines that end in LF.
func Decode(path string, data []byte) (string, error) {
	text, err := textfile.DecodeDeclared(path, data, codingLine)
	return string(text), err
}
