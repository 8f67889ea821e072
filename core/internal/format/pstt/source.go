package pstt

import (
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"pstt-script/core/textfile"
)

// A source is the text of a file that is known to be valid JSON. A value is known by the offset of
// its first byte. Walking the text directly is several times as fast as json.Decoder's tokens,
// and unlike json.Unmarshal it sees repeated keys and knows where each value is.
type source struct {
	name, text string
	spellings  spellings
}

// openSource checks that data is a JSON object whose "format" is the wanted one.
func openSource(name string, data []byte, format string) (*source, error) {
	data, err := textfile.Decode(name, data)
	if err != nil {
		return nil, err
	}
	s := &source{name, string(data), spellings{}}
	if !json.Valid(data) {
		return nil, s.syntaxError(json.Unmarshal(data, new(json.RawMessage)))
	}
	root := s.root()
	if s.text[root] != '{' {
		return nil, s.errorAt(root, "got %s, want an object with \"format\": %q", s.describe(root), format)
	}
	at := s.member(root, "format")
	if at < 0 || s.text[at] != '"' {
		return s, nil // Decoding names the fault, and knows if the key is only misspelt.
	}
	switch got, _ := s.stringAt(at); got {
	case format:
		return s, nil
	case TimetableFormat:
		return nil, fmt.Errorf(
			"%s: got a timetable (%s), want a school (%s); `score SCHOOL TIMETABLE` checks a timetable",
			name, got, format)
	case InstanceFormat:
		return nil, fmt.Errorf("%s: got a school (%s), want a timetable (%s)", name, got, format)
	default:
		return nil, s.errorAt(at, "got %s, want %q", s.describe(at), format)
	}
}

// syntaxError rewords an error of encoding/json, which tells its causes apart only by their text.
func (s *source) syntaxError(err error) error {
	var syntax *json.SyntaxError
	if !errors.As(err, &syntax) {
		return fmt.Errorf("%s: invalid JSON: %w", s.name, err)
	}
	at := max(0, min(int(syntax.Offset), len(s.text))-1)
	cause := syntax.Error()
	r, _ := utf8.DecodeRuneInString(s.text[at:])
	afterValue := strings.Contains(cause, "after array element") || strings.Contains(cause, "after object key:value")
	switch {
	case strings.Contains(cause, "unexpected end"):
		cause = "the file ends too early"
	case strings.Contains(cause, "max depth"):
		cause = "lists or objects are nested too deeply"
	case (r == '}' || r == ']') && strings.HasSuffix(strings.TrimSpace(s.text[:at]), ","):
		cause = fmt.Sprintf("trailing comma: a comma may not come before %q", r)
		at = strings.LastIndexByte(s.text[:at], ',')
	case r == '\'' && !strings.Contains(cause, "in string"):
		cause = `got single quotes, want "double quotes"`
	case strings.ContainsRune(`"{[-0123456789`, r) && afterValue:
		cause = "a comma is missing between two values"
		at = len(strings.TrimRight(s.text[:at], " \t\r\n"))
	case r == '/' || r == '#':
		cause += " (JSON has no comments)"
	case r >= utf8.RuneSelf:
		cause = fmt.Sprintf("unexpected character %q (JSON needs plain quotes and spaces)", r)
	}
	return fmt.Errorf("%s:%d: invalid JSON: %s", s.name, s.line(at), cause)
}

func (s *source) root() int { return s.next(0) }

func (s *source) line(at int) int { return 1 + strings.Count(s.text[:at], "\n") }

// next passes over spaces and separators.
func (s *source) next(at int) int {
	for s.text[at] <= ' ' || s.text[at] == ',' || s.text[at] == ':' {
		at++
	}
	return at
}

// end returns the offset just past a value.
func (s *source) end(at int) int {
	switch s.text[at] {
	case '"':
		for at++; s.text[at] != '"'; at++ {
			if s.text[at] == '\\' {
				at++
			}
		}
		return at + 1
	case '{', '[':
		for at = s.next(at + 1); !s.closes(at); {
			at = s.next(s.end(at))
		}
		return at + 1
	}
	for at < len(s.text) && s.text[at] > ' ' && s.text[at] != ',' && !s.closes(at) {
		at++
	}
	return at
}

func (s *source) closes(at int) bool { return s.text[at] == '}' || s.text[at] == ']' }

// stringAt returns a string without the spaces round it, and its end.
func (s *source) stringAt(at int) (string, int) {
	end := s.end(at)
	value := s.text[at+1 : end-1]
	if strings.Contains(value, `\`) {
		var unescaped string
		_ = json.Unmarshal([]byte(s.text[at:end]), &unescaped) // The text is valid.
		value = unescaped
	}
	return strings.TrimSpace(value), end
}

// children yields the key, or the index in decimal, and the offset of each value inside another.
func (s *source) children(at int) func(yield func(string, int) bool) {
	return func(yield func(string, int) bool) {
		opener := s.text[at]
		if opener != '{' && opener != '[' {
			return
		}
		for i, child := 0, s.next(at+1); !s.closes(child); i, child = i+1, s.next(s.end(child)) {
			key := strconv.Itoa(i)
			if opener == '{' {
				key, child = s.stringAt(child)
				child = s.next(child)
			}
			if !yield(key, child) {
				return
			}
		}
	}
}

// member returns the offset of a child, or -1.
func (s *source) member(at int, key string) int {
	for name, child := range s.children(at) {
		if name == key {
			return child
		}
	}
	return -1
}

func (s *source) describe(at int) string {
	const longest = 60
	switch s.text[at] {
	case '{':
		return "an object"
	case '[':
		return "a list"
	}
	value := s.text[at:s.end(at)]
	if len(value) > longest {
		return strings.ToValidUTF8(value[:longest], "") + "…"
	}
	return value
}

// A path leads from the root to a value by keys and decimal indexes.
type path []string

func entry(list string, index int) path { return path{list, strconv.Itoa(index)} }

func (p path) key(key string) path { return append(p[:len(p):len(p)], key) }

func (p path) index(i int) path { return p.key(strconv.Itoa(i)) }

// errorIn reports a fault in the value at the end of a path, or in the last one on it that exists.
func (s *source) errorIn(p path, format string, args ...any) error {
	at := s.root()
	for _, key := range p {
		child := s.member(at, key)
		if child < 0 {
			break
		}
		at = child
	}
	return s.errorAt(at, format, args...)
}

// errorAt reports a fault in a value, with its line and a place such as
// `course_sections[3] "Physics 10-A": meetings[1]`. Places are worked out only here, when needed.
func (s *source) errorAt(target int, format string, args ...any) error {
	place, separator := "", ""
	for at := s.root(); at != target; {
		inList := s.text[at] == '['
		var key string
		for name, child := range s.children(at) {
			if child > target {
				break
			}
			key, at = name, child
		}
		switch {
		case inList:
			place += "[" + key + "]"
		case strings.Trim(key, "abcdefghijklmnopqrstuvwxyz_") == "" && key != "":
			place += separator + key
		default:
			place += fmt.Sprintf("[%q]", key)
		}
		separator = "."
		if name := s.member(at, "name"); inList && name >= 0 && s.text[name] == '"' {
			place, separator = place+" "+s.describe(name), ": "
		}
	}
	if place != "" {
		place += ": "
	}
	return fmt.Errorf("%s:%d: %s%s", s.name, s.line(target), place, fmt.Sprintf(format, args...))
}
