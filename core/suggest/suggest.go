// Package suggest finds the name that a user probably meant.
package suggest

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/agnivade/levenshtein"
)

// fewNames is the longest list that is worth printing whole.
const fewNames = 24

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

// Nearest returns the known name that is a plausible misspelling of name, or "". Of several that are as
// near, it returns the first.
func Nearest(name string, known []string) string {
	const longestName = 200
	if len(name) > longestName {
		return ""
	}
	typed := []rune(strings.ToLower(name))
	nearest := ""
	fewest := math.MaxInt
	for _, candidate := range known {
		if len(candidate) > longestName {
			continue
		}
		meant := []rune(strings.ToLower(candidate))
		slips := slipsBetween(typed, meant)
		if slips < fewest && plausible(typed, meant, slips) {
			nearest = candidate
			fewest = slips
		}
	}
	return nearest
}

// slipsBetween counts the letters that are added, dropped or changed. If two neighbours have changed
// places, that is one slip.
func slipsBetween(typed, meant []rune) int {
	mended := slices.Clone(typed)
	swaps := 0
	for i := 1; i < min(len(typed), len(meant)); i++ {
		if mended[i-1] != mended[i] && mended[i-1] == meant[i] && mended[i] == meant[i-1] {
			mended[i-1], mended[i] = mended[i], mended[i-1]
			swaps++
		}
	}
	plain := levenshtein.ComputeDistance(string(typed), string(meant))
	return min(plain, swaps+levenshtein.ComputeDistance(string(mended), string(meant)))
}

// plausible allows one slip for every four letters, or two slips in a word that starts right, as in "boxes"
// for "box". With more than that, one word turns into another.
func plausible(typed, meant []rune, slips int) bool {
	const shortWord = 3
	shorter := min(len(typed), len(meant))
	longer := max(len(typed), len(meant))
	switch {
	case slips >= len(typed) || shorter == 0:
		return false
	case longer <= shortWord:
		// A short word with another first letter is another word, as "sin" and "min" are.
		return slips <= 1 && slices.Contains(meant, typed[0])
	case shorter >= shortWord && longer >= 5 && slices.Equal(typed[:2], meant[:2]) && slips <= 2:
		return true
	default:
		return slips <= longer/4
	}
}
