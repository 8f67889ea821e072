package runner

import (
	"strings"
	"testing"
)

func TestProgressIsErasedWithoutEscapeCodes(t *testing.T) {
	var out strings.Builder
	c := NewConsole(&out)
	c.draw("学校 1/9")
	c.draw("2/9")
	c.Printf("done\n")
	got := out.String()
	want := "\r学校 1/9\r2/9     \r   \rdone\n"
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
