package store

import (
	"context"
	"database/sql"
	_ "embed" // The schemas are embedded.
	"errors"
	"fmt"
	"math"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"
)

// applicationID marks a SQLite file as ours: "PSTT".
const applicationID = 0x50535454

var (
	//go:embed schema1.sql
	schema1 string
	//go:embed schema2.sql
	schema2 string
)

// migrations[v] takes a store from version v to v+1. A released entry must never change.
var migrations = []string{schema1, schema2}

// A file is one SQLite database. It keeps its version until something is written to it.
type file struct {
	path   string
	db     *sql.DB
	opener Opener
	// A temporary file lives only as long as its connection.
	temporary bool
}

// The ways to open a file, as SQLite takes them in a URI.
const (
	creating = "mode=rwc"
	// Even a reader may have to roll back what a killed writer left. SQLite falls back to reading only.
	existing = "mode=rw"
	// immutable is for a file that nobody changes, and takes no locks.
	immutable = "mode=ro&immutable=1"
)

func (o Opener) openFile(path, way string) (*file, error) {
	info, err := os.Stat(path)
	if err == nil && info.IsDir() {
		return nil, fmt.Errorf("%s: is a folder, not a result store", path)
	}
	// SQLite takes a file of one byte for an empty database.
	if err == nil && info.Size() == 1 {
		return nil, &Error{path, errNotAStore}
	}
	absolute, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	location := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(absolute), "/")}
	return connect(&file{path: path, opener: o}, location.String()+"?"+way+"&")
}

func openTemporaryFile(name string) (*file, error) {
	return connect(&file{path: name, temporary: true}, "file:?")
}

func connect(f *file, source string) (*file, error) {
	// The rollback journal, unlike a write-ahead log, leaves one file and needs no shared memory, which a network
	// file system lacks. SQLite's own wait for a lock cannot be interrupted, so it is short, and insist repeats it.
	db, err := sql.Open("sqlite", source+"_txlock=exclusive&_pragma=busy_timeout(200)")
	if err != nil {
		return nil, err
	}
	db.SetMaxOpenConns(1)
	f.db = db
	isEmpty := false
	err = f.read(func(r reader) error {
		version, err := versionOf(r.tx)
		if err != nil {
			return err
		}
		isEmpty = version == 0
		return f.checkWhole(r.tx)
	})
	if err == nil && isEmpty {
		err = f.write(forever, func(*sql.Tx) error { return nil })
	}
	if err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return f, nil
}

func (f *file) close() error { return f.explain(f.db.Close()) }

// release lets go of the file until it is next needed, so that thousands of stores can be open.
func (f *file) release() {
	if !f.temporary {
		f.db.SetMaxIdleConns(0)
		f.db.SetMaxIdleConns(1)
	}
}

func versionOf(tx *sql.Tx) (int, error) {
	var id, version, tables int
	err := tx.QueryRow(`SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
		FROM pragma_application_id, pragma_user_version`).Scan(&id, &version, &tables)
	isEmpty := id == 0 && version == 0 && tables == 0
	switch {
	case err != nil:
		return 0, err
	case !isEmpty && (id != applicationID || version <= 0):
		return 0, errNotAStore
	case version > len(migrations):
		return 0, fmt.Errorf("is a result store of version %d, from a newer pstt-script; "+
			"this one reads up to version %d, and left it as it is", version, len(migrations))
	}
	return version, nil
}

// checkWhole looks for damage to the structure of the file. Checksums guard the values as they are read.
func (f *file) checkWhole(tx *sql.Tx) error {
	if f.temporary {
		return nil
	}
	var pageSize int64
	if err := tx.QueryRow("PRAGMA page_size").Scan(&pageSize); err != nil {
		return err
	}
	// SQLite notices when pages are missing, but fills up a page that is cut short with zeros.
	if info, err := os.Stat(f.path); err == nil && info.Size()%pageSize != 0 {
		return damaged("it ends in the middle of a page, as after a copy that was cut short")
	}
	var verdict string
	if err := tx.QueryRow("PRAGMA quick_check(1)").Scan(&verdict); err != nil {
		return err
	}
	if verdict != "ok" {
		return damaged(verdict[strings.LastIndex(verdict, "\n")+1:])
	}
	return nil
}

// read calls do in a transaction, and again if the file was locked.
func (f *file) read(do func(reader) error) error {
	return f.insist(forever, func() error {
		return f.transact(&sql.TxOptions{ReadOnly: true}, func(tx *sql.Tx) error {
			r := reader{tx: tx}
			// Another process may have migrated the file since it was last read.
			if err := tx.QueryRow("PRAGMA user_version").Scan(&r.version); err != nil {
				return err
			}
			return do(r)
		})
	})
}

// write calls do in a transaction that first brings the file up to the latest version.
func (f *file) write(patience time.Duration, do func(*sql.Tx) error) error {
	return f.insist(patience, func() error {
		return f.transact(nil, func(tx *sql.Tx) error {
			if err := migrate(tx); err != nil {
				return err
			}
			return do(tx)
		})
	})
}

func migrate(tx *sql.Tx) error {
	version, err := versionOf(tx)
	if err != nil || version == len(migrations) {
		return err
	}
	marks := fmt.Sprintf("PRAGMA application_id = %d; PRAGMA user_version = %d", applicationID, len(migrations))
	_, err = tx.Exec(strings.Join(migrations[version:], "\n") + marks)
	return err
}

func (f *file) transact(options *sql.TxOptions, do func(*sql.Tx) error) error {
	tx, err := f.db.BeginTx(context.Background(), options)
	if err != nil {
		return err
	}
	if err := do(tx); err != nil {
		_ = tx.Rollback() // SQLite may have rolled back already, and err says more.
		return err
	}
	return tx.Commit()
}

// forever is the patience of what cannot go on without the file.
const forever = time.Duration(math.MaxInt64)

// insist calls try until it finds the file unlocked, and explains its error. When its patience ends, it returns
// errBusy. A wait without end is announced, and the opener's context ends it.
func (f *file) insist(patience time.Duration, try func() error) error {
	const silence, pause = time.Second, 20 * time.Millisecond
	began := time.Now()
	announced := false
	for tries := 1; ; tries++ {
		err := try()
		switch {
		case !isBusy(err):
			return f.explain(err)
		case tries == 1 && !allowsLocks(f.path):
			// SQLite reports a file system without locks as a file that is busy.
			return f.explain(errNoLocks)
		case patience == forever && f.opener.context().Err() != nil:
			return f.explain(context.Cause(f.opener.context()))
		case time.Since(began) >= patience || f.opener.context().Err() != nil:
			return f.explain(errBusy)
		case patience == forever && time.Since(began) > silence && !announced:
			f.opener.say("waiting for another program to let go of %s; Ctrl-C ends the wait", f.path)
			announced = true
		}
		time.Sleep(pause)
	}
}
