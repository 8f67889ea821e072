package core

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/format"
	"pstt-script/core/suggest"
	"pstt-script/core/textfile"
)

// LoadOptions say how to load a school. The zero value serves for most files.
type LoadOptions struct {
	// ID chooses among the schools of an XHSTT archive.
	ID string
	// SkipUnsupported goes on without the mode and the rules of a FET file that are not supported.
	// Warnings lists them.
	SkipUnsupported bool
	// ReadFile, if set, stands in for textfile.Read.
	ReadFile func(path string) ([]byte, error)
}

// LoadSchool reads a pstt-instance/1, XHSTT or FET file or, if there is no such file, returns the
// bundled school of that name.
func LoadSchool(source string, o LoadOptions) (*School, error) {
	if o.ReadFile == nil {
		o.ReadFile = textfile.Read
	}
	data, err := o.ReadFile(source)
	if err == nil {
		return readSchool(source, data, o)
	}
	info, statErr := os.Stat(source)
	noSuchFile := errors.Is(statErr, fs.ErrNotExist) || statErr == nil && info.IsDir()
	if noSuchFile {
		if slices.Contains(Presets(), source) {
			generated, err := Generate(GenerateOptions{Preset: source, Seed: bundledSeed})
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

// ReadSchool is LoadSchool for the content of a file that holds one school.
func ReadSchool(path string, data []byte) (*School, error) {
	return readSchool(path, data, LoadOptions{})
}

func readSchool(path string, data []byte, o LoadOptions) (*School, error) {
	document, err := format.Read(path, data, format.Options{InstanceID: o.ID, SkipUnsupported: o.SkipUnsupported})
	if err != nil {
		return nil, err
	}
	s := &School{name: document.School.Name, document: document, model: document.School}
	s.digest = digestOf(document.School)
	s.fileDigest = s.digest
	// An XHSTT Id is long and rarely what people call the school.
	if s.name == "" || document.Instance() == nil && o.ID == "" {
		s.name = strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	}
	if err := s.compile(eval.Options{}); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return s, nil
}

var foreignFiles = map[string]string{"xhstt": "an XHSTT file", "fet": "a FET file"}

// Encode returns a school of the format "pstt" as a pstt-instance/1 file.
func (s *School) Encode() ([]byte, error) {
	content := s.document.Instance()
	if content == nil {
		return nil, fmt.Errorf("school %s is from %s, which pstt-instance/1 cannot express", s.name, foreignFiles[s.Format()])
	}
	return content.Marshal(), nil
}

// ContentDigest is a hash of all that the school's file says of it. Unlike Digest, it covers what no cost depends
// on, such as titles and courses, and not the changes that were made since. It ignores how the file was saved,
// its metadata and its stored solutions.
func (s *School) ContentDigest() string { return fmt.Sprintf("%x", s.document.Digest()) }

// Warnings lists what the school's file allows but probably does not mean, each with its place.
func (s *School) Warnings() []string { return s.document.Warnings() }
