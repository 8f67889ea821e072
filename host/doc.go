package host

import (
	"io"

	"pstt-script/host/internal/reference"
	"pstt-script/scripts"
)

// Doc prints the help on a builtin, a member of a type or a function of the library. Without a
// name it prints an overview.
func (h *Host) Doc(name string) (err error) {
	text := reference.Overview()
	if name != "" {
		if text, err = reference.Help(name); err != nil {
			return err
		}
	}
	_, err = io.WriteString(h.Out, text)
	return err
}

// Reference returns all the help as one page of Markdown.
func Reference() string { return reference.Markdown() }

// DocNames lists the names that Doc knows.
func DocNames() []string { return reference.Names() }

// BundledScripts maps the name of each bundled script to its folder, such as "algorithms" or "library".
func BundledScripts() map[string]string {
	folders := map[string]string{}
	for _, s := range scripts.All() {
		folders[s.Name] = s.Folder
	}
	return folders
}
