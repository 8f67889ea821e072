package host

import (
	"os"
	"path/filepath"

	"pstt-script/core/textfile"
	"pstt-script/host/internal/script"
)

// checkOutput refuses, before any work is done, a file that cannot or should not be written.
func checkOutput(path string, inputs ...string) error {
	if path == "" {
		return nil
	}
	if output, err := os.Stat(path); err == nil {
		for _, input := range inputs {
			if info, err := os.Stat(input); err == nil && os.SameFile(info, output) {
				return script.Usagef("%s is an input of this command; choose another file to write", path)
			}
		}
	}
	return textfile.CheckWritable(path)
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
