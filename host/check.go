package host

import (
	"context"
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
	for _, file := range files {
		if isSchoolFile(file) {
			if _, err := h.openSchool(SchoolOptions{School: file}); err != nil {
				s.print(err.Error()+"\n", false)
				count++
			}
			continue
		}
		var faults []check.Fault
		path, err := s.loader.Locate(file, "script", "experiments", "examples", "algorithms", "library")
		if err == nil {
			faults, err = checker.Check(path)
		}
		if err != nil {
			s.print(err.Error()+"\n", false)
			count++
		}
		for _, fault := range faults {
			s.print(fmt.Sprintf("%s: %s\n%s\n", fault.Pos, fault.Message, script.Excerpt(fault.Line, fault.Pos)), false)
		}
		count += len(faults)
	}
	if count > 0 {
		return fmt.Errorf("found %s", quantity(count, "fault"))
	}
	s.print(fmt.Sprintf("No faults in %s.\n", quantity(len(files), "file")), false)
	return s.writeErr
}

func quantity(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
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
