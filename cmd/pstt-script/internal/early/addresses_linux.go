package early

import "syscall"

// withholdAddresses makes the interpreter's reservation fail where it would leave too little for the heap.
func withholdAddresses() (release func()) {
	const reservation, ample = 4 << 30, 10 << 30
	var limit syscall.Rlimit
	if err := syscall.Getrlimit(syscall.RLIMIT_AS, &limit); err != nil || limit.Cur >= ample {
		return func() {}
	}
	// A process may always move its soft limit below the hard one.
	lowered := syscall.Rlimit{Cur: min(limit.Cur, reservation), Max: limit.Max}
	_ = syscall.Setrlimit(syscall.RLIMIT_AS, &lowered)
	return func() { _ = syscall.Setrlimit(syscall.RLIMIT_AS, &limit) }
}
