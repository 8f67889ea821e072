package host

import (
	"context"
	"io"

	"pstt-script/host/internal/reference"
	"pstt-script/host/internal/script"
)

// DocOptions say what to explain. By default that is an overview.
type DocOptions struct {
	// Name is that of a builtin, a member of a type or a function of the library.
	Name string
	// Markdown asks for the whole reference as one page.
	Markdown bool
}

// Doc prints help on the language.
func (h *Host) Doc(_ context.Context, o DocOptions) (err error) {
	h = h.withStreams()
	var text string
	switch {
	case o.Markdown && o.Name != "":
		return script.Usagef("--markdown prints the whole reference, and takes no name")
	case o.Markdown:
		text = reference.Markdown()
	case o.Name == "":
		text = reference.Overview()
	default:
		text, err = reference.Help(o.Name)
		if err != nil {
			return err
		}
	}
	_, err = io.WriteString(h.Out, text)
	return err
}

// DocNames lists the names that Doc knows.
func DocNames() []string { return reference.Names() }
