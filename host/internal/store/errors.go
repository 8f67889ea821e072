package store

import (
	"errors"
	"fmt"

	"modernc.org/sqlite"
	codes "modernc.org/sqlite/lib"
)

// ErrCannotWrite is the cause when a store's file or folder does not allow writing.
var ErrCannotWrite = errors.New("cannot be created or written; check the folder and its permissions")

var (
	errNotAStore = errors.New("is not a result store, and was left as it is")
	errBusy      = errors.New("another program keeps it locked")
	errNoLocks   = errors.New("its folder is on a file system that allows no locks, which a result store needs; " +
		"keep the store on a local disk, and name it there with --results")
)

func damaged(sign string) error { return fmt.Errorf("is damaged, and was left as it is (%s)", sign) }

// An Error is a fault of a store's file or disk.
type Error struct {
	Path  string
	Cause error
}

func (e *Error) Error() string { return e.Path + ": " + e.Cause.Error() }
func (e *Error) Unwrap() error { return e.Cause }

// codeOf returns SQLite's extended code for an error, or 0. Its lowest byte is the primary code.
func codeOf(err error) int {
	var cause *sqlite.Error
	if errors.As(err, &cause) {
		return cause.Code()
	}
	return 0
}

func isBusy(err error) bool { return codeOf(err)&0xff == codes.SQLITE_BUSY }

func (f *file) explain(err error) error {
	if err == nil {
		return nil
	}
	const kept = "; the runs that were stored are safe, and the same command goes on from there"
	switch codeOf(err) & 0xff {
	case codes.SQLITE_NOTADB:
		err = errNotAStore
	case codes.SQLITE_FULL:
		err = errors.New("the disk is full" + kept)
	case codes.SQLITE_IOERR, codes.SQLITE_PERM:
		err = fmt.Errorf("the disk refused to read or write, perhaps for a quota (%w)"+kept, err)
		if !f.temporary && !allowsLocks(f.path) {
			err = errNoLocks
		}
	case codes.SQLITE_CANTOPEN, codes.SQLITE_READONLY:
		err = ErrCannotWrite
	case codes.SQLITE_CORRUPT:
		err = damaged(err.Error())
	}
	return &Error{f.path, err}
}
