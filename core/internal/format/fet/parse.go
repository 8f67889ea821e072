package fet

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"strings"

	"pstt-script/core/internal/format/xmltree"
)

const rootTag = "fet"

// A source is a parsed file.
type source struct{ *xmltree.File }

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
	decoder := xmltree.NewDecoder(bytes.NewReader(markup))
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
	file, err := xmltree.Parse(name, data, xmltree.Dialect{
		RootTag: rootTag, Whole: "<" + rootTag + ">", CheckRoot: checkRoot, Place: placeOf, NotesUnread: true,
		// FET tells names apart by their spaces.
		KeepsSpaces: true,
	})
	if err != nil {
		return nil, err
	}
	return &source{file}, nil
}

func checkRoot(tag string) error {
	if !strings.EqualFold(tag, rootTag) {
		return fmt.Errorf("got <%s>, want a FET file, which is a <%s>", tag, rootTag)
	}
	return nil
}

// forgetElements frees all but the root and its children, which is what writing needs.
func (s *source) forgetElements() {
	for list := s.Root.First; list != nil; list = list.Next {
		list.First = nil
	}
}
