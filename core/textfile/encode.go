package textfile

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"regexp"
	"unicode/utf16"
)

// EncodeLike undoes DecodeDeclared for a new text of a file. The result has the encoding and the byte-order mark of
// the old bytes, and all its lines end as their first does. It is an error if it would not be read back as the text.
func EncodeLike(name string, text, old []byte, declaration *regexp.Regexp) ([]byte, error) {
	width, order := sniff(old)
	sample := old
	if width > 1 {
		sample, _ = narrow(old, width, order) // What comes before a fault is enough.
	}
	data := bytes.ReplaceAll(text, []byte{'\n'}, firstLineEnd(sample))
	if mark := []byte("\uFEFF"); bytes.HasPrefix(sample, mark) {
		data = append(mark, data...)
	}
	if width > 1 {
		data = widen(data, width, order)
	}
	if label, start := legacyLabel(old, declaration); start >= 0 && encodingNamed(label) != nil {
		data, _ = encodingNamed(label).NewEncoder().Bytes(data) // Reading it back shows a failure.
	}
	if again, err := DecodeDeclared(name, data, declaration); err != nil || !bytes.Equal(again, text) {
		return nil, fmt.Errorf("%s: the new text cannot be saved in the file's encoding; save the file as UTF-8", name)
	}
	return data, nil
}

func firstLineEnd(text []byte) []byte {
	at := bytes.IndexAny(text, "\r\n")
	switch {
	case at < 0:
		return []byte("\n")
	case bytes.HasPrefix(text[at:], []byte("\r\n")):
		return text[at : at+2]
	default:
		return text[at : at+1]
	}
}

// widen converts UTF-8 to UTF-16 or UTF-32.
func widen(text []byte, width int, order binary.ByteOrder) []byte {
	var units any = bytes.Runes(text)
	if width == 2 {
		units = utf16.Encode(bytes.Runes(text))
	}
	data, _ := binary.Append(nil, order, units) // The units have a fixed size.
	return data
}
