package xhstt

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"

	"pstt-script/core/internal/format/xmltree"
)

// words are the elements whose text other readers compare exactly.
var words = []string{"Role", "Required", "CostFunction"}

// copyTrimmed copies an instance byte for byte, but for stray spaces round Ids, References and
// words. Other readers keep those, and would not match the solution to the instance or cost it alike.
func (w *writer) copyTrimmed(instance []byte) error {
	decoder := xmltree.NewDecoder(bytes.NewReader(instance))
	// Inside a word, content is its text so far and mark is where that begins in the output.
	var content []byte
	inWord, mark := false, 0
	for {
		start := decoder.InputOffset()
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return err
		}
		raw := instance[start:decoder.InputOffset()]
		switch token := token.(type) {
		case xml.StartElement:
			raw = trimmedTag(token, raw)
			inWord = slices.Contains(words, token.Name.Local)
			content = content[:0]
			mark = w.Len() + len(raw)
		case xml.CharData:
			content = append(content, token...)
		case xml.EndElement:
			if trimmed := bytes.TrimSpace(content); inWord && len(trimmed) < len(content) {
				w.Truncate(mark)
				w.WriteString(escape(string(trimmed)))
			}
			inWord = false
		}
		w.Write(raw)
	}
}

func trimmedTag(token xml.StartElement, raw []byte) []byte {
	padded := func(a xml.Attr) bool {
		return (a.Name.Local == "Id" || a.Name.Local == "Reference") && a.Value != strings.TrimSpace(a.Value)
	}
	if !slices.ContainsFunc(token.Attr, padded) {
		return raw
	}
	tag := []byte("<" + qualified(token.Name))
	for _, a := range token.Attr {
		if padded(a) {
			a.Value = strings.TrimSpace(a.Value)
		}
		tag = append(tag, attribute(qualified(a.Name), a.Value)...)
	}
	if bytes.HasSuffix(raw, []byte("/>")) {
		tag = append(tag, '/')
	}
	return append(tag, '>')
}
