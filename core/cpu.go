package core

import (
	"runtime"
	"sync/atomic"
)

// A CPUMeter adds up the processor time of one run, while other runs share the process. It leaves out the work that
// the collector does in the background, which belongs to no one run. Goroutines may share a meter.
type CPUMeter struct{ nanoseconds atomic.Int64 }

// Measure calls work, and adds the processor time of the calling goroutine. Each goroutine that works for a run
// must call it once, around all its work. A nil meter only calls work.
func (m *CPUMeter) Measure(work func()) {
	if m == nil {
		work()
		return
	}
	// The system counts time by thread, so the goroutine must have one to itself.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	before := threadTime()
	defer func() { m.nanoseconds.Add(int64(threadTime() - before)) }()
	work()
}

// Seconds returns the time of the calls of Measure that have ended. It is zero on a system that does not tell.
func (m *CPUMeter) Seconds() float64 { return float64(m.nanoseconds.Load()) / 1e9 }
