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
	// JSON parses as Starlark, but the commas of the standard layout would spoil it.
	if !strings.HasSuffix(path, ".star") && json.Valid([]byte(text)) {
		return false, fmt.Errorf("%s: got JSON, want a script", path)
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

func (h *Host) readScript(path string) ([]byte, error) {
	if path == standardInput {
		return io.ReadAll(h.In)
	}
	return textfile.Read(path)
}
