// Package memory finds out how much memory the system lets this process have.
package memory

import (
	"io/fs"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"
)

// A Room is how far the heap can grow before the system ends the process.
type Room struct {
	// Bytes is math.MaxUint64 if no limit is known.
	Bytes uint64
	// Cause names the limit for the user.
	Cause string
}

var unlimited = Room{Bytes: math.MaxUint64}

// groupRoom is the least limit of the process's control group and those above it, in a file system's root.
func groupRoom(root fs.FS) Room {
	room := unlimited
	groups, _ := fs.ReadFile(root, "proc/self/cgroup") // Without the file there is no group.
	for line := range strings.Lines(string(groups)) {
		fields := strings.SplitN(strings.TrimSpace(line), ":", 3)
		var mount, file string
		switch {
		case len(fields) < 3:
			continue
		case fields[1] == "":
			mount, file = "sys/fs/cgroup", "memory.max"
		case slices.Contains(strings.Split(fields[1], ","), "memory"):
			mount, file = "sys/fs/cgroup/memory", "memory.limit_in_bytes"
		default:
			continue
		}
		// A container may see its own group at the top, so a folder that is missing does not end the search.
		for group := path.Clean("/" + fields[2]); ; group = path.Dir(group) {
			text, _ := fs.ReadFile(root, path.Join(mount, group, file))
			limit, err := strconv.ParseUint(strings.TrimSpace(string(text)), 10, 64)
			if err == nil && limit < room.Bytes {
				room = Room{limit, "the memory limit of the job or container"}
			}
			if group == "/" {
				break
			}
		}
	}
	return room
}
