package host

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"

	"pstt-script/core"
	"pstt-script/core/textfile"
	"pstt-script/host/internal/script"
)

// GenerateOptions say what school to make, and which files to write.
type GenerateOptions struct {
	// Preset is "" for the generator's defaults.
	Preset string
	Seed   int64
	// Settings are NAME=NUMBER for the generator's parameters.
	Settings []string
	// School, Solution, Analysis and Text are the files to write; all but the first may be "".
	// The last two are in the layout of the thesis's appendix.
	School, Solution, Analysis, Text string
}

// Generate writes a random school, and prints the main figures of its analysis.
func (h *Host) Generate(o GenerateOptions) error {
	changes, err := numberSettings("--set", o.Settings)
	if err != nil {
		return err
	}
	if err := checkDistinctOutputs(o.School, o.Solution, o.Analysis, o.Text); err != nil {
		return err
	}
	generated, err := core.Generate(core.GenerateOptions{Preset: o.Preset, Seed: o.Seed, Settings: changes})
	if err != nil {
		return UsageError{Err: err}
	}
	school, schoolErr := generated.School.Encode()
	planted, plantedErr := generated.Planted.Encode("")
	if err := errors.Join(schoolErr, plantedErr); err != nil {
		return err
	}
	analysis := generated.School.Analyze()
	contents := [][]byte{school, planted, []byte(analysis.Text), []byte(generated.Text)}
	for i, path := range []string{o.School, o.Solution, o.Analysis, o.Text} {
		if path != "" {
			if err := textfile.Write(path, contents[i]); err != nil {
				return err
			}
		}
	}
	analysis.Figures = slices.DeleteFunc(analysis.Figures, func(f core.Figure) bool { return !f.Summary })
	return writeAnalysis(h.Out, fmt.Sprintf("%s (seed %d)", o.School, o.Seed), analysis, "Its planted timetable has no hard violation.")
}

func checkDistinctOutputs(paths ...string) error {
	seen := map[string]bool{}
	for _, path := range paths {
		if path != "" && seen[filepath.Clean(path)] {
			return script.Usagef("%s is named for two outputs", path)
		}
		seen[filepath.Clean(path)] = path != ""
		if err := checkOutput(path); err != nil {
			return err
		}
	}
	return nil
}
