// Package store keeps finished runs in a SQLite file.
//
// A Store is what callers use. file.go opens and migrates one SQLite file and waits for its locks, tables.go maps
// values to columns for read.go and write.go, and waiting.go keeps runs beside a file that a reader has locked.
package store

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
)

// A Store is an open result store. Goroutines and processes may share one.
type Store struct {
	main    *file
	waiting waitingRoom
	// forWriting is false for a store that must stay as it is.
	forWriting bool
}

// An Opener opens stores, which use it whenever another program keeps them waiting. Its zero value waits in silence.
type Opener struct {
	// Context returns the context that ends a wait.
	Context func() context.Context
	// Say tells the user of a wait, and of runs that are kept beside the store.
	Say func(message string)
}

func (o Opener) context() context.Context {
	if o.Context == nil {
		return context.Background()
	}
	return o.Context()
}

func (o Opener) say(format string, args ...any) {
	if o.Say != nil {
		o.Say(fmt.Sprintf(format, args...))
	}
}

// Open opens a store for reading and writing, and creates it if there is none.
func (o Opener) Open(path string) (*Store, error) {
	main, err := o.openFile(path, creating)
	if err != nil {
		return nil, err
	}
	return &Store{main: main, forWriting: true}, nil
}

// OpenExisting opens a store that must be there, for reading.
func (o Opener) OpenExisting(path string) (*Store, error) {
	info, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s: there is no such result store", path)
	}
	if err == nil && info.Size() == 0 && !info.IsDir() {
		// A process that was killed at once leaves an empty file.
		return openTemporary(path)
	}
	main, err := o.openFile(path, existing)
	if err != nil {
		return nil, err
	}
	main.release()
	return &Store{main: main}, nil
}

// OpenTemporary returns a store that vanishes when it is closed.
func OpenTemporary() (*Store, error) { return openTemporary("the temporary store") }

func openTemporary(name string) (*Store, error) {
	main, err := openTemporaryFile(name)
	if err != nil {
		return nil, err
	}
	return &Store{main: main}, nil
}

// Path is the name of the store's file.
func (s *Store) Path() string { return s.main.path }

// Close closes the store. It first takes in the runs that wait beside it, or says where they are.
func (s *Store) Close() error {
	var err error
	if s.forWriting {
		err = s.admitOrTell()
	}
	return errors.Join(err, s.waiting.close(), s.main.close())
}

// Setups lists the setups in the order in which they were first stored.
func (s *Store) Setups() ([]Setup, error) {
	waiting, err := s.waitingRuns()
	if err != nil {
		return nil, err
	}
	setups, err := s.main.Setups()
	if err != nil || waiting == nil {
		return setups, err
	}
	more, err := waiting.Setups()
	known := map[string]bool{}
	for _, setup := range setups {
		known[setup.Fingerprint] = true
	}
	more = slices.DeleteFunc(more, func(setup Setup) bool { return known[setup.Fingerprint] })
	return append(setups, more...), err
}

// Outcomes lists the runs of the setup with a fingerprint.
func (s *Store) Outcomes(fingerprint string) ([]Outcome, error) {
	// The waiting runs are read first, so that one which another process moves meanwhile is found in the store.
	waiting, err := s.waitingRuns()
	if err != nil {
		return nil, err
	}
	outcomes, err := s.main.Outcomes(fingerprint)
	if err != nil || waiting == nil {
		return outcomes, err
	}
	more, err := waiting.Outcomes(fingerprint)
	for _, outcome := range more {
		at, found := slices.BinarySearchFunc(outcomes, outcome.Seed, func(o Outcome, seed int64) int {
			return cmp.Compare(o.Seed, seed)
		})
		if found {
			outcomes[at].addLabels(outcome.Labels)
		} else {
			outcomes = slices.Insert(outcomes, at, outcome)
		}
	}
	return outcomes, err
}

// addLabels adds those that the outcome lacks.
func (o *Outcome) addLabels(labels []Label) {
	for _, label := range labels {
		if !slices.Contains(o.Labels, label) {
			o.Labels = append(o.Labels, label)
		}
	}
}

// Add stores runs, all or none. A run that is there already only gains labels. If another program keeps the file
// locked, the runs wait beside it.
func (s *Store) Add(runs []Run) error {
	_, err := s.Merge(runs)
	return err
}

// Merge is Add that describes each repeatable run for which the store already has another result.
func (s *Store) Merge(runs []Run) (conflicts []string, err error) {
	if len(runs) == 0 {
		return nil, nil
	}
	runs, err = withDetails(runs, s.main)
	if err != nil {
		return nil, err
	}
	if patience, worthTrying := s.waiting.patience(); worthTrying {
		conflicts, err = s.main.add(runs, patience)
		s.waiting.noteLock(errors.Is(err, errBusy))
		if err == nil {
			err = s.admit(patience)
			if errors.Is(err, errBusy) {
				return conflicts, nil
			}
		}
		if !errors.Is(err, errBusy) {
			return conflicts, err
		}
	}
	if s.setAside(runs) == nil {
		return nil, nil
	}
	// Waiting is the only way left to keep them.
	return s.main.add(runs, forever)
}

// withDetails completes the runs that only bring labels, unless they are in the file that they are meant for.
func withDetails(runs []Run, target *file) ([]Run, error) {
	runs = slices.Clone(runs)
	for i, run := range runs {
		if run.Details != nil || run.from == nil || run.from == target {
			continue
		}
		details, err := run.ReadDetails()
		if err != nil {
			return nil, err
		}
		runs[i].Details = details
	}
	return runs, nil
}

// CheckWritable finds out, before any work is done, whether Add will be allowed. It changes nothing.
func (s *Store) CheckWritable() error {
	errDone := errors.New("done")
	err := s.main.write(0, func(tx *sql.Tx) error {
		_, err := tx.Exec(fmt.Sprint("PRAGMA application_id = ", applicationID))
		return cmp.Or(err, errDone)
	})
	if errors.Is(err, errDone) || errors.Is(err, errBusy) {
		return nil
	}
	return err
}
