package xmltree

import (
	"encoding/xml"
	"fmt"
	"strings"
	"testing"
)

// outcome spells out all that parsing gives.
func outcome(file *File, err error) string {
	if err != nil {
		return err.Error()
	}
	var text strings.Builder
	var visit func(e *Element)
	visit = func(e *Element) {
		fmt.Fprintf(&text, "(%q %q %q %d %d %d", e.Tag, e.ID, e.Text, e.Start, e.Closing, e.End)
		for child := e.First; child != nil; child = child.Next {
			visit(child)
		}
		text.WriteString(")")
	}
	visit(file.Root)
	return text.String()
}

func FuzzShortcutReadsAsTheDecoderDoes(f *testing.F) {
	for _, seed := range []string{
		"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<a>\n\t<b_c> é </b_c><d/><e x='1'/><e x=\"/>\">f</e>\n</a>\n",
		"<a>1 &amp; 2<!-- <b> -->3<![CDATA[<c>]]>4\r\n5</a >", "<a>]]></a>", "<a>\n\x01\n</a>", "<a>\uFFFE\xff</a>",
		"<a>\n<b>\n</a>", "<a></a>\n<b></b>", "<a><b>\n", "<n:a><a1></a1></a>", "</a>", "<a>\n&b;\n</a>", "<a><></a>",
	} {
		f.Add([]byte(seed))
	}
	dialect := Dialect{
		KeepsSpaces: true,
		CheckRoot:   func(string) error { return nil },
		Attributes: func(e *Element, attributes []xml.Attr) error {
			e.ID = attributes[0].Value
			return nil
		},
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		quick := newParser("file", text, dialect)
		got := outcome(quick.parse(quick.takePlain))
		want := outcome(newParser("file", text, dialect).parse(func() (bool, error) { return false, nil }))
		if got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	})
}
