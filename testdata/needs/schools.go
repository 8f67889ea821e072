package needs

import (
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

const schoolsVariable = "PSTT_SCHOOLS"

// Schools returns the names of the JSON schools that a benchmark measures: those that PSTT_SCHOOLS
// lists, separated by commas, or else the benchmark's usual ones.
func Schools(usual ...string) []string {
	var named []string
	for name := range strings.SplitSeq(os.Getenv(schoolsVariable), ",") {
		if name := strings.TrimSpace(name); name != "" {
			named = append(named, name)
		}
	}
	if named == nil {
		return usual
	}
	return named
}

// SchoolFile writes a school to a temporary file that the baselines can read, and returns its path.
// The name is that of a bundled school, the path of a file, or "huge" for ten copies of "large".
// The caller supplies encode, which loads and encodes a school, because the core's tests import this package.
func SchoolFile(tb testing.TB, name string, encode func(source string) ([]byte, error)) string {
	tb.Helper()
	source := name
	if name == "huge" {
		source = "large"
	} else if strings.ContainsAny(name, `./\`) {
		source = fromCheckout(tb, name)
	}
	data, err := encode(source)
	if err != nil {
		tb.Fatal(err)
	}
	if name == "huge" {
		data = []byte(CopiesOfSchool(string(data), 10))
	}
	path := filepath.Join(tb.TempDir(), "school.json")
	if err := os.WriteFile(path, data, 0o600); err != nil {
		tb.Fatal(err)
	}
	return path
}

var (
	listOfEntries = regexp.MustCompile(`(?s)\[\n.*?\n  \]`)
	startOfName   = regexp.MustCompile(`"(name|branch|grade|section|instructor|room)": "`)
)

// CopiesOfSchool returns a school that consists of n independent copies of another. The text is a
// pstt-instance/1 file as School.Encode writes it, with an entry on each line.
func CopiesOfSchool(text string, n int) string {
	return listOfEntries.ReplaceAllStringFunc(text, func(list string) string {
		entries := list[1 : len(list)-1]
		var copies []string
		for i := range n {
			copies = append(copies, startOfName.ReplaceAllString(entries, "${0}"+strconv.Itoa(i)+"-"))
		}
		return "[" + strings.Join(copies, ",") + "]"
	})
}
