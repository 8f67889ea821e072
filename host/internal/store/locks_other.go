//go:build !unix

package store

// allowsLocks is true, since the file systems of Windows all have locks.
func allowsLocks(string) bool { return true }
