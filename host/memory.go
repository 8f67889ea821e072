package host

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"runtime/metrics"
	"sync/atomic"
	"time"

	"github.com/dustin/go-humanize"

	"pstt-script/builtins"
)

// DefaultMaxMemory is the limit, in bytes, of a Host that states none.
const DefaultMaxMemory = 4 << 30

// limitMemory returns a context that ends with a builtins.OverloadError once the process holds more than
// the host allows, or a stack runs away. The latter is the only sign that the interpreter is hashing or
// formatting a value that is nested millions deep, which would end the process if it went on.
func (h *Host) limitMemory(ctx context.Context) (context.Context, func()) {
	ctx, cancel := context.WithCancelCause(ctx)
	limit := cmp.Or(h.MaxMemory, DefaultMaxMemory)
	ballast := h.Ballast
	go func() {
		if reason := awaitOverload(ctx, limit, ballast); reason != "" {
			cancel(&builtins.OverloadError{Reason: reason})
		}
	}()
	return ctx, func() { cancel(nil) }
}

func awaitOverload(ctx context.Context, limit, ballast uint64) (reason string) {
	// The deepest recursion that scripts are allowed needs a stack of less than half of runawayGrowth.
	const period, runawayGrowth = 10 * time.Millisecond, 100 << 20
	var collecting, confirmed atomic.Bool
	// The loop allocates nothing, or it would be made to wait for the collector just when it is needed.
	samples := []metrics.Sample{
		{Name: "/memory/classes/heap/stacks:bytes"}, {Name: "/memory/classes/heap/objects:bytes"},
	}
	metrics.Read(samples)
	tooMuch := fmt.Sprintf("the script was stopped, since it took more than %s of memory; --max-memory sets that limit",
		humanize.IBytes(limit))
	for tick := time.Tick(period); ; {
		select {
		case <-ctx.Done():
			return ""
		case <-tick:
		}
		stacks := samples[0].Value.Uint64()
		metrics.Read(samples)
		if samples[0].Value.Uint64() > stacks+runawayGrowth {
			return "a value is nested too deeply to be used as a key or made into text"
		}
		// The heap includes garbage, so it is collected first unless it is far beyond the limit.
		heap := samples[1].Value.Uint64()
		allowed := limit + ballast
		if confirmed.Load() || heap > allowed+allowed/2 {
			return tooMuch
		}
		if heap > allowed && collecting.CompareAndSwap(false, true) {
			go func() {
				runtime.GC()
				confirmed.Store(liveHeap() > allowed)
				collecting.Store(false)
			}()
		}
	}
}

func liveHeap() uint64 {
	samples := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(samples)
	return samples[0].Value.Uint64()
}
