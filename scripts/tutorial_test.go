package scripts

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestTheTutorialShowsItsBundledScripts(t *testing.T) {
	page, err := os.ReadFile("../docs/tutorial.md")
	if err != nil {
		t.Fatal(err)
	}
	var shown, bundled []string
	for _, block := range regexp.MustCompile("(?s)```python\n(.*?)```").FindAllSubmatch(page, -1) {
		shown = append(shown, string(block[1]))
	}
	for _, s := range All() {
		if strings.HasPrefix(s.Name, "tutorial-") {
			bundled = append(bundled, s.Source)
		}
	}
	if len(bundled) != 5 || !slices.Equal(shown, bundled) {
		t.Errorf("got the blocks\n%s\nwant the five scripts\n%s", shown, bundled)
	}
}
