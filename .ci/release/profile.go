package main

import (
	"bytes"
	"compress/gzip"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
)

// profileFile guides the compiler. It is committed, so that a commit always gives the same bytes. It lies
// outside the main package, where the go command would find it and make every user's first build take minutes.
const profileFile = ".ci/release/cpu.pgo"

// renewProfile profiles the checkout at root on the work of BenchmarkTypicalWork.
func renewProfile(ctx context.Context, root string) error {
	scratch, err := os.MkdirTemp("", program+"-profile-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	path := filepath.Join(scratch, "cpu.prof")
	benchmark := exec.CommandContext(ctx, "go", "test", mainPackage, "-run", "^$", "-bench", "^BenchmarkTypicalWork$",
		"-benchtime", "1x", "-cpuprofile", path, "-o", filepath.Join(scratch, "test"))
	benchmark.Dir = root
	if printed, err := benchmark.CombinedOutput(); err != nil {
		return fmt.Errorf("profiling: %w\n%s", err, printed)
	}
	profile, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	profile, err = withoutPaths(profile)
	if err != nil {
		return fmt.Errorf("reading the new profile: %w", err)
	}
	return writeWhole(filepath.Join(root, profileFile), profile)
}

// withoutPaths cuts the paths of the builder's machine down to file names. The compiler reads only the names
// and lines of functions.
func withoutPaths(profile []byte) ([]byte, error) {
	reader, err := gzip.NewReader(bytes.NewReader(profile))
	if err != nil {
		return nil, err
	}
	message, err := io.ReadAll(reader)
	if err != nil {
		return nil, err
	}
	message, err = cutPaths(message)
	if err != nil {
		return nil, err
	}
	var packed bytes.Buffer
	writer := gzip.NewWriter(&packed)
	_, err = writer.Write(message)
	err = errors.Join(err, writer.Close())
	return packed.Bytes(), err
}

// cutPaths rewrites a protocol buffer of pprof, whose fields are all numbers or have a length.
func cutPaths(message []byte) (cut []byte, err error) {
	const wireTypes, hasLength, stringTable = 8, 2, 6
	for rest := bytes.NewBuffer(message); rest.Len() > 0; {
		key, keyErr := binary.ReadUvarint(rest)
		number, numberErr := binary.ReadUvarint(rest)
		if err := errors.Join(keyErr, numberErr); err != nil {
			return nil, err
		}
		var value []byte
		if key%wireTypes == hasLength {
			if number > uint64(rest.Len()) {
				return nil, io.ErrUnexpectedEOF
			}
			value = rest.Next(int(number))
			if key/wireTypes == stringTable && filepath.IsAbs(string(value)) {
				value = []byte(filepath.Base(string(value)))
			}
			number = uint64(len(value))
		}
		cut = binary.AppendUvarint(cut, key)
		cut = binary.AppendUvarint(cut, number)
		cut = append(cut, value...)
	}
	return cut, nil
}
