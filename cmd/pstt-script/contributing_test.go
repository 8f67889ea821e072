package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"pstt-script/testdata/needs"
)

var (
	newFile = regexp.MustCompile("(?ms)^```go\n// (\\S+)\n(.*?)^```")
	newLine = regexp.MustCompile(`(?m)^--- (\S+)\n (.*\n)\+(.*\n)`)
)

// The page's files and lines are laid over the checkout, which stays as it is.
func TestTheExamplesForContributorsCompile(t *testing.T) {
	root, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	read := func(path string) string {
		data, err := os.ReadFile(filepath.Join(root, path))
		if err != nil {
			t.Fatal(err)
		}
		return strings.ReplaceAll(string(data), "\r\n", "\n")
	}
	folder := t.TempDir()
	replaced := map[string]string{}
	write := func(name, text string) string {
		path := filepath.Join(folder, name)
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		return path
	}
	lay := func(path, text string) { replaced[filepath.Join(root, path)] = write(fmt.Sprint(len(replaced)), text) }

	page := read("docs/contributing.md")
	for _, file := range newFile.FindAllStringSubmatch(page, -1) {
		lay(file[1], file[2])
	}
	for _, line := range newLine.FindAllStringSubmatch(page, -1) {
		path := line[1]
		before := line[2]
		added := line[3]
		text := read(path)
		if n := strings.Count(text, before); n != 1 {
			t.Fatalf("%s: got the line %q %d times, want it once", path, before, n)
		}
		lay(path, strings.Replace(text, before, before+added, 1))
	}
	if want := strings.Count(page, "```go") + strings.Count(page, "\n+"); len(replaced) != want || want == 0 {
		t.Fatalf("got %d files and lines, want all %d of the page", len(replaced), want)
	}
	overlay, _ := json.Marshal(struct{ Replace map[string]string }{replaced}) // Strings always encode.
	build := exec.CommandContext(t.Context(), needs.Program(t, "go"), "build", "-overlay",
		write("overlay.json", string(overlay)), "./builtins")
	build.Dir = root
	if output, err := build.CombinedOutput(); err != nil {
		t.Errorf("%v\n%s", err, output)
	}
}
