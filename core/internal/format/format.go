// Package format reads schools and timetables in any supported format, and writes timetables in
// the format of their school.
//
// Each format has a package in a folder below this one, and a file of the same name here that makes
// it a schoolFile. A new format adds both, and a case to Read.
package format

import (
	"crypto/sha256"
	"fmt"
	"strings"

	"pstt-script/core/internal/format/fet"
	"pstt-script/core/internal/format/xhstt"
	"pstt-script/core/internal/model"
)

// A Document is a school with what its file's format needs to read and write timetables.
// It does not change after Read, so goroutines may share it.
type Document struct {
	School *model.School

	file schoolFile
}

// A schoolFile is a school's file in one format. Document's methods of the same names state the contracts.
type schoolFile interface {
	format() string
	digest() [sha256.Size]byte
	warnings() []string
	stored() ([]Solution, error)
	readSolutions(name string, data []byte) ([]Solution, error)
	readStarts(name string, data []byte) ([]Solution, error)
	write(t model.Timetable, r Report) ([]byte, error)
}

// A Solution is a timetable from a file.
type Solution = model.Solution

// A Report says what a timetable costs and where it came from. Only XHSTT files have room for it.
type Report = xhstt.Report

// Options say how to read a school.
type Options struct {
	// InstanceID chooses among the instances of an archive, and may be empty if there is only one.
	InstanceID string
	// SkipUnsupported leaves out what a FET file has and the reader lacks, with a warning for each.
	SkipUnsupported bool
}

// Read reads a school, telling its format by the content. The name is for messages.
func Read(name string, data []byte, o Options) (*Document, error) {
	found, err := sniff(name, data, "a school in pstt-instance/1 (JSON), XHSTT or FET (XML)")
	switch {
	case err != nil && strings.HasSuffix(name, ".star"):
		return nil, fmt.Errorf("%s: got a script, want a school; `pstt-script run` starts a script, "+
			"which can add rules to a school and solve it (see docs/rules.md)", name)
	case err != nil && isSheet(name, data):
		return nil, fmt.Errorf(
			"%w; `pstt-script scripts import-lessons` shows how to make one from a CSV file of lessons", err)
	case err != nil:
		return nil, err
	case found == xmlSyntax && fet.Is(data):
		return readFET(name, data, o)
	case found == xmlSyntax:
		return readXHSTT(name, data, o.InstanceID)
	default:
		return readPSTT(name, data, o.InstanceID)
	}
}

// Format is "pstt", "xhstt" or "fet".
func (d *Document) Format() string { return d.file.format() }

// Digest is a hash of all that the file says of the school, whatever its layout. Stored solutions do not count.
func (d *Document) Digest() [sha256.Size]byte { return d.file.digest() }

// Warnings lists the likely slips in the school's file.
func (d *Document) Warnings() []string { return d.file.warnings() }

// Stored returns the solutions that the school's own file has for it, in file order.
// If some are invalid, it returns the valid ones with an error about the first that is not.
func (d *Document) Stored() ([]Solution, error) { return d.file.stored() }

// ReadSolutions reads one or more timetables of this school from a file in the school's format.
// Invalid ones are treated as by Stored.
func (d *Document) ReadSolutions(name string, data []byte) ([]Solution, error) {
	return d.file.readSolutions(name, data)
}

// ReadStarts is ReadSolutions, except that a pstt-timetable/1 or FET file is made to fit the school.
func (d *Document) ReadStarts(name string, data []byte) ([]Solution, error) {
	return d.file.readStarts(name, data)
}

// Write returns a pstt-timetable/1 file, an XHSTT archive with the instance and this solution, or the
// school's own FET file with locks.
func (d *Document) Write(t model.Timetable, r Report) ([]byte, error) {
	if len(t) != len(d.School.Events) {
		return nil, fmt.Errorf("got a timetable of %d events, want %d for school %q",
			len(t), len(d.School.Events), d.School.Name)
	}
	return d.file.write(t, r)
}
