package runner

import "testing"

func TestTheProcessorIsNamedOnEachArchitecture(t *testing.T) {
	for text, want := range map[string]string{
		"processor\t: 0\nmodel\t: 1\nmodel name\t: Fast 9: Pro\n\nmodel name\t: Other\n": "Fast 9: Pro",
		"processor\t: 0\nCPU implementer\t: 0x41\nCPU part\t: 0xd0c\n":                   "ARM implementer 0x41 part 0xd0c",
		"processor\t: 0\ncpu\t\t: POWER9\n":                                              "POWER9",
		"":                                                                               "",
	} {
		if got := nameInCPUInfo(text); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
