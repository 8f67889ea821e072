package format

import (
	"crypto/sha256"

	"pstt-script/core/internal/format/xhstt"
	"pstt-script/core/internal/model"
)

// An xhsttFile is one instance of an XHSTT archive.
type xhsttFile struct{ *xhstt.File }

func readXHSTT(name string, data []byte, instanceID string) (*Document, error) {
	file, err := xhstt.Read(name, data, instanceID)
	if err != nil {
		return nil, err
	}
	return &Document{School: file.School, file: xhsttFile{file}}, nil
}

func (xhsttFile) format() string { return "xhstt" }

func (f xhsttFile) digest() [sha256.Size]byte { return f.Digest }

func (xhsttFile) warnings() []string { return nil }

func (f xhsttFile) stored() ([]Solution, error) { return f.Stored() }

func (f xhsttFile) readSolutions(name string, data []byte) ([]Solution, error) {
	const want = "an XHSTT archive with solutions, as the school is in XHSTT"
	if err := expectSyntax(name, data, xmlSyntax, want); err != nil {
		return nil, err
	}
	return f.ReadSolutions(name, data)
}

func (f xhsttFile) readStarts(name string, data []byte) ([]Solution, error) {
	return f.readSolutions(name, data)
}

func (f xhsttFile) write(t model.Timetable, r Report) ([]byte, error) { return f.Write(t, r) }
