package fet

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"pstt-script/core/textfile"
)

const rootTag = "fet"

var xmlDeclaration = regexp.MustCompile(`^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)["']`)

// A source is a parsed file.
type source struct {
	name string
	text []byte
	root *element
}

// newDecoder reads text that is UTF-8 whatever it declares. The decoder knows only XML's five
// predefined entities, and neither reads nor fetches a DTD.
func newDecoder(text []byte) *xml.Decoder {
	decoder := xml.NewDecoder(bytes.NewReader(text))
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	return decoder
}

// Is reports whether XML in any encoding has FET's root element.
func Is(data []byte) bool {
	const longestProlog = 1 << 16
	// Without zero bytes and all that is not ASCII, the markup is the same in every encoding.
	var markup []byte
	for _, b := range data[:min(len(data), longestProlog)] {
		if b > 0 && b < 0x80 {
			markup = append(markup, b)
		}
	}
	decoder := newDecoder(markup)
	decoder.Strict = false
	for {
		token, err := decoder.RawToken()
		if err != nil {
			return false
		}
		if start, ok := token.(xml.StartElement); ok {
			return strings.EqualFold(start.Name.Local, rootTag)
		}
	}
}

func parse(name string, data []byte) (*source, error) {
	text, err := textfile.DecodeDeclared(name, data, xmlDeclaration)
	if err != nil {
		return nil, err
	}
	p := parser{source: &source{name: name, text: text}, decoder: newDecoder(text)}
	if err := p.run(); err != nil {
		line, _ := p.decoder.InputPos()
		return nil, fmt.Errorf("%s:%d: %w", name, line, err)
	}
	return p.source, nil
}

type parser struct {
	*source
	decoder *xml.Decoder
	// open is the innermost unclosed element, and previous is its latest child.
	open, previous *element
	depth, count   int
	// content is the text since the last tag.
	content []byte
}

func (p *parser) run() error {
	for {
		offset := int32(p.decoder.InputOffset())
		token, err := p.decoder.RawToken()
		if err != nil {
			return p.finish(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			err = p.start(token.Name.Local, offset)
		case xml.EndElement:
			err = p.end(token.Name.Local, offset)
		case xml.CharData:
			p.content = append(p.content, token...)
		}
		if err != nil {
			return err
		}
	}
}

func (p *parser) start(tag string, offset int32) error {
	p.depth++
	p.count++
	switch {
	case p.depth > maxDepth:
		return fmt.Errorf("elements are nested deeper than the limit of %d", maxDepth)
	case p.count > maxElements:
		return fmt.Errorf("more than the limit of %d elements", maxElements)
	case p.open == nil && p.root != nil:
		return fmt.Errorf("invalid XML: <%s> comes after the end of <%s>", tag, p.root.tag)
	case p.open == nil && !strings.EqualFold(tag, rootTag):
		return fmt.Errorf("got <%s>, want a FET file, which is a <%s>", tag, rootTag)
	}
	e := &element{tag: tag, parent: p.open, start: offset}
	switch {
	case p.open == nil:
		p.root = e
	case p.previous == nil:
		p.open.first = e
	default:
		p.previous.next = e
	}
	p.open = e
	p.previous = nil
	p.content = p.content[:0]
	return nil
}

func (p *parser) end(tag string, offset int32) error {
	e := p.open
	if e == nil {
		return fmt.Errorf("invalid XML: </%s> closes nothing", tag)
	}
	if e.tag != tag {
		return fmt.Errorf("invalid XML: got </%s>, want the end of <%s> from line %d", tag, e.tag, p.line(e))
	}
	if e.first == nil {
		e.text = string(p.content)
	}
	e.closing = offset
	e.selfClosing = int32(p.decoder.InputOffset()) == offset
	p.open = e.parent
	p.previous = e
	p.content = p.content[:0]
	p.depth--
	return nil
}

// finish words the error that ended the tokens, and returns nil at the end of a whole file.
func (p *parser) finish(err error) error {
	var syntax *xml.SyntaxError
	malformed := errors.As(err, &syntax)
	ended := errors.Is(err, io.EOF) || malformed && strings.HasPrefix(syntax.Msg, "unexpected EOF")
	switch {
	case ended && p.open != nil:
		return fmt.Errorf("invalid XML: the file ends inside <%s> from line %d", p.open.tag, p.line(p.open))
	case malformed:
		return fmt.Errorf("invalid XML: %s", syntax.Msg)
	case !ended:
		return fmt.Errorf("invalid XML: %w", err)
	case p.root == nil:
		return fmt.Errorf("got no element, want a <%s>", rootTag)
	}
	return nil
}

func (s *source) line(e *element) int { return 1 + bytes.Count(s.text[:e.start], []byte{'\n'}) }

// forgetElements frees all but the root and its children, which is what writing needs.
func (s *source) forgetElements() {
	for list := s.root.first; list != nil; list = list.next {
		list.first = nil
	}
}
