package core

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"pstt-script/core/internal/generate"
	"pstt-script/core/suggest"
)

// bundledSeed makes the bundled schools of the presets.
const bundledSeed = 1

// Presets names the generator's presets, which are also the bundled schools.
func Presets() []string { return generate.Presets() }

// A Parameter is one of the generator's, from the thesis's appendix.
type Parameter struct {
	Name, Doc string
	Default   float64
}

// Parameters lists the generator's parameters.
func Parameters() []Parameter {
	var parameters []Parameter
	defaults := generate.Default()
	for _, p := range generate.Describe() {
		value, _ := defaults.Get(p.Name) // it knows the names that it lists
		parameters = append(parameters, Parameter{p.Name, p.Doc, value})
	}
	return parameters
}

// Generated is the output of the random data generator (thesis, chapter 9).
type Generated struct {
	School *School
	// Planted has no hard violation.
	Planted *Solution
	// Text is the school in the layout of the thesis's appendix.
	Text string
}

// Generate makes a random school from a preset, or from the defaults if that is "", with some
// parameters changed. The same arguments give the same school in every release.
func Generate(preset string, seed int64, changes map[string]float64) (*Generated, error) {
	parameters, name := generate.Default(), "generated"
	if preset != "" {
		var err error
		if parameters, err = generate.Preset(preset); err != nil {
			return nil, err
		}
		name = preset
	}
	for _, parameter := range slices.Sorted(maps.Keys(changes)) {
		if err := parameters.Set(parameter, changes[parameter]); err != nil {
			return nil, err
		}
	}
	if seed != bundledSeed || len(changes) > 0 || preset == "" {
		name = fmt.Sprintf("%s-%d", name, seed)
	}
	result, err := generate.Generate(name, parameters, uint64(seed))
	if err != nil {
		return nil, err
	}
	school, err := ReadSchool(name, result.Instance.Marshal(), "")
	if err != nil {
		return nil, err
	}
	planted, err := school.ReadSolutions("planted", result.Timetable())
	if err != nil {
		return nil, err
	}
	return &Generated{school, planted[0], result.Text()}, nil
}

// OpenSchool reads a pstt-instance/1 or XHSTT file by read or, if there is no such file, returns
// the bundled school of that name. instance chooses among those of an archive.
func OpenSchool(source, instance string, read func(path string) ([]byte, error)) (*School, error) {
	data, err := read(source)
	if err == nil {
		return ReadSchool(source, data, instance)
	}
	if info, statErr := os.Stat(source); errors.Is(statErr, fs.ErrNotExist) || statErr == nil && info.IsDir() {
		if slices.Contains(Presets(), source) {
			generated, err := Generate(source, bundledSeed, nil)
			if err != nil {
				return nil, err
			}
			return generated.School, nil
		}
		if filepath.Ext(source) == "" && !strings.ContainsAny(source, `/\`) {
			return nil, fmt.Errorf("%w, and no bundled school has that name%s", err, suggest.Hint(source, Presets()))
		}
	}
	return nil, err
}

// Encode returns a school of the format "pstt" as a pstt-instance/1 file.
func (s *School) Encode() ([]byte, error) {
	instance := s.document.Instance()
	if instance == nil {
		return nil, fmt.Errorf("school %s is from an XHSTT file, which pstt-instance/1 cannot express", s.name)
	}
	return instance.Marshal(), nil
}
