package host

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync/atomic"
	"time"

	"github.com/dustin/go-humanize"

	"pstt-script/builtins"
)

// DefaultMaxMemory is the limit, in bytes, of a Host that states none.
const DefaultMaxMemory = 4 << 30

// ballast is never touched, so it takes no real memory. It makes the collector wait for some
// garbage: with a heap of a few megabytes it would otherwise run hundreds of times a second.
var ballast []byte

func init() {
	ballast = make([]byte, 24<<20)
	// A stack doubles as it grows. The default limit is just under 1 GiB, and this allows one more doubling.
	debug.SetMaxStack(1 << 30)
}

func (h *Host) memoryLimit() uint64 { return cmp.Or(h.MaxMemory, DefaultMaxMemory) }

// limitMemory returns a context that ends with a builtins.OverloadError once the process holds more than
// limit bytes, or a stack runs away. The latter is the only sign that the interpreter is hashing or
// formatting a value that is nested millions deep, which would end the process if it went on.
func limitMemory(ctx context.Context, limit uint64) (context.Context, func()) {
	ctx, cancel := context.WithCancelCause(ctx)
	go func() {
		if reason := awaitOverload(ctx, limit); reason != "" {
			cancel(&builtins.OverloadError{Reason: reason})
		}
	}()
	return ctx, func() { cancel(nil) }
}

func awaitOverload(ctx context.Context, limit uint64) (reason string) {
	// The deepest recursion that scripts are allowed needs a stack of less than half of runawayGrowth.
	const period, runawayGrowth = 10 * time.Millisecond, 100 << 20
	var collecting, confirmed atomic.Bool
	// The loop allocates nothing, or it would be made to wait for the collector just when it is needed.
	samples := []metrics.Sample{{Name: "/memory/classes/heap/stacks:bytes"}, {Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(samples)
	tooMuch := fmt.Sprintf("the script was stopped, since it took more than %s of memory; --max-memory sets that limit", humanize.IBytes(limit))
	for tick := time.Tick(period); ; {
		select {
		case <-ctx.Done():
			return ""
		case <-tick:
		}
		stacks := samples[0].Value.Uint64()
		if metrics.Read(samples); samples[0].Value.Uint64() > stacks+runawayGrowth {
			return "a value is nested too deeply to be used as a key or made into text"
		}
		// The heap includes garbage, so it is collected first unless it is far beyond the limit.
		heap, allowed := samples[1].Value.Uint64(), limit+uint64(len(ballast))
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
