package host

import (
	"context"
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"pstt-script/host/internal/check"
	"pstt-script/host/internal/script"
)

// CheckOptions say which scripts to check.
type CheckOptions struct {
	// Paths are scripts, schools, folders of .star files, or the names of bundled scripts.
	Paths []string
	// JSON asks for one object a fault, and nothing else.
	JSON bool
}

// A finding is a fault as --json prints it. One of a whole file, or of a school, has no line and column.
type finding struct {
	File    string `json:"file"`
	Line    int32  `json:"line,omitempty"`
	Column  int32  `json:"column,omitempty"`
	Message string `json:"message"`
}

// Check prints the faults that can be found in scripts without running them, and returns an error
// if there are any.
func (h *Host) Check(ctx context.Context, o CheckOptions) error {
	h = h.withStreams()
	s, end := h.newSession(ctx, 0)
	defer end()
	files, err := scriptFiles(o.Paths, ".star")
	if err != nil {
		return err
	}
	checker := check.Checker{Predeclared: s.loader.Predeclared, Read: s.loader.Read}
	count := 0
	report := func(f finding, text string) {
		if o.JSON {
			line, _ := json.Marshal(f) // Strings and integers cannot fail.
			text = string(line)
		}
		s.print(text+"\n", false)
		count++
	}
	for _, file := range files {
		faults, err := h.faultsOf(file, s.loader, &checker)
		if err != nil {
			report(finding{File: file, Message: err.Error()}, err.Error())
		}
		for _, fault := range faults {
			at := fault.Pos
			report(finding{at.Filename(), at.Line, at.Col, fault.Message},
				fmt.Sprintf("%s: %s\n%s", at, fault.Message, script.Excerpt(fault.Line, at)))
		}
	}
	if count > 0 {
		return fmt.Errorf("found %s", quantity(count, "fault"))
	}
	if !o.JSON {
		s.print(fmt.Sprintf("No faults in %s.\n", quantity(len(files), "file")), false)
	}
	return s.writeErr
}

// faultsOf returns the faults of a script. The error is for a file that cannot be read, or for a school's fault.
func (h *Host) faultsOf(file string, loader *script.Loader, checker *check.Checker) ([]check.Fault, error) {
	if isSchoolFile(file) {
		_, err := h.openSchool(SchoolOptions{School: file})
		return nil, err
	}
	path, err := loader.Locate(file, "script", "experiments", "examples", "algorithms", "library")
	if err != nil {
		return nil, err
	}
	return checker.Check(path)
}

// scriptFiles replaces each folder among some paths with the files under it whose names have an
// ending. It leaves out hidden files and folders.
func scriptFiles(paths []string, ending string) (files []string, err error) {
	for _, root := range paths {
		if info, err := os.Stat(root); err != nil || !info.IsDir() {
			files = append(files, root)
			continue
		}
		before := len(files)
		// The separator makes the walk enter a root that is a link.
		top := root + string(filepath.Separator)
		err := filepath.WalkDir(top, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || path == top {
				return err
			}
			hidden := strings.HasPrefix(entry.Name(), ".")
			if entry.IsDir() && hidden {
				return fs.SkipDir
			}
			if !entry.IsDir() && !hidden && strings.HasSuffix(path, ending) {
				files = append(files, path)
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
		if len(files) == before {
			return nil, fmt.Errorf("there is no file *%s under %s", ending, root)
		}
	}
	return files, nil
}
