package host

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"pstt-script/core/textfile"
	"pstt-script/host/internal/layout"
	"pstt-script/host/internal/script"
)

// FmtOptions say which scripts to lay out.
type FmtOptions struct {
	// Paths are scripts, or folders of .star files. The path "-" is read from In, and printed.
	Paths []string
	// Check asks only which files would change, and for an error if any would.
	Check bool
}

const standardInput = "-"

// Fmt lays scripts out in the standard way, and prints the paths of those that change. It leaves a script that does
// not parse as it is, goes on with the others, and then returns an error.
func (h *Host) Fmt(ctx context.Context, o FmtOptions) error {
	h = h.withStreams()
	files, err := scriptFiles(o.Paths, ".star")
	if err != nil {
		return err
	}
	var failures []error
	changes := 0
	for _, file := range files {
		if ctx.Err() != nil {
			return ErrInterrupted
		}
		changed, err := h.layOut(file, o.Check)
		if changed && err == nil && (o.Check || file != standardInput) {
			changes++
			_, err = fmt.Fprintln(h.Out, file)
		}
		failures = append(failures, err)
	}
	if o.Check && changes > 0 {
		failures = append(failures, fmt.Errorf("`pstt-script fmt` would change %s", quantity(changes, "file")))
	}
	return errors.Join(failures...)
}

// layOut formats one script, and reports whether that changes it.
func (h *Host) layOut(path string, onlyCheck bool) (changed bool, err error) {
	old, err := h.readScript(path)
	if err != nil {
		return false, err
	}
	text, err := script.Decode(path, old)
	if err != nil {
		return false, err
	}
	if kind := kindOfData(path, text); kind != "" {
		return false, fmt.Errorf("%s: got %s, want a script", path, kind)
	}
	formatted, err := layout.Format(path, text)
	if err != nil {
		return false, err
	}
	changed = formatted != text
	data := old
	if changed {
		data, err = script.Encode(path, formatted, old)
	}
	switch {
	case err != nil || onlyCheck:
	case path == standardInput:
		_, err = h.Out.Write(data)
	case changed:
		err = layout.Save(path, data, old)
	}
	return changed, err
}

// kindOfData says what a file holds in place of a script, or is empty if it may be one.
func kindOfData(path, text string) string {
	if strings.HasSuffix(path, ".star") {
		return ""
	}
	isXML := strings.HasPrefix(strings.TrimSpace(text), "<")
	// JSON parses as Starlark, but the commas of the standard layout would spoil it.
	isJSON := strings.HasSuffix(path, ".json") || json.Valid([]byte(text))
	switch {
	case isXML && (strings.Contains(text, "<fet") || strings.Contains(text, "<Instances")),
		isJSON && strings.Contains(text, `"pstt-instance/1"`):
		return "a school"
	case isXML:
		return "XML"
	case isJSON:
		return "JSON"
	default:
		return ""
	}
}

func (h *Host) readScript(path string) ([]byte, error) {
	if path == standardInput {
		return io.ReadAll(h.In)
	}
	return textfile.Read(path)
}
