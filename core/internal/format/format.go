// Package format reads schools and timetables in any supported format, and writes timetables in
// the format of their school.
package format

import (
	"bytes"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"pstt-script/core/internal/format/pstt"
	"pstt-script/core/internal/format/xhstt"
	"pstt-script/core/internal/model"
	"pstt-script/core/textfile"
)

// A Document is a school with what its file's format needs to read and write timetables.
// It does not change after Read, so goroutines may share it.
type Document struct {
	School *model.School

	// Exactly one of these is set.
	pstt  *pstt.File
	xhstt *xhstt.File
}

// A Solution is a timetable from a file.
type Solution = model.Solution

// A Report says what a timetable costs and where it came from. Only XHSTT files have room for it.
type Report = xhstt.Report

// Read reads a school, telling its format by the content. The name is for messages.
// instanceID chooses among the instances of an archive, and may be empty if there is only one.
func Read(name string, data []byte, instanceID string) (*Document, error) {
	isXML, err := sniff(name, data, "a school in pstt-instance/1 (JSON) or XHSTT (XML)")
	if err != nil {
		if isSheet(name, data) {
			err = fmt.Errorf("%w; `pstt-script scripts import-lessons` shows how to make one from a CSV file of lessons", err)
		}
		return nil, err
	}
	if isXML {
		file, err := xhstt.Read(name, data, instanceID)
		if err != nil {
			return nil, err
		}
		return &Document{School: file.School, xhstt: file}, nil
	}
	file, err := pstt.Read(name, data)
	if err != nil {
		return nil, err
	}
	if instanceID != "" && instanceID != file.School.Name {
		return nil, fmt.Errorf("%s: no instance %q: the file holds only %q, so leave out --instance", name, instanceID, file.School.Name)
	}
	return &Document{School: file.School, pstt: file}, nil
}

// Format is "pstt" or "xhstt".
func (d *Document) Format() string {
	if d.pstt != nil {
		return "pstt"
	}
	return "xhstt"
}

// Instance returns the content of a pstt-instance/1 file, which nobody may change, or nil for XHSTT.
func (d *Document) Instance() *pstt.Instance {
	if d.pstt == nil {
		return nil
	}
	return d.pstt.Instance
}

// Warnings lists the likely slips in the school's file.
func (d *Document) Warnings() []string {
	if d.pstt == nil {
		return nil
	}
	return slices.Clone(d.pstt.Warnings)
}

// Stored returns the solutions that the school's own file has for it, in file order.
// If some are invalid, it returns the valid ones with an error about the first that is not.
func (d *Document) Stored() ([]Solution, error) {
	if d.pstt != nil {
		return nil, nil
	}
	return d.xhstt.Stored()
}

// ReadSolutions reads one or more timetables of this school from a file in the school's format.
// Invalid ones are treated as by Stored.
func (d *Document) ReadSolutions(name string, data []byte) ([]Solution, error) {
	return d.readSolutions(name, data, (*pstt.File).ReadTimetable)
}

// ReadStarts is ReadSolutions, except that a pstt-timetable/1 file is made to fit the school.
func (d *Document) ReadStarts(name string, data []byte) ([]Solution, error) {
	return d.readSolutions(name, data, (*pstt.File).ReadStart)
}

func (d *Document) readSolutions(name string, data []byte, readJSON func(*pstt.File, string, []byte) (Solution, error)) ([]Solution, error) {
	want := "an XHSTT archive with solutions, as the school is in XHSTT"
	if d.pstt != nil {
		want = "a pstt-timetable/1 file, as the school is in pstt-instance/1"
	}
	isXML, err := sniff(name, data, want)
	switch {
	case err != nil:
		return nil, err
	case isXML && d.xhstt != nil:
		return d.xhstt.ReadSolutions(name, data)
	case isXML:
		return nil, fmt.Errorf("%s: got XML, want %s", name, want)
	case d.pstt == nil:
		return nil, fmt.Errorf("%s: got JSON, want %s", name, want)
	}
	solution, err := readJSON(d.pstt, name, data)
	if err != nil {
		return nil, err
	}
	return []Solution{solution}, nil
}

// Write returns a pstt-timetable/1 file, or an XHSTT archive with the instance and this solution.
func (d *Document) Write(t model.Timetable, r Report) ([]byte, error) {
	if len(t) != len(d.School.Events) {
		return nil, fmt.Errorf("got a timetable of %d events, want %d for school %q", len(t), len(d.School.Events), d.School.Name)
	}
	if d.pstt != nil {
		return d.pstt.WriteTimetable(t)
	}
	return d.xhstt.Write(t, r)
}

// isSheet guesses whether a file comes from a spreadsheet.
func isSheet(name string, data []byte) bool {
	header, _, _ := bytes.Cut(data, []byte("\n"))
	return slices.Contains([]string{".csv", ".tsv", ".xlsx", ".xls", ".ods"}, strings.ToLower(filepath.Ext(name))) ||
		slices.ContainsFunc([]string{",", ";", "\t"}, func(separator string) bool { return bytes.Count(header, []byte(separator)) > 1 })
}

// sniff tells XML from JSON by the first character, which is ASCII in both whatever the encoding.
func sniff(name string, data []byte, want string) (isXML bool, err error) {
	start := data
	for len(start) > 0 && bytes.IndexByte([]byte(" \t\r\n\x00\xEF\xBB\xBF\xFE\xFF"), start[0]) >= 0 {
		start = start[1:]
	}
	got := "neither JSON nor XML"
	switch {
	case len(start) == 0:
		got = "an empty file"
	case start[0] == '<':
		return true, nil
	case start[0] == '{', start[0] == '[':
		return false, nil
	case start[0] == '/', start[0] == '#':
		got = "a file that begins with a comment, which JSON does not have"
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		got = "a zip archive or a spreadsheet"
	case bytes.HasPrefix(data, []byte("\x1F\x8B")):
		got = "a gzip file"
	default:
		if _, err := textfile.Decode(name, data); err != nil {
			got = "a file that is not Unicode text"
		}
	}
	return false, fmt.Errorf("%s: got %s, want %s", name, got, want)
}
