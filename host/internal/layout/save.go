package layout

import (
	"errors"
	"fmt"
	"os"

	"pstt-script/core/textfile"
)

// Save replaces the old content of a file. One that has several names is written in place, since a new file would
// take only one of them.
func Save(path string, data, old []byte) error {
	if !hasOtherNames(path) {
		return textfile.Write(path, data)
	}
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return fmt.Errorf("%s: cannot write: %w", path, errors.Unwrap(err))
	}
	err = overwrite(file, data)
	if err != nil {
		// The old content needs no new room, so a full disk still takes it.
		err = errors.Join(err, overwrite(file, old))
	}
	return errors.Join(err, file.Close())
}

func overwrite(file *os.File, data []byte) error {
	if _, err := file.WriteAt(data, 0); err != nil {
		return err
	}
	return file.Truncate(int64(len(data)))
}
