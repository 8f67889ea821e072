package core

import (
	"runtime"
	"sync"
	"testing"
	"time"
)

// spin keeps the calling thread busy until it has had so much of the processor.
func spin(length time.Duration) {
	end := threadTime() + length
	for threadTime() < end {
		runtime.Gosched()
	}
}

func TestAMeterCountsItsOwnGoroutinesAndNoOthers(t *testing.T) {
	var probe CPUMeter
	probe.Measure(func() {
		began := time.Now()
		for threadTime() == 0 && time.Since(began) < time.Second {
			runtime.Gosched()
		}
		if threadTime() == 0 {
			t.Skip("this system does not tell the processor time of a thread")
		}
	})
	const each = 50 * time.Millisecond
	var busy, idle CPUMeter
	idle.Measure(func() {
		var group sync.WaitGroup
		for range 3 {
			group.Go(func() { busy.Measure(func() { spin(each) }) })
		}
		group.Wait()
	})
	if busy.Seconds() < 3*each.Seconds() || idle.Seconds() >= each.Seconds() {
		t.Errorf("got %v s for three goroutines of %v each, and %v s for the one that waited for them",
			busy.Seconds(), each, idle.Seconds())
	}
}
