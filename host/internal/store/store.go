// Package store keeps finished runs in a SQLite file.
package store

import (
	"context"
	"database/sql"
	_ "embed" // for the schema
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"modernc.org/sqlite"
	codes "modernc.org/sqlite/lib"
)

// applicationID marks a SQLite file as ours: "PSTT".
const applicationID = 0x50535454

//go:embed schema.sql
var schema string

// migrations[v] takes a store from version v to v+1. A released entry must never change.
var migrations = []string{schema}

// A Store is an open result store. Goroutines and processes may share one.
type Store struct {
	path string
	db   *sql.DB
	// A temporary store lives only as long as its connection.
	temporary bool
}

// Open opens a store for reading and writing, and creates it if there is none.
func Open(path string) (*Store, error) { return open(path, "rwc") }

// OpenExisting opens a store that must be there.
func OpenExisting(path string) (*Store, error) {
	if info, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s: there is no such result store", path)
	} else if err == nil && info.Size() == 0 {
		// A process that was killed at once leaves an empty file.
		s, err := OpenTemporary()
		if err == nil {
			s.path = path
		}
		return s, err
	}
	// Even a reader may have to roll back what a killed writer left. SQLite falls back to reading only.
	return open(path, "rw")
}

// CheckExisting returns the error of the first path that is not a store.
func CheckExisting(paths []string) error {
	for _, path := range paths {
		s, err := OpenExisting(path)
		if err != nil {
			return err
		}
		if err := s.Close(); err != nil {
			return err
		}
	}
	return nil
}

// OpenTemporary returns a store that vanishes when it is closed.
func OpenTemporary() (*Store, error) { return connect("the temporary store", temporarySource) }

const temporarySource = "file:?"

func open(path, mode string) (*Store, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, fmt.Errorf("%s: is a folder, not a result store", path)
	}
	absolute, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	location := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(absolute), "/")}
	return connect(path, location.String()+"?mode="+mode+"&")
}

func connect(path, source string) (*Store, error) {
	// The rollback journal, unlike a write-ahead log, leaves one file and needs no shared memory.
	db, err := sql.Open("sqlite", source+"_txlock=immediate&_pragma=busy_timeout(120000)")
	if err != nil {
		return nil, err
	}
	db.SetMaxOpenConns(1)
	s := &Store{path, db, source == temporarySource}
	if err := s.upgrade(); err != nil {
		return nil, errors.Join(s.explain(err), db.Close())
	}
	return s, nil
}

// Path is the name of the store's file.
func (s *Store) Path() string { return s.path }

// Close closes the store.
func (s *Store) Close() error { return s.explain(s.db.Close()) }

// release lets go of the file until it is next needed, so that thousands of stores can be open.
func (s *Store) release() {
	if !s.temporary {
		s.db.SetMaxIdleConns(0)
		s.db.SetMaxIdleConns(1)
	}
}

var errNotAStore = errors.New("is not a result store, and was left as it is")

type querier interface {
	QueryRow(query string, args ...any) *sql.Row
}

func versionOf(q querier) (int, error) {
	var id, version, tables int
	err := q.QueryRow(`SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
		FROM pragma_application_id, pragma_user_version`).Scan(&id, &version, &tables)
	switch {
	case err != nil:
		return 0, err
	case id != applicationID && (id != 0 || version != 0 || tables > 0) || version < 0:
		return 0, errNotAStore
	case version > len(migrations):
		return 0, fmt.Errorf("is a result store of version %d, from a newer pstt-script; "+
			"this one reads up to version %d, and left it as it is", version, len(migrations))
	}
	return version, nil
}

func (s *Store) upgrade() error {
	if version, err := versionOf(s.db); err != nil || version == len(migrations) {
		return err
	}
	// SQLite takes a file of one byte for an empty database.
	if info, err := os.Stat(s.path); err == nil && info.Size() == 1 {
		return errNotAStore
	}
	return s.transact(func(tx *sql.Tx) error {
		// Another process may have been first.
		version, err := versionOf(tx)
		if err != nil {
			return err
		}
		_, err = tx.Exec(strings.Join(migrations[version:], ";\n") +
			fmt.Sprintf("PRAGMA application_id = %d; PRAGMA user_version = %d", applicationID, len(migrations)))
		return err
	})
}

func (s *Store) transact(do func(*sql.Tx) error) error {
	tx, err := s.db.BeginTx(context.Background(), nil)
	if err != nil {
		return err
	}
	if err := do(tx); err != nil {
		_ = tx.Rollback() // SQLite may have rolled back already, and err says more
		return err
	}
	return tx.Commit()
}

// ErrCannotWrite is the cause when a store's file or folder does not allow writing.
var ErrCannotWrite = errors.New("cannot be created or written; check the folder and its permissions")

// An Error is a fault of a store's file or disk.
type Error struct {
	Path  string
	Cause error
}

func (e *Error) Error() string { return e.Path + ": " + e.Cause.Error() }
func (e *Error) Unwrap() error { return e.Cause }

func (s *Store) explain(err error) error {
	if err == nil {
		return nil
	}
	if cause := (*sqlite.Error)(nil); errors.As(err, &cause) {
		const kept = "; the runs that were stored are safe, and the same command goes on from there"
		switch cause.Code() & 0xff {
		case codes.SQLITE_NOTADB:
			err = errNotAStore
		case codes.SQLITE_FULL:
			err = errors.New("the disk is full" + kept)
		case codes.SQLITE_IOERR:
			err = fmt.Errorf("the disk refused to read or write, perhaps for a quota (%w)"+kept, err)
		case codes.SQLITE_BUSY:
			err = errors.New("another process has kept it locked for two minutes" + kept)
		case codes.SQLITE_CANTOPEN, codes.SQLITE_READONLY:
			err = ErrCannotWrite
		case codes.SQLITE_CORRUPT:
			err = fmt.Errorf("is damaged, and was left as it is (%w)", err)
		}
	}
	return &Error{s.path, err}
}
