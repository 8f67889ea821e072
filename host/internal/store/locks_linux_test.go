//go:build amd64 || arm64

package store

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"syscall"
	"testing"
	"unsafe"

	"golang.org/x/sys/unix"
)

// withoutLocks calls do on a thread whose requests for locks fail, as they do on some cluster file systems.
func withoutLocks(t *testing.T, answer syscall.Errno, do func()) {
	const callNumber, secondArgument = 0, 24
	const load, ifEqual = unix.BPF_LD | unix.BPF_W | unix.BPF_ABS, unix.BPF_JMP | unix.BPF_JEQ | unix.BPF_K
	filter := []unix.SockFilter{
		{Code: load, K: callNumber},
		{Code: ifEqual, K: unix.SYS_FCNTL, Jf: 4},
		{Code: load, K: secondArgument},
		{Code: ifEqual, K: unix.F_SETLK, Jt: 1},
		{Code: ifEqual, K: unix.F_OFD_SETLK, Jf: 1},
		{Code: unix.BPF_RET, K: unix.SECCOMP_RET_ERRNO | uint32(answer)},
		{Code: unix.BPF_RET, K: unix.SECCOMP_RET_ALLOW},
	}
	program := &unix.SockFprog{Len: uint16(len(filter)), Filter: &filter[0]}
	refusal := make(chan error)
	go func() {
		// The thread is never unlocked, so it ends with the goroutine, and its filter with it.
		runtime.LockOSThread()
		err := unix.Prctl(unix.PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0)
		if err == nil {
			err = unix.Prctl(unix.PR_SET_SECCOMP, unix.SECCOMP_MODE_FILTER, uintptr(unsafe.Pointer(program)), 0, 0)
		}
		if err == nil {
			do()
		}
		refusal <- err
	}()
	if err := <-refusal; err != nil {
		t.Skipf("needs seccomp: %v", err)
	}
}

func TestAFolderThatAllowsNoLocksIsNamedAsTheCause(t *testing.T) {
	for _, answer := range []syscall.Errno{unix.ENOLCK, unix.ENOSYS, unix.EOPNOTSUPP, unix.EINVAL, unix.EPERM} {
		folder := t.TempDir()
		var err error
		withoutLocks(t, answer, func() { _, err = Opener{}.Open(filepath.Join(folder, "store.db")) })
		if !errors.Is(err, errNoLocks) {
			t.Errorf("%v: got %v, want %v", answer, err, errNoLocks)
		}
		if files, _ := os.ReadDir(folder); len(files) > 1 {
			t.Errorf("%v: got the files %v, want at most the store", answer, files)
		}
	}
}
