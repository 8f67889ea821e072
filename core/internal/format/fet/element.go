package fet

import (
	"strconv"

	"pstt-script/core/internal/format/xmltree"
)

type (
	element = xmltree.Element
	quota   = xmltree.Quota
)

// placeOf names an element and those round it, inside the list that it belongs to.
func placeOf(e *element) string {
	place := ""
	for at := e; at.Parent != nil && (at == e || at.Parent.Parent != nil); at = at.Parent {
		place = at.Tag + ": " + place
	}
	return place
}

// filled is Child, except that an empty one counts as absent.
func filled(e *element, tags ...string) *element {
	if child := e.Child(tags...); child != nil && child.Text != "" {
		return child
	}
	return nil
}

// numberIn returns the text as a number in a range.
func numberIn(e *element, low, high int) int {
	n, err := strconv.Atoi(e.Word())
	if err != nil || n < low || n > high {
		e.Refuse("got %.40q, want a whole number from %d to %d", e.Word(), low, high)
	}
	return n
}

// countIn returns the number in a child that must be there.
func countIn(e *element, tags ...string) int { return numberIn(e.Need(tags...), 0, maxNumber) }

// flagIn returns the truth value in a child, or absent if there is none.
func flagIn(e *element, tag string, absent bool) bool {
	child := e.Child(tag)
	if child == nil {
		return absent
	}
	switch child.Word() {
	case "true", "yes", "1":
		return true
	case "false", "no", "0":
		return false
	}
	child.Refuse("got %.40q, want true or false", child.Word())
	return absent
}

func isActive(e *element) bool { return flagIn(e, "Active", true) }
