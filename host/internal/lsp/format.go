package lsp

import (
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"pstt-script/host/internal/layout"
)

// format replaces the lines from the first that changes to the last, so that the editor keeps its marks in the others.
// A text that does not parse gives an error, which editors show.
func (s *server) format(params protocol.DocumentFormattingParams) ([]protocol.TextEdit, error) {
	d, err := s.document(params.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	formatted, err := layout.Format(d.path, d.text)
	if err != nil || formatted == d.text {
		return []protocol.TextEdit{}, err
	}
	before, after := strings.SplitAfter(d.text, "\n"), strings.SplitAfter(formatted, "\n")
	changed := span{0, len(d.text)}
	for len(before) > 0 && len(after) > 0 && before[0] == after[0] {
		changed.start += len(before[0])
		before, after = before[1:], after[1:]
	}
	for len(before) > 0 && len(after) > 0 && before[len(before)-1] == after[len(after)-1] {
		changed.end -= len(before[len(before)-1])
		before, after = before[:len(before)-1], after[:len(after)-1]
	}
	text := strings.ReplaceAll(strings.Join(after, ""), "\n", d.lineEnd)
	return []protocol.TextEdit{{Range: d.rangeOf(changed), NewText: text}}, nil
}
