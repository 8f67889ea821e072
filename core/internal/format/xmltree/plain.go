package xmltree

import "unicode/utf8"

// Nearly all of a FET file is tags without attributes, and text that means what it says. This file reads
// those several times as fast as the decoder does, and leaves all else to it, every fault included.

// takePlain takes the next token if it is plain.
func (p *parser) takePlain() (taken bool, err error) {
	from, rest := p.offset, p.Text[p.offset:]
	if len(rest) < len("<a>") {
		return false, nil
	}
	if rest[0] != '<' {
		length := plainText(rest)
		p.content = append(p.content, rest[:length]...)
		p.offset += length
		return length > 0, nil
	}
	closes := rest[1] == '/'
	opening := len("<")
	if closes {
		opening = len("</")
	}
	name := rest[opening:][:plainName(rest[opening:])]
	if len(name) == 0 {
		return false, nil
	}
	p.offset += opening + len(name) + len(">")
	if closes {
		return true, p.end(name, from)
	}
	return true, p.start(name, nil, from)
}

// plainText returns the length of the text before the next tag, or 0 if that is not plain.
func plainText(text []byte) int {
	for i := 0; i < len(text); {
		c := text[i]
		switch {
		case c == '<':
			return i
		case c == '&' || c == '>' || c < ' ' && c != '\n' && c != '\t':
			return 0
		case c < utf8.RuneSelf:
			i++
		default:
			r, size := utf8.DecodeRune(text[i:])
			if r >= utf8.RuneError {
				return 0
			}
			i += size
		}
	}
	return 0
}

// plainName returns the length of the name before the end of a tag, or 0 if that is not plain.
func plainName(text []byte) int {
	for i, c := range text {
		switch {
		case c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c == '_':
		case c == '>':
			return i
		default:
			return 0
		}
	}
	return 0
}
