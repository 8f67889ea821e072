package main

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	shellBlock = regexp.MustCompile("(?ms)^```sh\n(.*?)^```")
	invocation = regexp.MustCompile(`(?m)(?:^|[\s(/])pstt-script +([^#|>;&)\n]*)`)
)

func TestCommandLinesInTheDocsNameRealCommandsAndFlags(t *testing.T) {
	pages, _ := filepath.Glob("../../docs/*.md") // The pattern is valid.
	checked := 0
	for _, page := range append(pages, "../../README.md") {
		data, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		text := strings.NewReplacer("\\\r\n", " ", "\\\n", " ", "\r\n", "\n").Replace(string(data))
		for _, block := range shellBlock.FindAllStringSubmatch(text, -1) {
			for _, line := range invocation.FindAllStringSubmatch(block[1], -1) {
				for _, word := range unknownWords(t, strings.Fields(line[1]), text) {
					t.Errorf("%s: pstt-script %s: %s is unknown", page, line[1], word)
				}
				checked++
			}
		}
	}
	if checked == 0 {
		t.Error("found no command line")
	}
}

// unknownWords returns the command or flags of a line that neither the program knows, nor a script on
// the page declares.
func unknownWords(t *testing.T, words []string, page string) (unknown []string) {
	// The name may be that of a file, as in go build -o pstt-script ./cmd/pstt-script.
	if len(words) == 0 || strings.HasPrefix(words[0], "./") ||
		slices.Contains([]string{"help", "--help", "--version"}, words[0]) {
		return nil
	}
	if strings.HasSuffix(words[0], ".star") {
		words = append([]string{"run"}, words...)
	}
	i := slices.IndexFunc(commands(), func(c command) bool { return c.name == words[0] })
	if i < 0 {
		return words[:1]
	}
	flags, _ := commands()[i].flagSet()
	if words[0] == "run" && len(words) > 1 {
		addScriptFlags(t.Context(), flags, words[1])
		if !isBundled(words[1]) && words[1] == strings.ToLower(words[1]) && !strings.Contains(words[1], ".") {
			unknown = append(unknown, words[1])
		}
	}
	for _, word := range words[1:] {
		name, _, _ := strings.Cut(word, "=")
		declared := words[0] == "run" && strings.Contains(page, `("`+strings.TrimLeft(name, "-")+`",`)
		if strings.HasPrefix(name, "-") && strings.Trim(name, "-0123456789.") != "" &&
			flagOf(flags, name) == nil && !declared {
			unknown = append(unknown, name)
		}
	}
	return unknown
}

func TestUnknownCommandsAndFlagsInTheDocsWouldBeFound(t *testing.T) {
	for line, want := range map[string]string{
		"slove t1": "slove", "solve t1 --second 1 -o x": "--second", "run compare --runs 2 --rusn=3": "--rusn",
		"run quikstart": "quikstart",
	} {
		if got := unknownWords(t, strings.Fields(line), ""); !slices.Equal(got, []string{want}) {
			t.Errorf("%s: got %q, want %s", line, got, want)
		}
	}
}
