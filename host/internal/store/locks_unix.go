//go:build unix

package store

import (
	"errors"
	"os"
	"path/filepath"
	"syscall"
)

// allowsLocks reports whether the file system of a store has the locks that SQLite takes. It tries them on a file
// of its own, because closing any descriptor of the store would drop all locks that this process has on it.
func allowsLocks(path string) bool {
	probe, err := os.CreateTemp(filepath.Dir(path), ".pstt-lock-*")
	if err == nil {
		defer func() { _ = os.Remove(probe.Name()) }() // An empty file that stays does no harm.
	} else {
		// Nothing is written in this folder, so no lock of ours guards a change.
		probe, err = os.Open(path)
	}
	if err != nil {
		return true
	}
	defer probe.Close()
	err = syscall.FcntlFlock(probe.Fd(), syscall.F_SETLK, &syscall.Flock_t{Type: syscall.F_RDLCK})
	isHeld := errors.Is(err, syscall.EAGAIN) || errors.Is(err, syscall.EACCES) || errors.Is(err, syscall.EINTR)
	return err == nil || isHeld
}
