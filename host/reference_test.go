package host

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pstt-script/host/internal/reference"
	"pstt-script/testdata/api"
)

func TestTheReferenceOfTheAPIIsUpToDate(t *testing.T) {
	pages, err := reference.Pages()
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range pages {
		path := filepath.Join("../docs", name)
		if api.Updating() {
			if err := os.WriteFile(path, []byte(want), 0o666); err != nil {
				t.Fatal(err)
			}
		}
		got, err := os.ReadFile(path)
		if err != nil || strings.ReplaceAll(string(got), "\r\n", "\n") != want {
			t.Errorf("docs/%s is out of date; renew it with: go test ./host -run API -update", name)
		}
	}
	found, _ := filepath.Glob("../docs/reference/*.md") // The pattern is valid.
	for _, path := range found {
		if pages["reference/"+filepath.Base(path)] == "" {
			t.Errorf("%s is no page of the reference any more; delete it", path)
		}
	}
}

func TestTheReferenceShowsAnExampleOnceForFunctionsThatAreUsedAlike(t *testing.T) {
	whole := reference.Markdown()
	for text, want := range map[string]int{
		"#### `neighbours.swap(":                       1,
		"work.climb(neighbours.shift(directed = 0.5))": 1,
		"work.climb(neighbours.swap(directed = 0.5))":  0,
		"### The type `scale`":                         1,
	} {
		if got := strings.Count(whole, text); got != want {
			t.Errorf("got %q %d times, want %d", text, got, want)
		}
	}
}
