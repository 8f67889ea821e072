package advice

import (
	"strings"
	"testing"
)

func TestFixExplainsErrorsOfARun(t *testing.T) {
	for _, c := range [][3]string{
		{"unknown conversion %.", `print("%.2f" % x)`, "format(x"},
		{"got '**', want newline", "y = x ** 2", "math.pow"},
		{"list has no .sort field or method", "x.sort()", "sorted"},
		{`algorithm: unknown argument "mix" (known: run)`, "strong(run, mix = mix)", "configure(algorithm"},
		{"conditional expression without else clause", "y = 1 if x is None else 2", "x == None"},
		{"floating-point division by zero", "y = 1 / 0 # x is 2 ** 3", ""},
	} {
		if got := Fix(c[0], c[1]); !strings.Contains(got, c[2]) || c[2] == "" && got != "" {
			t.Errorf("%s: got %q, want %q in it", c[0], got, c[2])
		}
	}
}
