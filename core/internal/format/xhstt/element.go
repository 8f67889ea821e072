package xhstt

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"slices"
	"strconv"

	"pstt-script/core/internal/format/xmltree"
	"pstt-script/core/internal/model"
	"pstt-script/core/suggest"
)

type (
	element = xmltree.Element
	quota   = xmltree.Quota
)

// placeOf names an element and those round it, out to the nearest one that has an Id.
func placeOf(e *element) string {
	place := ""
	for at := e; at.Parent != nil; at = at.Parent {
		switch name := cmp.Or(at.ID, at.Reference); {
		case at.ID != "":
			return fmt.Sprintf("%s %q: %s", at.Tag, name, place)
		case name != "" && at.Tag != "Solution":
			place = fmt.Sprintf("%s %q: %s", at.Tag, name, place)
		case at == e:
			place = at.Tag + ": "
		}
	}
	return place
}

// allow refuses a child with any other tag, so that no misspelt or foreign element is ignored.
func allow(e *element, tags ...string) {
	if e == nil {
		return
	}
	if e.Text != "" {
		e.Refuse("got the text %.40q, want elements", e.Text)
	}
	for child := e.First; child != nil; child = child.Next {
		if !slices.Contains(tags, child.Tag) {
			child.Refuse("unknown element in <%s>%s", e.Tag, suggest.Hint(child.Tag, tags))
		}
	}
}

// itemsOf yields the items of a child such as <Times>, which may hold only <Time> and the other tags.
func itemsOf(e *element, item string, others ...string) iter.Seq[*element] {
	tags := append([]string{item}, others...)
	list := e.Child(item + "s")
	allow(list, tags...)
	return list.All(tags...)
}

// textOf returns the text of a child, or "" if it is absent.
func textOf(e *element, tag string) string {
	if child := e.Child(tag); child != nil {
		return child.Text
	}
	return ""
}

// numberIn returns the element's text as a number in a range. A range up to model.Unlimited takes
// any larger number as that.
func numberIn(e *element, low, high int) int {
	n, err := strconv.Atoi(e.Text)
	if errors.Is(err, strconv.ErrSyntax) {
		e.Refuse("got %.40q, want a whole number", e.Text)
	}
	if high == model.Unlimited {
		if n < low {
			e.Refuse("got %.40s, want %d or more", e.Text, low)
		}
		return min(n, high)
	}
	if n < low || n > high {
		e.Refuse("got %.40s, want %d to %d", e.Text, low, high)
	}
	return n
}

// numberOr is numberIn for an element that may be absent.
func numberOr(e *element, absent, low, high int) int {
	if e == nil {
		return absent
	}
	return numberIn(e, low, high)
}

// limitsIn returns the range between two children, of which an absent one sets no limit.
func limitsIn(e *element, low, high string) model.Range {
	return model.Range{
		Min: numberOr(e.Child(low), 0, 0, maxNumber),
		Max: numberOr(e.Child(high), model.Unlimited, 0, model.Unlimited),
	}
}
