package memory

import (
	"math"
	"os"
	"runtime/metrics"
	"strconv"
	"strings"
	"sync"
	"syscall"
)

var ownGroupRoom = sync.OnceValue(func() Room { return groupRoom(os.DirFS("/")) })

// Available returns the least room that any limit leaves. It shrinks as threads are started.
func Available() Room {
	room := ownGroupRoom()
	for _, kind := range []struct {
		resource int
		// column is that of /proc/self/statm which counts towards the limit.
		column int
		cause  string
	}{{syscall.RLIMIT_AS, 0, "`ulimit -v`"}, {syscall.RLIMIT_DATA, 5, "`ulimit -d`"}} {
		var limit syscall.Rlimit
		if err := syscall.Getrlimit(kind.resource, &limit); err != nil || limit.Cur == math.MaxUint64 {
			continue
		}
		// Go never gives addresses back, and a value that grows does not fit in the gaps that it leaves.
		left := (limit.Cur - min(limit.Cur, overhead(kind.column))) / 2
		// The heap has the addresses of one arena from the start, whatever else has taken the rest.
		const arena = 64 << 20
		left = max(left, arena)
		if left < room.Bytes {
			room = Room{left, kind.cause}
		}
	}
	return room
}

// overhead is the part of a column of /proc/self/statm that Go cannot use for values.
func overhead(column int) uint64 {
	text, _ := os.ReadFile("/proc/self/statm") // Without the file, the overhead counts as nothing.
	columns := strings.Fields(string(text))
	if column >= len(columns) {
		return 0
	}
	pages, _ := strconv.ParseUint(columns[column], 10, 64)
	taken := pages * uint64(os.Getpagesize())
	mapped := []metrics.Sample{{Name: "/memory/classes/total:bytes"}}
	metrics.Read(mapped)
	return taken - min(taken, mapped[0].Value.Uint64())
}
