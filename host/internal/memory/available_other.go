//go:build !linux

package memory

// Available knows the limits of Linux only.
func Available() Room { return unlimited }
