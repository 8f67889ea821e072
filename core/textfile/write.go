package textfile

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// Write replaces a file's content whole or not at all. It follows symbolic links and keeps the
// file's mode. A device, a pipe or the program's own output is written to directly.
// Its errors begin with the path.
func Write(path string, data []byte) error {
	if err := write(path, data); err != nil {
		return fmt.Errorf("%s: cannot write: %w", path, plain(err, "its folder does not exist"))
	}
	return nil
}

func write(path string, data []byte) error {
	old, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) {
		return replace(path, data, nil)
	}
	if err != nil {
		return err
	}
	if old.IsDir() {
		return errFolder
	}
	// With output redirected, /dev/stdout is a regular file, and replacing it would lose what was printed.
	for _, stream := range []*os.File{os.Stdout, os.Stderr} {
		if info, err := stream.Stat(); err == nil && os.SameFile(old, info) {
			_, err = stream.Write(data)
			return err
		}
	}
	// Renaming needs no permission on the file, so opening it is what protects a read-only one.
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	if !old.Mode().IsRegular() {
		_, err = file.Write(data)
		return cmp.Or(err, file.Close())
	}
	if err := file.Close(); err != nil {
		return err
	}
	return replace(path, data, old)
}

// replace writes a temporary file beside the target and renames it. old is nil for a new file.
func replace(path string, data []byte, old fs.FileInfo) error {
	path, err := followLinks(path)
	if err != nil {
		return err
	}
	mode := fs.FileMode(0o666)
	if old != nil {
		mode = old.Mode().Perm()
	}
	folder, _ := filepath.Split(path)
	temp, err := os.OpenFile(folder+".pstt-"+rand.Text()+".tmp", os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	if old != nil {
		// This undoes the umask. A file system without modes may refuse, which loses nothing.
		_ = temp.Chmod(mode)
	}
	_, err = temp.Write(data)
	err = cmp.Or(err, temp.Sync(), temp.Close())
	if err == nil {
		err = os.Rename(temp.Name(), path)
	}
	if err != nil {
		_ = os.Remove(temp.Name())
	}
	return err
}

// followLinks returns the file that path leads to, which need not exist yet. It cleans no path,
// because ".." after a linked folder is for the system to resolve.
func followLinks(path string) (string, error) {
	const maxLinks = 40
	for range maxLinks {
		info, err := os.Lstat(path)
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return "", err
		}
		if info == nil || info.Mode()&fs.ModeSymlink == 0 {
			return path, nil
		}
		target, err := os.Readlink(path)
		if err != nil {
			return "", err
		}
		if !filepath.IsAbs(target) {
			folder, _ := filepath.Split(path)
			target = folder + target
		}
		path = target
	}
	return "", errors.New("too many symbolic links")
}

// CheckWritable returns the error that Write is bound to end in, so that no long work is done in vain.
func CheckWritable(path string) error {
	if err := probe(path); err != nil {
		return fmt.Errorf("%s: cannot write: %w", path, plain(err, "its folder does not exist"))
	}
	return nil
}

// probe opens a file for writing, or makes a temporary file beside it if it does not exist.
func probe(path string) error {
	info, err := os.Stat(path)
	if err != nil {
		temp, err := os.CreateTemp(filepath.Dir(path), ".pstt-*.tmp")
		if err != nil {
			return err
		}
		defer func() { _ = os.Remove(temp.Name()) }()
		return temp.Close()
	}
	if info.IsDir() {
		return errFolder
	}
	if !info.Mode().IsRegular() {
		return nil // Opening a pipe would wait for its reader.
	}
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return file.Close()
}
