package host

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"strings"

	"pstt-script/core/suggest"
	"pstt-script/core/table"
	"pstt-script/host/internal/script"
	"pstt-script/scripts"
)

// ScriptsOptions say what to print of the bundled scripts.
type ScriptsOptions struct {
	// Name asks for the source of one, instead of the list.
	Name string
}

// kindOfFolder names one script of each folder whose own name is a plural.
var kindOfFolder = map[string]string{"algorithms": "algorithm", "examples": "example", "experiments": "experiment"}

// Scripts lists the bundled scripts, or prints one.
func (h *Host) Scripts(_ context.Context, o ScriptsOptions) error {
	h = h.withStreams()
	name := strings.TrimSuffix(strings.TrimPrefix(o.Name, script.BundledPrefix), ".star")
	list := &table.Table{
		Columns: []string{"name", "kind", "what it is"},
		Notes: []string{
			"`scripts NAME` prints one. Algorithms go with `solve --algorithm NAME`, the library with",
			`load("@pstt/NAME.star", …), and the rest with ` + "`run NAME`.",
		},
	}
	var names []string
	for _, s := range scripts.All() {
		if s.Name == name {
			_, err := io.WriteString(h.Out, s.Source)
			return err
		}
		file, err := script.Dialect.Parse(s.Name, s.Source, 0)
		if err != nil {
			return err
		}
		summary, _, _ := strings.Cut(script.Docstring(file.Stmts), "\n")
		names = append(names, s.Name)
		list.Rows = append(list.Rows, []table.Cell{
			table.Text(s.Name), table.Text(cmp.Or(kindOfFolder[s.Folder], s.Folder)), table.Text(summary),
		})
	}
	if name != "" {
		return fmt.Errorf("there is no bundled script %q%s", name, suggest.Hint(name, names))
	}
	return list.Write(h.Out, table.Terminal)
}
