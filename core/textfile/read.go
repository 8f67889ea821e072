// Package textfile reads text files as people save them, and writes them whole or not at all.
package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

// maxSize is some thirty times the largest published school.
const maxSize = 128 << 20

// Read returns the bytes of a file of at most 128 MiB. Its errors begin with the path.
func Read(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, plain(err, "no such file"))
	}
	defer func() { _ = file.Close() }()
	data, err := readAll(file, maxSize)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, plain(err, "no such file"))
	}
	return data, nil
}

var errFolder = errors.New("is a folder, want a file")

func readAll(file fs.File, limit int64) ([]byte, error) {
	info, err := file.Stat()
	if err != nil {
		return nil, err
	}
	if info.IsDir() {
		return nil, errFolder
	}
	tooLarge := fmt.Errorf("the file is larger than the limit of %d MiB", limit>>20)
	if info.Size() > limit {
		return nil, tooLarge
	}
	// A pipe has no size, so the limit is applied to what is read too.
	data := bytes.NewBuffer(make([]byte, 0, info.Size()+bytes.MinRead))
	n, err := data.ReadFrom(io.LimitReader(file, limit+1))
	if n > limit {
		return nil, tooLarge
	}
	return data.Bytes(), err
}

// plain drops the system call and the path from an error, and words a missing file as given.
func plain(err error, missing string) error {
	var pathErr *fs.PathError
	var linkErr *os.LinkError
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return missingError(missing)
	case errors.As(err, &pathErr):
		return pathErr.Err
	case errors.As(err, &linkErr):
		return linkErr.Err
	}
	return err
}

// A missingError is fs.ErrNotExist in other words.
type missingError string

func (e missingError) Error() string { return string(e) }
func (missingError) Unwrap() error   { return fs.ErrNotExist }
