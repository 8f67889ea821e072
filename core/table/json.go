package table

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
)

func (t *Table) writeJSON(w io.Writer) error {
	keys := make([]string, len(t.Columns))
	seen := map[string]bool{}
	for i, name := range t.Columns {
		keys[i] = quoteJSON(name) + ":"
		if seen[keys[i]] {
			return fmt.Errorf("got two columns named %q, want distinct names for JSON", name)
		}
		seen[keys[i]] = true
	}
	// The writer keeps its first error for Flush.
	out := bufio.NewWriter(w)
	for _, row := range t.Rows {
		line := append(out.AvailableBuffer(), '{')
		for i, key := range keys {
			if i > 0 {
				line = append(line, ',')
			}
			line = append(append(line, key...), cellAt(row, i).json()...)
		}
		_, _ = out.Write(append(line, "}\n"...))
	}
	return out.Flush()
}

func (c Cell) json() string {
	switch {
	case c.kind == KindText:
		return quoteJSON(c.text)
	case c.kind == KindEmpty || !finite(c.float):
		return "null"
	default:
		return c.exact()
	}
}

func quoteJSON(text string) string {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(text) // Any string can be encoded.
	return string(bytes.TrimSpace(out.Bytes()))
}
