package format

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"slices"

	"pstt-script/core/internal/format/pstt"
	"pstt-script/core/internal/model"
)

// A psttFile is a school in pstt-instance/1, whose timetables are in pstt-timetable/1.
type psttFile struct{ *pstt.File }

func readPSTT(name string, data []byte, instanceID string) (*Document, error) {
	file, err := pstt.Read(name, data)
	if err != nil {
		return nil, err
	}
	if instanceID != "" && instanceID != file.School.Name {
		return nil, fmt.Errorf("%s: no instance %q: the file holds only %q, so leave out --instance",
			name, instanceID, file.School.Name)
	}
	return &Document{School: file.School, file: psttFile{file}}, nil
}

// Instance returns the content of a pstt-instance/1 file, which nobody may change, or nil for another format.
func (d *Document) Instance() *pstt.Instance {
	if file, ok := d.file.(psttFile); ok {
		return file.Instance
	}
	return nil
}

func (psttFile) format() string { return "pstt" }

func (f psttFile) digest() [sha256.Size]byte {
	content, _ := json.Marshal(f.Instance) // strings and numbers always encode
	return sha256.Sum256(content)
}

func (f psttFile) warnings() []string { return slices.Clone(f.Warnings) }

func (psttFile) stored() ([]Solution, error) { return nil, nil }

func (f psttFile) readSolutions(name string, data []byte) ([]Solution, error) {
	return readJSONTimetable(name, data, f.ReadTimetable)
}

func (f psttFile) readStarts(name string, data []byte) ([]Solution, error) {
	return readJSONTimetable(name, data, f.ReadStart)
}

func (f psttFile) write(t model.Timetable, _ Report) ([]byte, error) { return f.WriteTimetable(t) }

func readJSONTimetable(name string, data []byte, read func(string, []byte) (Solution, error)) ([]Solution, error) {
	const want = "a pstt-timetable/1 file, as the school is in pstt-instance/1"
	if err := expectSyntax(name, data, jsonSyntax, want); err != nil {
		return nil, err
	}
	solution, err := read(name, data)
	if err != nil {
		return nil, err
	}
	return []Solution{solution}, nil
}
