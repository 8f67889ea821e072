package xmltree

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

const (
	maxDepth    = 32
	maxElements = 4_000_000
)

// Declaration matches the start of a file up to the name of its encoding, which is the first submatch.
var Declaration = regexp.MustCompile(`^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)["']`)

// A Dialect is what one format asks of the parser.
type Dialect struct {
	// RootTag is the usual tag of the root, and Whole names that element in a message.
	RootTag, Whole string
	// CheckRoot refuses a root that is not the format's.
	CheckRoot func(tag string) error
	// Attributes, if set, is given those of each element that has any.
	Attributes func(e *Element, attributes []xml.Attr) error
	// Place names an element at the start of a refusal.
	Place func(e *Element) string
	// KeepsSpaces leaves the spaces round a text, and NotesUnread makes elements begin as Unread.
	KeepsSpaces, NotesUnread bool
}

// A File is a parsed one.
type File struct {
	// Name is for messages, and Text is in UTF-8.
	Name  string
	Text  []byte
	Root  *Element
	place func(e *Element) string
}

// Line is the one on which an element starts.
func (f *File) Line(e *Element) int { return f.lineAt(int(e.Start)) }

func (f *File) lineAt(offset int) int { return 1 + bytes.Count(f.Text[:offset], []byte{'\n'}) }

// NewDecoder reads text that is UTF-8 whatever it declares. The decoder knows only XML's five
// predefined entities, and neither reads nor fetches a DTD.
func NewDecoder(text *bytes.Reader) *xml.Decoder {
	decoder := xml.NewDecoder(text)
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	return decoder
}

// Parse reads a file in any encoding. The name is for messages.
func Parse(name string, data []byte, dialect Dialect) (*File, error) {
	text, err := textfile.DecodeDeclared(name, data, Declaration)
	if err != nil {
		return nil, err
	}
	p := newParser(name, text, dialect)
	return p.parse(p.takePlain)
}

type parser struct {
	*File
	Dialect
	// offset is that of the next token.
	offset int
	// The decoder reads from input, and has not seen the skipped bytes.
	decoder *xml.Decoder
	input   *bytes.Reader
	skipped int
	// open is the innermost unclosed element, and previous is its latest child.
	open, previous *Element
	depth, count   int
	// content is the text since the last tag.
	content []byte
	// tags holds each tag once.
	tags map[string]string
}

func newParser(name string, text []byte, dialect Dialect) *parser {
	input := bytes.NewReader(text)
	return &parser{
		File: &File{Name: name, Text: text, place: dialect.Place}, Dialect: dialect,
		decoder: NewDecoder(input), input: input, tags: map[string]string{},
	}
}

// parse offers each token to a shortcut, and gives the decoder those that it does not take.
func (p *parser) parse(shortcut func() (taken bool, err error)) (*File, error) {
	for {
		taken, err := shortcut()
		if !taken {
			err = p.decode()
		}
		if errors.Is(err, io.EOF) {
			return p.File, nil
		}
		if err != nil {
			return nil, fmt.Errorf("%s:%d: %w", p.Name, p.lineAt(p.offset), err)
		}
	}
}

// decode takes tokens from the decoder until that holds nothing back: neither a byte that it has
// looked at, nor the end of a self-closing element. It returns io.EOF at the end of a whole file.
func (p *parser) decode() error {
	p.skipped = p.offset - int(p.decoder.InputOffset())
	p.input.Reset(p.Text[p.offset:])
	for {
		from := p.offset
		token, err := p.decoder.RawToken()
		p.offset = p.skipped + int(p.decoder.InputOffset())
		if err != nil {
			return p.finish(err)
		}
		holdsBack := p.offset+p.input.Len() < len(p.Text)
		switch token := token.(type) {
		case xml.StartElement:
			err = p.start([]byte(token.Name.Local), token.Attr, from)
			holdsBack = holdsBack || bytes.HasSuffix(p.Text[:p.offset], []byte("/>"))
		case xml.EndElement:
			err = p.end([]byte(token.Name.Local), from)
		case xml.CharData:
			p.content = append(p.content, token...)
		}
		if err != nil || !holdsBack {
			return err
		}
	}
}

func (p *parser) start(name []byte, attributes []xml.Attr, from int) error {
	tag, known := p.tags[string(name)]
	if !known {
		tag = string(name)
		p.tags[tag] = tag
	}
	p.depth++
	p.count++
	switch {
	case p.depth > maxDepth:
		return fmt.Errorf("elements are nested deeper than the limit of %d", maxDepth)
	case p.count > maxElements:
		return fmt.Errorf("more than the limit of %d elements", maxElements)
	case p.open == nil && p.Root != nil:
		return fmt.Errorf("invalid XML: <%s> comes after the end of %s", tag, p.Whole)
	}
	e := &Element{Tag: tag, Parent: p.open, Start: int32(from), Unread: p.NotesUnread}
	switch {
	case p.open == nil:
		if err := p.CheckRoot(tag); err != nil {
			return err
		}
		p.Root = e
	case p.previous == nil:
		p.open.First = e
	default:
		p.previous.Next = e
	}
	p.open = e
	p.previous = nil
	p.content = p.content[:0]
	if len(attributes) > 0 && p.Attributes != nil {
		return p.Attributes(e, attributes)
	}
	return nil
}

func (p *parser) end(name []byte, from int) error {
	e := p.open
	if e == nil {
		return fmt.Errorf("invalid XML: </%s> closes nothing", string(name))
	}
	if e.Tag != string(name) {
		return fmt.Errorf("invalid XML: got </%s>, want the end of <%s> from line %d", string(name), e.Tag, p.Line(e))
	}
	if e.First == nil && p.KeepsSpaces {
		e.Text = string(p.content)
	} else if e.First == nil {
		e.Text = string(bytes.TrimSpace(p.content))
	}
	e.Closing = int32(from)
	e.End = int32(p.offset)
	p.open = e.Parent
	p.previous = e
	p.content = p.content[:0]
	p.depth--
	return nil
}

// finish words the error that ended the tokens, and returns io.EOF at the end of a whole file.
func (p *parser) finish(err error) error {
	var syntax *xml.SyntaxError
	malformed := errors.As(err, &syntax)
	ended := errors.Is(err, io.EOF) || malformed && strings.HasPrefix(syntax.Msg, "unexpected EOF")
	switch {
	case ended && p.open != nil:
		return fmt.Errorf("invalid XML: the file ends inside <%s> from line %d", p.open.Tag, p.Line(p.open))
	case malformed && strings.Contains(syntax.Msg, "entity"):
		return fmt.Errorf("invalid XML: %s: write & as &amp; (entities of a file's own are not expanded)", syntax.Msg)
	case malformed:
		return fmt.Errorf("invalid XML: %s", syntax.Msg)
	case !ended:
		return fmt.Errorf("invalid XML: %w", err)
	case p.Root == nil:
		return fmt.Errorf("got no element, want a <%s>", p.RootTag)
	}
	return io.EOF
}
