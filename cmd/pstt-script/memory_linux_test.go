package main

import (
	"regexp"
	"testing"
)

func TestALimitOnMemoryIsMetInSilence(t *testing.T) {
	t.Parallel()
	if race, _ := isMet("race"); race {
		t.Skip("the race detector needs terabytes of addresses")
	}
	l := newLab(t, map[string]string{
		"blocks.star":  "kept = []\nwhile True:\n    kept.append('x' * (1 << 22))\n",
		"doubles.star": "text = 'x'\nwhile True:\n    text += text\n",
		"modest.star":  "print(len(['x' * (1 << 22) for _ in range(16)]))\n",
	})
	stopped := regexp.MustCompile(`^pstt-script: \w+\.star:\d.*took more than .* of memory; --max-memory.*ulimit`)
	// The interpreter's own reservation would just fit in the second.
	for _, limit := range []string{"-v 4000000", "-v 5900000", "-d 1500000"} {
		run := func(status int, args string) string {
			// The C library reserves addresses for each thread, so their number must not depend on the machine.
			line := "ulimit " + limit + "; GOMAXPROCS=2 exec pstt-script " + args
			_, said := l.command("sh", "-c", line).start().wait(status)
			return said
		}
		if said := run(0, "version") + run(0, "run modest.star"); said != "" {
			t.Errorf("ulimit %s: got %q, want silence", limit, said)
		}
		if limit == "-v 5900000" {
			continue
		}
		for _, args := range []string{"blocks.star", "doubles.star", "blocks.star --max-memory 16GiB"} {
			if said := run(exitFailed, "run "+args); !stopped.MatchString(said) {
				t.Errorf("ulimit %s, %s: got %q, want the message of the limit", limit, args, said)
			}
		}
	}
}
