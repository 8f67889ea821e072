package runner

import "syscall"

func processorName() string {
	name, _ := syscall.Sysctl("machdep.cpu.brand_string") // A failure leaves the name empty.
	return name
}
