//go:build !unix

package slurm

import (
	"errors"
	"os"
	"os/exec"
)

func tryLock(*os.File) (bool, error) { return false, errors.ErrUnsupported }

func killAsGroup(*exec.Cmd) {}
