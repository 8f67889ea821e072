package core

import (
	"time"
	"unsafe"

	"golang.org/x/sys/windows"
)

var getThreadTimes = windows.NewLazySystemDLL("kernel32.dll").NewProc("GetThreadTimes")

// threadTime returns the processor time that the calling thread has had.
func threadTime() time.Duration {
	const tick = 100 * time.Nanosecond
	// Each is a FILETIME, which has the layout of a little-endian count of ticks.
	var created, ended, kernel, user int64
	succeeded, _, _ := getThreadTimes.Call(uintptr(windows.CurrentThread()),
		uintptr(unsafe.Pointer(&created)), uintptr(unsafe.Pointer(&ended)),
		uintptr(unsafe.Pointer(&kernel)), uintptr(unsafe.Pointer(&user)))
	if succeeded == 0 {
		return 0
	}
	return time.Duration(kernel+user) * tick
}
