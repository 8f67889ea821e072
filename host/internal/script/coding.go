package script

import (
	"regexp"

	"pstt-script/core/textfile"
)

// codingLine finds a comment such as "# coding: windows-1254" in one of the first two lines.
var codingLine = regexp.MustCompile(`^(?:[ \t]*(?:#[^\r\n\x00]*)?(?:\r\n?|\n))??` +
	`[ \t]*#[ \t]*(?:-\*-(?:[^\r\n]*;)?[ \t]*|vim?:[^\r\n]*file)?` +
	`(?:en)?coding[:=][ \t]*([-\w.]+)`)

func decode(path string, data []byte) ([]byte, error) {
	return textfile.DecodeDeclared(path, data, codingLine)
}
