package core

import (
	"fmt"
	"maps"
	"slices"

	"pstt-script/core/internal/generate"
)

// bundledSeed makes the bundled schools of the presets.
const bundledSeed = 1

// Presets names the generator's presets, which are also the bundled schools.
func Presets() []string { return generate.Presets() }

// A GeneratorParameter is one of the generator's, from the thesis's appendix.
type GeneratorParameter struct {
	// Name is its key in GenerateOptions.Settings, and Doc says what it means.
	Name, Doc string
	// Default is its value without a preset.
	Default float64
}

// GeneratorParameters lists the generator's parameters.
func GeneratorParameters() []GeneratorParameter {
	var parameters []GeneratorParameter
	defaults := generate.Default()
	for _, p := range generate.Describe() {
		value, _ := defaults.Get(p.Name) // it knows the names that it lists
		parameters = append(parameters, GeneratorParameter{p.Name, p.Doc, value})
	}
	return parameters
}

// Generated is the output of the random data generator (thesis, chapter 9).
type Generated struct {
	// School is of the format "pstt".
	School *School
	// Planted has no hard violation.
	Planted *Solution
	// Text is the school in the layout of the thesis's appendix.
	Text string
}

// GenerateOptions say what school to make.
type GenerateOptions struct {
	// Preset is one of Presets, or "" for the defaults of the parameters.
	Preset string
	// Seed decides all random choices.
	Seed int64
	// Settings replace the values of some GeneratorParameters.
	Settings map[string]float64
}

// Generate makes a random school. The same options give the same school in every release.
func Generate(o GenerateOptions) (*Generated, error) {
	parameters := generate.Default()
	name := "generated"
	if o.Preset != "" {
		var err error
		parameters, err = generate.Preset(o.Preset)
		if err != nil {
			return nil, err
		}
		name = o.Preset
	}
	for _, parameter := range slices.Sorted(maps.Keys(o.Settings)) {
		if err := parameters.Set(parameter, o.Settings[parameter]); err != nil {
			return nil, err
		}
	}
	if o.Seed != bundledSeed || len(o.Settings) > 0 || o.Preset == "" {
		name = fmt.Sprintf("%s-%d", name, o.Seed)
	}
	result, err := generate.Generate(name, parameters, uint64(o.Seed))
	if err != nil {
		return nil, err
	}
	school, err := ReadSchool(name, result.Instance.Marshal())
	if err != nil {
		return nil, err
	}
	planted, err := school.ReadSolutions("planted", result.Timetable())
	if err != nil {
		return nil, err
	}
	return &Generated{school, planted[0], result.Text()}, nil
}
