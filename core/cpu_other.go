//go:build !linux && !darwin && !freebsd && !windows

package core

import "time"

// threadTime is zero, since this system does not tell the processor time of a thread.
func threadTime() time.Duration { return 0 }
