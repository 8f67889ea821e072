package memory

import (
	"math"
	"testing"
	"testing/fstest"
)

func TestTheLeastLimitOfAControlGroupAndItsParentsHolds(t *testing.T) {
	for name, c := range map[string]struct {
		groups string
		limits map[string]string
		want   uint64
	}{
		"no group": {want: math.MaxUint64},
		"no limit": {"0::/a\n", map[string]string{"a/memory.max": "max\n"}, math.MaxUint64},
		"a job's step": {"0::/job/step\n", map[string]string{
			"job/step/memory.max": "max\n", "job/memory.max": "2000\n", "memory.max": "3000\n", "b/memory.max": "1\n",
		}, 2000},
		"version 1": {"5:cpu:/b\n4:blkio,memory:/a\n0::/\n", map[string]string{
			"memory/a/memory.limit_in_bytes": "500\n", "memory/b/memory.limit_in_bytes": "1\n",
		}, 500},
		"a container": {"4:memory:/docker/1\n", map[string]string{"memory/memory.limit_in_bytes": "700\n"}, 700},
	} {
		root := fstest.MapFS{"proc/self/cgroup": {Data: []byte(c.groups)}}
		for file, text := range c.limits {
			root["sys/fs/cgroup/"+file] = &fstest.MapFile{Data: []byte(text)}
		}
		if got := groupRoom(root).Bytes; got != c.want {
			t.Errorf("%s: got %d, want %d", name, got, c.want)
		}
	}
}
