package host

import (
	"context"
	"fmt"
	"runtime"
	"runtime/metrics"
	"sync/atomic"
	"time"

	"github.com/dustin/go-humanize"

	"pstt-script/builtins"
	"pstt-script/host/internal/memory"
)

// DefaultMaxMemory is the limit, in bytes, of a Host that states none. A limit of the system can lower it.
const DefaultMaxMemory = 4 << 30

// limitMemory returns a context that ends with a builtins.OverloadError once the process holds more than
// the host allows, or a stack runs away. The latter is the only sign that the interpreter is hashing or
// formatting a value that is nested millions deep, which would end the process if it went on.
func (h *Host) limitMemory(ctx context.Context) (context.Context, func()) {
	ctx, cancel := context.WithCancelCause(ctx)
	wanted := h.MaxMemory
	ballast := h.Ballast
	go func() {
		if reason := awaitOverload(ctx, wanted, ballast); reason != "" {
			cancel(&builtins.OverloadError{Reason: reason})
		}
	}()
	return ctx, func() { cancel(nil) }
}

// memoryLimit fits the limit that was asked for, or 0, into the room that the system leaves. It also returns the
// message for a script that exceeds it.
func memoryLimit(wanted uint64, room memory.Room) (limit uint64, message string) {
	// The heap overshoots its limit before a script stops. The default leaves room for a value to double once more.
	limit, most := wanted, room.Bytes/4*3
	if wanted == 0 {
		limit, most = DefaultMaxMemory, room.Bytes/3
	}
	message = fmt.Sprintf("the script was stopped, since it took more than %s of memory; --max-memory sets that limit",
		humanize.IBytes(min(limit, most)))
	if most < limit {
		return most, message + ", within what " + room.Cause + " leaves"
	}
	return limit, message
}

func awaitOverload(ctx context.Context, wanted, ballast uint64) (reason string) {
	// The deepest recursion that scripts are allowed needs a stack of less than half of runawayGrowth.
	const period, runawayGrowth = 10 * time.Millisecond, 100 << 20
	var collecting, confirmed atomic.Bool
	// The loop hardly ever allocates, or it would be made to wait for the collector just when it is needed.
	samples := []metrics.Sample{
		{Name: "/memory/classes/heap/stacks:bytes"}, {Name: "/memory/classes/heap/objects:bytes"},
		{Name: "/sched/threads/total:threads"},
	}
	metrics.Read(samples)
	limit, tooMuch := memoryLimit(wanted, memory.Available())
	for tick := time.Tick(period); ; {
		select {
		case <-ctx.Done():
			return ""
		case <-tick:
		}
		stacks := samples[0].Value.Uint64()
		threads := samples[2].Value.Uint64()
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
		// Each thread takes addresses of its own.
		if samples[2].Value.Uint64() > threads {
			limit, tooMuch = memoryLimit(wanted, memory.Available())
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
