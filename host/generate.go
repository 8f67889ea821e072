package host

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"pstt-script/core"
	"pstt-script/core/table"
	"pstt-script/core/textfile"
	"pstt-script/host/internal/script"
)

// GenerateOptions say what school to make, and which files to write.
type GenerateOptions struct {
	// Preset is "" for the generator's defaults.
	Preset string
	// Seed decides all random choices.
	Seed int64
	// Settings are NAME=NUMBER for the generator's parameters.
	Settings []string
	// Output is the file for the school, and Planted that for its planted timetable, if any.
	Output, Planted string
	// Analysis and Text, if set, are files for its figures and content in the layout of the thesis's appendix.
	Analysis, Text string
}

// Generate writes a random school, and prints the main figures of its analysis.
func (h *Host) Generate(_ context.Context, o GenerateOptions) error {
	h = h.withStreams()
	changes, err := numberSettings("--set", o.Settings)
	if err != nil {
		return err
	}
	if err := checkDistinctOutputs(o.Output, o.Planted, o.Analysis, o.Text); err != nil {
		return err
	}
	generated, err := core.Generate(core.GenerateOptions{Preset: o.Preset, Seed: o.Seed, Settings: changes})
	if err != nil {
		return script.UsageError{Err: err}
	}
	school, schoolErr := generated.School.Encode()
	planted, plantedErr := generated.Planted.Encode("")
	if err := errors.Join(schoolErr, plantedErr); err != nil {
		return err
	}
	analysis := generated.School.Analyze()
	files := []struct {
		path string
		data []byte
	}{
		{o.Output, school},
		{o.Planted, planted},
		{o.Analysis, []byte(analysis.Text)},
		{o.Text, []byte(generated.Text)},
	}
	for _, file := range files {
		if file.path == "" {
			continue
		}
		if err := textfile.Write(file.path, file.data); err != nil {
			return err
		}
	}
	summary := slices.DeleteFunc(analysis.Figures, func(f core.Figure) bool { return !f.Summary })
	t := figureTable(fmt.Sprintf("%s (seed %d)", o.Output, o.Seed), summary)
	t.Notes = []string{"Its planted timetable has no hard violation."}
	return t.Write(h.Out, table.Terminal)
}
