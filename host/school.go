package host

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"pstt-script/core"
	"pstt-script/core/suggest"
	"pstt-script/core/textfile"
	"pstt-script/host/internal/script"
)

// SchoolOptions name a school.
type SchoolOptions struct {
	// School is a file, or the name of a bundled school.
	School string
	// SchoolID chooses among the schools of an XHSTT archive.
	SchoolID string
	// SkipUnsupported goes on without the mode and the rules of a FET file that are not supported, and lists them.
	SkipUnsupported bool
	// Weights are TYPE=NUMBER, where TYPE may also be "hard" or "soft".
	Weights []string
}

// openSchool loads a school, and warns of each likely slip in its file.
func (h *Host) openSchool(o SchoolOptions) (*core.School, error) {
	school, err := o.open()
	if err == nil {
		warn(h.Err, school.Warnings())
	}
	return school, err
}

func (o SchoolOptions) open() (*core.School, error) {
	school, err := core.LoadSchool(o.School, core.LoadOptions{ID: o.SchoolID, SkipUnsupported: o.SkipUnsupported})
	if err != nil {
		return nil, err
	}
	return o.weigh(school)
}

func (o SchoolOptions) weigh(school *core.School) (*core.School, error) {
	weights, err := numberSettings("--weight", o.Weights)
	if err != nil || len(weights) == 0 {
		return school, err
	}
	school, err = school.WithWeights(weights)
	if err != nil {
		return nil, script.Usagef("--weight: %w", err)
	}
	return school, nil
}

func warn(out io.Writer, warnings []string) {
	for _, warning := range warnings {
		fmt.Fprintln(out, "warning:", warning)
	}
}

// isSchoolFile tells a school from a script by its extension or, failing that, by how it begins.
func isSchoolFile(path string) bool {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".json", ".xml", ".fet":
		return true
	case ".star":
		return false
	}
	data, _ := textfile.Read(path) // Whoever reads it next reports the error.
	text, _ := textfile.Decode(path, data)
	start := strings.TrimSpace(string(text))
	return strings.HasPrefix(start, "{") || strings.HasPrefix(start, "<")
}

func numberSettings(flag string, settings []string) (map[string]float64, error) {
	numbers := map[string]float64{}
	for _, setting := range settings {
		name, text, _ := strings.Cut(setting, "=")
		number, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
		if err != nil {
			return nil, script.Usagef("%s: got %q, want NAME=NUMBER", flag, setting)
		}
		numbers[strings.TrimSpace(name)] = number
	}
	return numbers, nil
}

// A solutionReader is a school's ReadSolutions or ReadStarts.
type solutionReader func(path string, data []byte) ([]*core.Solution, error)

// solutions returns the valid timetables in a file or, without one, in the school's own.
func (o SchoolOptions) solutions(school *core.School, path string, read solutionReader) ([]*core.Solution, error) {
	if path == "" {
		solutions, err := school.OwnSolutions()
		if err == nil && len(solutions) == 0 {
			err = fmt.Errorf("%s holds no solution; name a timetable file too", o.School)
		}
		return solutions, err
	}
	data, err := textfile.Read(path)
	if err != nil {
		return nil, err
	}
	return read(path, data)
}

// solution returns the timetable with a name or, without one, the best.
func (o SchoolOptions) solution(school *core.School, path, name string, read solutionReader) (*core.Solution, error) {
	solutions, err := o.solutions(school, path, read)
	var names []string
	for _, s := range solutions {
		if s.Name() == name && name != "" {
			return s, nil
		}
		names = append(names, s.Name())
	}
	if name != "" && len(solutions) > 0 {
		err = errors.Join(fmt.Errorf("there is no solution %q%s", name, suggest.Hint(name, names)), err)
	}
	if err != nil {
		return nil, err
	}
	return slices.MinFunc(solutions, func(a, b *core.Solution) int {
		return cmp.Or(cmp.Compare(a.Cost().Hard, b.Cost().Hard), cmp.Compare(a.Cost().Soft, b.Cost().Soft))
	}), nil
}
