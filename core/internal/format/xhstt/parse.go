package xhstt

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

var xmlDeclaration = regexp.MustCompile(`^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)["']`)

// An archive is a parsed file.
type archive struct {
	name string
	text []byte
	root *element
	// prefixes are the namespace declarations above the instances, which a copy of one may need.
	prefixes []xml.Attr
}

// newDecoder reads text that is UTF-8 whatever it declares. The decoder knows only XML's five
// predefined entities, and neither reads nor fetches a DTD.
func newDecoder(text []byte) *xml.Decoder {
	decoder := xml.NewDecoder(bytes.NewReader(text))
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	return decoder
}

func parse(name string, data []byte) (*archive, error) {
	text, err := textfile.DecodeDeclared(name, data, xmlDeclaration)
	if err != nil {
		return nil, err
	}
	p := parser{archive: &archive{name: name, text: text}, decoder: newDecoder(text), tags: map[string]string{}}
	if err := p.run(); err != nil {
		line, _ := p.decoder.InputPos()
		return nil, fmt.Errorf("%s:%d: %w", name, line, err)
	}
	p.completeRoot()
	return p.archive, nil
}

// parentTags gives the parent in an archive of each element that may be a file's root in its place.
// Some solvers write only a <SolutionGroup>, for example.
var parentTags = map[string]string{
	"Instance":       "Instances",
	"Instances":      rootTag,
	"Solution":       "SolutionGroup",
	"SolutionGroup":  "SolutionGroups",
	"SolutionGroups": rootTag,
}

// completeRoot puts a part of an archive inside the elements that a whole one has round it.
func (a *archive) completeRoot() {
	for a.root.tag != rootTag {
		part := a.root
		a.root = &element{tag: parentTags[part.tag], first: part, start: part.start, end: part.end}
		part.parent = a.root
	}
}

type parser struct {
	*archive
	decoder *xml.Decoder
	// open is the innermost unclosed element, and previous is its latest child.
	open, previous *element
	depth, count   int
	// content is the text since the last tag.
	content []byte
	tags    map[string]string
}

func (p *parser) run() error {
	for {
		offset := p.decoder.InputOffset()
		token, err := p.decoder.RawToken()
		if err != nil {
			return p.finish(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			err = p.start(token, offset)
		case xml.EndElement:
			err = p.end(token.Name.Local)
		case xml.CharData:
			p.content = append(p.content, token...)
		}
		if err != nil {
			return err
		}
	}
}

func (p *parser) start(token xml.StartElement, offset int64) error {
	p.depth++
	p.count++
	switch tag := token.Name.Local; {
	case p.depth > maxDepth:
		return fmt.Errorf("elements are nested deeper than the limit of %d", maxDepth)
	case p.count > maxElements:
		return fmt.Errorf("more than the limit of %d elements", maxElements)
	case p.open == nil && p.root != nil:
		return fmt.Errorf("invalid XML: <%s> comes after the end of the archive", tag)
	case p.open == nil && strings.EqualFold(tag, "fet"):
		return errors.New("got a FET file, want an XHSTT archive")
	case p.open == nil && tag != rootTag && parentTags[tag] == "":
		return fmt.Errorf("got <%s>, want an XHSTT archive, which is a <%s>", tag, rootTag)
	}
	e := &element{tag: p.intern(token.Name.Local), parent: p.open, start: int32(offset)}
	for _, attr := range token.Attr {
		var field *string
		switch {
		case attr.Name == xml.Name{Local: "Id"}:
			field = &e.id
		case attr.Name == xml.Name{Local: "Reference"}:
			field = &e.reference
		case attr.Name.Space == "xmlns" && (p.open == nil || e.tag == "Instances"):
			p.prefixes = append(p.prefixes, attr)
			continue
		default:
			continue
		}
		if *field != "" {
			return fmt.Errorf("invalid XML: <%s> has two %s attributes", e.tag, attr.Name.Local)
		}
		*field = strings.TrimSpace(attr.Value)
	}
	switch {
	case p.open == nil:
		p.root = e
	case p.previous == nil:
		p.open.first = e
	default:
		p.previous.next = e
	}
	p.open, p.previous, p.content = e, nil, p.content[:0]
	return nil
}

func (p *parser) intern(tag string) string {
	known, ok := p.tags[tag]
	if !ok {
		known, p.tags[tag] = tag, tag
	}
	return known
}

func (p *parser) end(tag string) error {
	e := p.open
	if e == nil {
		return fmt.Errorf("invalid XML: </%s> closes nothing", tag)
	}
	if e.tag != tag {
		return fmt.Errorf("invalid XML: got </%s>, want the end of <%s> from line %d", tag, e.tag, p.line(e))
	}
	if e.first == nil {
		e.text = string(bytes.TrimSpace(p.content))
	}
	e.end = int32(p.decoder.InputOffset())
	p.open, p.previous, p.content = e.parent, e, p.content[:0]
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
	case malformed && strings.Contains(syntax.Msg, "entity"):
		return fmt.Errorf("invalid XML: %s: write & as &amp; (entities of a file's own are not expanded)", syntax.Msg)
	case malformed:
		return fmt.Errorf("invalid XML: %s", syntax.Msg)
	case !ended:
		return fmt.Errorf("invalid XML: %w", err)
	case p.root == nil:
		return fmt.Errorf("got no element, want a <%s>", rootTag)
	}
	return nil
}

func (a *archive) line(e *element) int { return 1 + bytes.Count(a.text[:e.start], []byte{'\n'}) }
