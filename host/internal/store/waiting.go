package store

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"time"
)

// A waitingRoom is the folder STORE.waiting, which holds the runs that finished while the store was locked. SQLite
// cannot write to a file that is being read, and a notebook may leave a query half read for hours.
//
// Each file in the folder is a small store that never changes once it has its name. So any process may read it,
// and any process may remove it after adding its runs to the store.
type waitingRoom struct {
	mutex sync.Mutex
	// copy holds the runs of the files in copied, since those may vanish while their records are in use.
	copy   *file
	copied map[string]bool
	// lockedAt is when the store was last found locked, or zero if it was then free.
	lockedAt  time.Time
	announced bool
}

const waitingSuffix = ".runs"

func (s *Store) waitingFolder() string { return s.main.path + ".waiting" }

// patience says how long to wait for the store's lock, and whether to try at all. A try keeps new readers out while
// it lasts, so a store that stays locked is tried seldom.
func (w *waitingRoom) patience() (length time.Duration, worthTrying bool) {
	const first, between = time.Second, 2 * time.Second
	w.mutex.Lock()
	defer w.mutex.Unlock()
	if w.lockedAt.IsZero() {
		return first, true
	}
	return 0, time.Since(w.lockedAt) > between
}

func (w *waitingRoom) noteLock(locked bool) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.lockedAt = time.Time{}
	if locked {
		w.lockedAt = time.Now()
	}
}

func (w *waitingRoom) close() error {
	if w.copy == nil {
		return nil
	}
	return w.copy.close()
}

// setAside writes runs to a new file in the waiting room.
func (s *Store) setAside(runs []Run) error {
	runs, err := withDetails(runs, nil)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(s.waitingFolder(), 0o777); err != nil {
		return err
	}
	// The names sort by time, so that runs enter the store in the order in which they finished.
	name := time.Now().UTC().Format("20060102T150405.000000-") + rand.Text()[:8]
	unfinished := filepath.Join(s.waitingFolder(), name+".part")
	f, err := Opener{}.openFile(unfinished, creating)
	if err == nil {
		_, err = f.add(runs, forever)
		err = errors.Join(err, f.close())
	}
	if err == nil {
		err = os.Rename(unfinished, filepath.Join(s.waitingFolder(), name+waitingSuffix))
	}
	if err != nil {
		return errors.Join(err, os.Remove(unfinished))
	}
	s.waiting.mutex.Lock()
	defer s.waiting.mutex.Unlock()
	if !s.waiting.announced {
		s.main.opener.say("another program keeps %s locked, as a half-read query does; "+
			"the runs go on, and wait in %s until it lets go", s.main.path, s.waitingFolder())
	}
	s.waiting.announced = true
	return nil
}

// waitingFiles lists the files of the waiting room.
func (s *Store) waitingFiles() (paths []string, err error) {
	if s.main.temporary {
		return nil, nil
	}
	if info, _ := os.Stat(s.waitingFolder()); info == nil || !info.IsDir() {
		return nil, nil
	}
	entries, err := os.ReadDir(s.waitingFolder())
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	for _, entry := range entries {
		if strings.HasSuffix(entry.Name(), waitingSuffix) {
			paths = append(paths, filepath.Join(s.waitingFolder(), entry.Name()))
		}
	}
	return paths, err
}

// readWaiting returns the runs of a file, or none if another process has moved them into the store.
func readWaiting(path string) ([]Run, error) {
	var runs []Run
	f, err := Opener{}.openFile(path, immutable)
	if err == nil {
		runs, err = wholeRuns(f)
		err = errors.Join(err, f.close())
	}
	if _, statErr := os.Stat(path); err != nil && errors.Is(statErr, fs.ErrNotExist) {
		return nil, nil
	}
	return runs, err
}

// waitingRuns returns a file with all runs that were ever seen in the waiting room, or nil if there were none.
func (s *Store) waitingRuns() (*file, error) {
	w := &s.waiting
	w.mutex.Lock()
	defer w.mutex.Unlock()
	paths, err := s.waitingFiles()
	if err != nil {
		return nil, err
	}
	if len(paths) > 0 && w.copy == nil {
		w.copied = map[string]bool{}
		w.copy, err = openTemporaryFile(s.waitingFolder())
		if err != nil {
			return nil, err
		}
	}
	for _, path := range paths {
		if w.copied[path] {
			continue
		}
		runs, err := readWaiting(path)
		if err != nil {
			return nil, err
		}
		if _, err := w.copy.add(runs, forever); err != nil {
			return nil, err
		}
		w.copied[path] = true
	}
	return w.copy, nil
}

// admit moves the waiting runs into the store.
func (s *Store) admit(patience time.Duration) error {
	paths, err := s.waitingFiles()
	if err != nil || len(paths) == 0 {
		return err
	}
	for _, path := range paths {
		runs, err := readWaiting(path)
		if err != nil {
			return err
		}
		conflicts, err := s.main.add(runs, patience)
		if err != nil {
			return err
		}
		for _, conflict := range conflicts {
			s.main.opener.say("warning: %s", conflict)
		}
		_ = os.Remove(path) // A file that stays is added again, which changes nothing.
	}
	_ = os.Remove(s.waitingFolder()) // It stays if another process has put a file there.
	return nil
}

// admitOrTell is the last try of admit.
func (s *Store) admitOrTell() error {
	err := s.admit(0)
	if errors.Is(err, errBusy) || errors.Is(err, ErrCannotWrite) {
		s.main.opener.say("some runs still wait in %s; every command finds them there, and the next run moves them "+
			"into %s. Until then, copy the two together.", s.waitingFolder(), s.main.path)
		return nil
	}
	return err
}
