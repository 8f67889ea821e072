package format

import (
	"crypto/sha256"
	"fmt"
	"slices"

	"pstt-script/core/internal/format/fet"
	"pstt-script/core/internal/model"
)

// A fetFile is a school of the timetabler FET, whose timetables are the same file with locks.
type fetFile struct{ *fet.File }

func readFET(name string, data []byte, o Options) (*Document, error) {
	if o.InstanceID != "" {
		return nil, fmt.Errorf("%s: no instance %q: a FET file holds one school, so leave out --instance",
			name, o.InstanceID)
	}
	file, err := fet.Read(name, data, o.SkipUnsupported)
	if err != nil {
		return nil, err
	}
	return &Document{School: file.School, file: fetFile{file}}, nil
}

func (fetFile) format() string { return "fet" }

func (f fetFile) digest() [sha256.Size]byte { return f.Digest }

func (f fetFile) warnings() []string { return slices.Clone(f.Warnings) }

func (f fetFile) stored() ([]Solution, error) { return f.Stored(), nil }

func (f fetFile) readSolutions(name string, data []byte) ([]Solution, error) {
	return f.readTimetable(name, data, false)
}

func (f fetFile) readStarts(name string, data []byte) ([]Solution, error) {
	return f.readTimetable(name, data, true)
}

func (f fetFile) readTimetable(name string, data []byte, fit bool) ([]Solution, error) {
	const want = "a FET file with locked activities, as the school is from FET"
	if err := expectSyntax(name, data, xmlSyntax, want); err != nil {
		return nil, err
	}
	solution, err := f.ReadTimetable(name, data, fit)
	if err != nil {
		return nil, err
	}
	return []Solution{solution}, nil
}

func (f fetFile) write(t model.Timetable, _ Report) ([]byte, error) { return f.Write(t) }
