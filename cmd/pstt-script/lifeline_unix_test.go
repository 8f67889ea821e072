//go:build unix

package main

import (
	"errors"
	"os"
	"strconv"
	"syscall"
	"time"
)

// endWithTheTests ends this process once that of the tests is gone. A timeout or a kill runs no cleanup.
func endWithTheTests() {
	tests, err := strconv.Atoi(os.Getenv(testsVariable))
	if err != nil {
		return
	}
	for range time.Tick(200 * time.Millisecond) {
		if errors.Is(syscall.Kill(tests, 0), syscall.ESRCH) {
			os.Exit(exitFailed)
		}
	}
}
