//go:build unix

package layout

import "syscall"

// hasOtherNames reports whether a file has hard links.
func hasOtherNames(path string) bool {
	var info syscall.Stat_t
	return syscall.Stat(path, &info) == nil && info.Nlink > 1
}
