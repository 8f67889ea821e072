package script

import (
	"regexp"
	"slices"
	"strings"
)

var plainWord = regexp.MustCompile(`^[\w@%+=:,./-]+$`)

// Quote returns a word as a POSIX shell must be given it.
func Quote(word string) string {
	if plainWord.MatchString(word) {
		return word
	}
	return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
}

// Command returns words as a command line for a POSIX shell.
func Command(words []string, more ...string) string {
	quoted := slices.Concat(words, more)
	for i, word := range quoted {
		quoted[i] = Quote(word)
	}
	return strings.Join(quoted, " ")
}
