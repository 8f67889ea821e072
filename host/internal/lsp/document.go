package lsp

import (
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	protocol "github.com/tliron/glsp/protocol_3_16"
	"go.starlark.net/syntax"
)

// A document is a text with its places. There are three ways to give a place: the editor counts lines from 0 and
// UTF-16 units in them, Starlark counts lines and characters from 1, and this package counts bytes.
type document struct {
	uri     protocol.DocumentUri
	path    string
	version protocol.Integer
	// text has no byte-order mark, and its lines end in LF. The editor's text may have a mark, and other line ends.
	text, lineEnd string
	hasMark       bool
	// starts has the offset of each line.
	starts []int
}

func newDocument(uri protocol.DocumentUri, text string) *document {
	d := &document{uri: uri, path: pathOf(uri), lineEnd: "\n", starts: []int{0}}
	text, d.hasMark = strings.CutPrefix(text, "\uFEFF")
	if strings.Contains(text, "\r\n") {
		d.lineEnd = "\r\n"
	}
	d.text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	for i := range len(d.text) {
		if d.text[i] == '\n' {
			d.starts = append(d.starts, i+1)
		}
	}
	return d
}

func (s *server) open(params protocol.DidOpenTextDocumentParams) {
	d := newDocument(params.TextDocument.URI, params.TextDocument.Text)
	d.version = params.TextDocument.Version
	s.documents[d.uri] = d
}

// edit takes the whole text, which is what the server asks editors for.
func (s *server) edit(params protocol.DidChangeTextDocumentParams) {
	for _, change := range params.ContentChanges {
		if whole, ok := change.(protocol.TextDocumentContentChangeEventWhole); ok {
			s.open(protocol.DidOpenTextDocumentParams{TextDocument: protocol.TextDocumentItem{
				URI: params.TextDocument.URI, Version: params.TextDocument.Version, Text: whole.Text,
			}})
		}
	}
}

func (s *server) close(params protocol.DidCloseTextDocumentParams) {
	delete(s.documents, params.TextDocument.URI)
}

func (s *server) document(uri protocol.DocumentUri) (*document, error) {
	if s.documents[uri] == nil {
		return nil, fmt.Errorf("%s is not open", uri)
	}
	return s.documents[uri], nil
}

// advance returns the offset that lies some units into a line, or that of its end.
func (d *document) advance(line, units int, unitsOf func(rune) int) int {
	if line >= len(d.starts) {
		return len(d.text)
	}
	start := d.starts[max(0, line)]
	for i, c := range d.text[start:] {
		units -= unitsOf(c)
		if units < 0 || c == '\n' {
			return start + i
		}
	}
	return len(d.text)
}

func (d *document) offsetOf(p protocol.Position) int {
	units := int(p.Character)
	if p.Line == 0 && d.hasMark {
		units--
	}
	return d.advance(int(p.Line), units, utf16.RuneLen)
}

func (d *document) offsetOfStarlark(p syntax.Position) int {
	return d.advance(int(p.Line)-1, int(p.Col)-1, func(rune) int { return 1 })
}

// lineBefore returns the line of an offset, from 0, and the part of it that comes before.
func (d *document) lineBefore(offset int) (int, string) {
	line := strings.Count(d.text[:offset], "\n")
	return line, d.text[d.starts[line]:offset]
}

func (d *document) positionOf(offset int) protocol.Position {
	line, before := d.lineBefore(offset)
	units := len(utf16.Encode([]rune(before)))
	if line == 0 && d.hasMark {
		units++
	}
	return protocol.Position{Line: protocol.UInteger(line), Character: protocol.UInteger(units)}
}

func (d *document) starlarkPlaceOf(offset int) (line, column int32) {
	row, before := d.lineBefore(offset)
	return int32(row + 1), int32(utf8.RuneCountInString(before) + 1)
}

func (d *document) rangeOf(s span) protocol.Range {
	return protocol.Range{Start: d.positionOf(s.start), End: d.positionOf(s.end)}
}
