package slurm

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"encoding/gob"
	"errors"
	"hash/crc32"
	"io"
	"os"

	"pstt-script/core"
	"pstt-script/host/internal/store"
)

// A finishedRun is an item of a journal, which is the file that one start of one task appends to.
type finishedRun struct {
	Run     runKey
	Outcome store.Outcome
	Details core.Details
	// Warnings are those that the task's runs gave since the item before.
	Warnings []string
}

// A frame is a value in gob, which keeps any float and any string, after its length and checksum.
// What a killed writer left of one is thus never taken for a value.
const frameHeader = 12

func appendFrame[T any](to []byte, value *T) ([]byte, error) {
	var body bytes.Buffer
	if err := gob.NewEncoder(&body).Encode(value); err != nil {
		return to, err
	}
	to = binary.LittleEndian.AppendUint64(to, uint64(body.Len()))
	to = binary.LittleEndian.AppendUint32(to, crc32.ChecksumIEEE(body.Bytes()))
	return append(to, body.Bytes()...), nil
}

var errTorn = errors.New("is cut short or damaged")

// readFrame reads a frame of at most so many bytes, and returns its size.
func readFrame[T any](from io.Reader, most int64, value *T) (int64, error) {
	var header [frameHeader]byte
	if most < frameHeader {
		return 0, errTorn
	}
	if _, err := io.ReadFull(from, header[:]); err != nil {
		return 0, err
	}
	// A node that crashed may leave zeros, and those are their own checksum.
	size := binary.LittleEndian.Uint64(header[:])
	if size == 0 || size > uint64(most-frameHeader) {
		return 0, errTorn
	}
	body := make([]byte, size)
	if _, err := io.ReadFull(from, body); err != nil {
		return 0, err
	}
	if crc32.ChecksumIEEE(body) != binary.LittleEndian.Uint32(header[8:]) {
		return 0, errTorn
	}
	return frameHeader + int64(size), gob.NewDecoder(bytes.NewReader(body)).Decode(value)
}

// openAt returns a file at an offset, and how much of it is left. Over NFS, only the size of a file
// that was just opened is sure to be fresh.
func openAt(path string, offset int64) (file *os.File, left int64, err error) {
	file, err = os.Open(path)
	if err != nil {
		return nil, 0, err
	}
	info, err := file.Stat()
	if err == nil {
		_, err = file.Seek(offset, io.SeekStart)
	}
	if err != nil {
		return nil, 0, errors.Join(err, file.Close())
	}
	return file, info.Size() - offset, nil
}

// load reads the one frame at an offset.
func load[T any](path string, offset int64, value *T) error {
	file, left, err := openAt(path, offset)
	if err != nil {
		return err
	}
	defer file.Close()
	if _, err := readFrame(file, left, value); err != nil {
		return &os.PathError{Op: "read", Path: path, Err: err}
	}
	return nil
}

// readJournal hands over the whole items from an offset on, and returns where they end.
func readJournal(path string, offset int64, take func(*finishedRun) error) (int64, error) {
	file, left, err := openAt(path, offset)
	if err != nil {
		return offset, err
	}
	defer file.Close()
	for from := bufio.NewReader(file); ; {
		var e finishedRun
		size, err := readFrame(from, left, &e)
		if errors.Is(err, errTorn) {
			return offset, nil
		} else if err != nil {
			return offset, &os.PathError{Op: "read", Path: path, Err: err}
		}
		if err := take(&e); err != nil {
			return offset, err
		}
		offset, left = offset+size, left-size
	}
}
