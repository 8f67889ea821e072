package textfile

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

// Decode turns UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, into UTF-8 that has no
// mark and whose lines end in LF. The name is for messages. The result may share memory with data.
func Decode(name string, data []byte) ([]byte, error) {
	if width, order := sniff(data); width > 1 {
		text, ok := narrow(data, width, order)
		if !ok {
			return nil, fmt.Errorf("%s:%d: broken UTF-%d: the file is cut short or is not text",
				name, lastLine(text), 8*width)
		}
		data = text
	}
	data = unifyLineEnds(bytes.TrimLeft(data, "\uFEFF"))
	if at := bytes.IndexByte(data, 0); at >= 0 {
		return nil, fmt.Errorf("%s:%d: got a zero byte, want text: is this a binary file?", name, lastLine(data[:at]))
	}
	if !utf8.Valid(data) {
		at := firstInvalid(data)
		return nil, fmt.Errorf("%s:%d: byte 0x%02X is not UTF-8: "+
			"the file was probably saved in a legacy code page, such as Windows-1252; save it as UTF-8",
			name, lastLine(data[:at]), data[at])
	}
	return data, nil
}

// sniff returns the width of a code unit in bytes. Without a mark it goes by zero bytes: UTF-8 text
// has none, and a script or a school begins with an ASCII character, whose wide forms have some.
func sniff(data []byte) (width int, order binary.ByteOrder) {
	const sample = 4096
	head := data[:min(len(data), sample)]
	orders := []binary.ByteOrder{binary.LittleEndian, binary.BigEndian}
	for _, order := range orders {
		if allCodePoints(head, order) {
			return 4, order
		}
	}
	for _, order := range orders {
		if len(head) >= 2 && order.Uint16(head) == 0xFEFF {
			return 2, order
		}
	}
	for _, order := range orders {
		if len(head) >= 2 && order.Uint16(head) > 0 && order.Uint16(head) <= unicode.MaxLatin1 {
			return 2, order
		}
	}
	return 1, nil
}

func allCodePoints(head []byte, order binary.ByteOrder) bool {
	for i := 0; i+4 <= len(head); i += 4 {
		if unit := order.Uint32(head[i:]); unit == 0 || unit > utf8.MaxRune {
			return false
		}
	}
	return len(head) >= 4
}

// narrow converts wide text to UTF-8. If it fails, it returns the text before the fault.
func narrow(data []byte, width int, order binary.ByteOrder) (text []byte, ok bool) {
	text = make([]byte, 0, len(data)/width)
	for ; len(data) >= width; data = data[width:] {
		r := rune(order.Uint16(data))
		if width == 4 {
			r = rune(order.Uint32(data))
		} else if utf16.IsSurrogate(r) && len(data) >= 4 {
			data = data[2:]
			r = utf16.DecodeRune(r, rune(order.Uint16(data)))
			if r == utf8.RuneError {
				return text, false
			}
		}
		if !utf8.ValidRune(r) {
			return text, false
		}
		text = utf8.AppendRune(text, r)
	}
	return text, len(data) == 0
}

func unifyLineEnds(text []byte) []byte {
	if bytes.IndexByte(text, '\r') < 0 {
		return text
	}
	unified := make([]byte, 0, len(text))
	for {
		line, rest, found := bytes.Cut(text, []byte{'\r'})
		unified = append(unified, line...)
		if !found {
			return unified
		}
		if len(rest) == 0 || rest[0] != '\n' {
			unified = append(unified, '\n')
		}
		text = rest
	}
}

func firstInvalid(text []byte) int {
	at := 0
	for {
		r, size := utf8.DecodeRune(text[at:])
		if r == utf8.RuneError && size <= 1 {
			return at
		}
		at += size
	}
}

func lastLine(text []byte) int { return 1 + bytes.Count(unifyLineEnds(text), []byte{'\n'}) }
