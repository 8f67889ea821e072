package lsp

import (
	"slices"
	"strings"
	"unicode"
)

// A span is some bytes of a text.
type span struct{ start, end int }

// A literal is a string with its quotes. One that is not closed ends with its line or, in triple quotes, the text.
type literal struct {
	span
	quotes string
	closed bool
}

func (l literal) content() span {
	if l.closed {
		return span{l.start + len(l.quotes), l.end - len(l.quotes)}
	}
	return span{l.start + len(l.quotes), l.end}
}

// A source is a text that need not parse.
type source struct {
	text string
	// code is the text with spaces for each comment, and with a quote for each byte of a string.
	code     string
	literals []literal
	comments []span
}

func scan(text string) *source {
	s := &source{text: text}
	code := []byte(text)
	for i := 0; i < len(text); {
		end := i + 1
		switch text[i] {
		case '#':
			end = s.lineEnd(i)
			s.comments = append(s.comments, span{i, end})
			copy(code[i:], strings.Repeat(" ", end-i))
		case '"', '\'':
			l := literalAt(text, i)
			end = l.end
			s.literals = append(s.literals, l)
			copy(code[i:], strings.Repeat(`"`, end-i))
		}
		i = end
	}
	s.code = string(code)
	return s
}

func literalAt(text string, start int) literal {
	quotes := text[start : start+1]
	if triple := strings.Repeat(quotes, 3); strings.HasPrefix(text[start:], triple) {
		quotes = triple
	}
	for i := start + len(quotes); i < len(text); i++ {
		switch {
		case text[i] == '\\':
			i++
		case strings.HasPrefix(text[i:], quotes):
			return literal{span{start, i + len(quotes)}, quotes, true}
		case text[i] == '\n' && len(quotes) == 1:
			return literal{span{start, i}, quotes, false}
		}
	}
	return literal{span{start, len(text)}, quotes, false}
}

func (s *source) textOf(part span) string { return s.text[part.start:part.end] }
func (s *source) codeOf(part span) string { return s.code[part.start:part.end] }

func (s *source) lineEnd(offset int) int {
	if i := strings.IndexByte(s.text[offset:], '\n'); i >= 0 {
		return offset + i
	}
	return len(s.text)
}

func inWord(c rune) bool { return c == '_' || unicode.IsLetter(c) || unicode.IsDigit(c) }

// assignedName returns the name before the = that some code begins with, or "".
func assignedName(code string) string {
	name, value, found := strings.Cut(code, "=")
	name = strings.TrimSpace(name)
	if !found || strings.HasPrefix(value, "=") || strings.TrimFunc(name, inWord) != "" {
		return ""
	}
	return name
}

// wordAt returns the word that touches an offset, which may be empty.
func (s *source) wordAt(offset int) span {
	return span{
		len(strings.TrimRightFunc(s.code[:offset], inWord)),
		len(s.code) - len(strings.TrimLeftFunc(s.code[offset:], inWord)),
	}
}

const (
	openers = "([{"
	closers = ")]}"
	blanks  = " \t\n"
)

// A statement is a simple one or the head of a block, from its first word to its last sign.
type statement struct {
	span
	indent int
}

// statements splits the code. A statement whose brackets never close ends before the next line that is indented no
// deeper than itself.
func (s *source) statements() (all []statement) {
	for done := 0; ; {
		start := len(s.code) - len(strings.TrimLeft(s.code[done:], blanks))
		if start == len(s.code) {
			return all
		}
		indent := start - strings.LastIndexByte(s.code[:start], '\n') - 1
		done = s.statementEnd(start, indent)
		all = append(all, statement{span{start, len(strings.TrimRight(s.code[:done], blanks))}, indent})
	}
}

func (s *source) statementEnd(start, indent int) int {
	depth := 0
	likelyEnd := len(s.code)
	for i := start; i < len(s.code); i++ {
		switch c := s.code[i]; {
		case strings.IndexByte(openers, c) >= 0:
			depth++
		case strings.IndexByte(closers, c) >= 0:
			depth = max(0, depth-1)
		case c != '\n' || s.code[i-1] == '\\':
		case depth == 0:
			return i
		case i < likelyEnd:
			next := strings.TrimLeft(s.code[i+1:], " \t")
			if next != "" && !strings.ContainsAny(next[:1], closers+"\n") && len(s.code[i+1:])-len(next) <= indent {
				likelyEnd = i
			}
		}
	}
	if depth == 0 {
		return len(s.code)
	}
	return likelyEnd
}

// openBrackets returns where the brackets are that a part of the code leaves open, the outermost first.
func (s *source) openBrackets(part span) (open []int) {
	for i := part.start; i < part.end; i++ {
		if strings.IndexByte(openers, s.code[i]) >= 0 {
			open = append(open, i)
		} else if strings.IndexByte(closers, s.code[i]) >= 0 && len(open) > 0 {
			open = open[:len(open)-1]
		}
	}
	return open
}

// split cuts a part of the code at each separator outside brackets. It stops at a bracket that closes around it.
func (s *source) split(part span, separator byte) (items []span) {
	depth := 0
	start := part.start
	for i := part.start; i < part.end; i++ {
		switch c := s.code[i]; {
		case strings.IndexByte(openers, c) >= 0:
			depth++
		case strings.IndexByte(closers, c) >= 0 && depth == 0:
			return append(items, span{start, i})
		case strings.IndexByte(closers, c) >= 0:
			depth--
		case c == separator && depth == 0:
			items = append(items, span{start, i})
			start = i + 1
		}
	}
	return append(items, span{start, part.end})
}

var keywords = []string{
	"and", "break", "continue", "def", "elif", "else", "for", "if", "in", "lambda", "load", "not", "or", "pass",
	"return", "while",
}

// operandBefore returns the operand that ends at an offset, such as study.run()[0].solution. It may be empty.
func (s *source) operandBefore(end int) span {
	start := end
	for start > 0 {
		word := span{s.wordAt(start).start, start}
		switch c := s.code[start-1]; {
		case strings.IndexByte(closers, c) >= 0:
			start = s.openerOf(start - 1)
		case c == '"':
			return span{len(strings.TrimRight(s.code[:start], `"`)), end}
		case word.start == start || slices.Contains(keywords, s.codeOf(word)):
			return span{start, end}
		case strings.HasSuffix(s.code[:word.start], "."):
			start = len(strings.TrimRight(s.code[:word.start-1], blanks))
		default:
			return span{word.start, end}
		}
	}
	return span{start, end}
}

// openerOf returns where the bracket opens that closes at an offset, or 0.
func (s *source) openerOf(closer int) int {
	depth := 0
	for i := closer; i > 0; i-- {
		if strings.IndexByte(closers, s.code[i]) >= 0 {
			depth++
		} else if strings.IndexByte(openers, s.code[i]) >= 0 {
			depth--
		}
		if depth == 0 {
			return i
		}
	}
	return 0
}
