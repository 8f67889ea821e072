//go:build unix

package slurm

import (
	"errors"
	"os"
	"os/exec"
	"syscall"
)

// tryLock locks a file, if nobody else has, until it is closed here and in all children that inherit it.
func tryLock(file *os.File) (bool, error) {
	err := syscall.Flock(int(file.Fd()), syscall.LOCK_EX|syscall.LOCK_NB)
	if errors.Is(err, syscall.EWOULDBLOCK) || errors.Is(err, syscall.EINTR) {
		return false, nil
	}
	return err == nil, err
}

// killAsGroup makes the end of a command's context end its children too, since a site may wrap sbatch in a script.
func killAsGroup(c *exec.Cmd) {
	c.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	c.Cancel = func() error { return syscall.Kill(-c.Process.Pid, syscall.SIGKILL) }
}
