//go:build !darwin

package runner

import (
	"os"
	"runtime"
)

func processorName() string {
	if runtime.GOOS == "windows" {
		return os.Getenv("PROCESSOR_IDENTIFIER")
	}
	text, _ := os.ReadFile("/proc/cpuinfo") // A failure leaves the name empty.
	return nameInCPUInfo(string(text))
}
