// Package suggest finds the name that a user probably meant.
package suggest

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

// fewNames is the longest list that is worth printing whole.
const fewNames = 16

// Hint returns the end of a message about an unknown name: the nearest known one, or all of them
// if they are few, or nothing.
func Hint(name string, known []string) string {
	if nearest := Nearest(name, known); nearest != "" {
		return fmt.Sprintf(" (did you mean %q?)", nearest)
	}
	if len(known) > 0 && len(known) <= fewNames {
		// Quoting keeps a name with a line break or an escape code from spoiling the message.
		list := strconv.Quote(strings.Join(known, ", "))
		return " (known: " + strings.ReplaceAll(list[1:len(list)-1], `\"`, `"`) + ")"
	}
	return ""
}

// Nearest returns the known name that is a plausible misspelling of name, or "".
func Nearest(name string, known []string) string {
	const longestName = 200
	if len(name) > longestName {
		return ""
	}
	nearest := ""
	limit := utf8.RuneCountInString(name)/3 + 2
	for _, candidate := range known {
		if len(candidate) > longestName {
			continue
		}
		distance := levenshtein.ComputeDistance(strings.ToLower(name), strings.ToLower(candidate))
		if distance < limit && distance < utf8.RuneCountInString(name) {
			nearest = candidate
			limit = distance
		}
	}
	return nearest
}
