package xhstt

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"slices"
	"strconv"

	"pstt-script/core/internal/model"
	"pstt-script/core/suggest"
)

// An element keeps only what XHSTT gives meaning to, with the spaces round it trimmed.
// A nil element is an absent one, and has no children.
type element struct {
	tag, id, reference, text string
	parent, first, next      *element
	// start and end are offsets in the archive's text.
	start, end int32
}

// A refusal is a fault in an element. Readers panic with it, and archive.try makes it an error,
// which spares them a check after each of the many values that they look up.
type refusal struct {
	at    *element
	cause string
}

func (e *element) refuse(format string, args ...any) {
	panic(refusal{e, fmt.Sprintf(format, args...)})
}

// try runs read and returns its refusal, if any.
func (a *archive) try(read func()) (err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case refusal:
			err = fmt.Errorf("%s:%d: %s%s", a.name, a.line(r.at), r.at.place(), r.cause)
		default:
			panic(r)
		}
	}()
	read()
	return nil
}

// place names an element and those round it, out to the nearest one that has an Id.
func (e *element) place() string {
	place := ""
	for at := e; at.parent != nil; at = at.parent {
		switch name := cmp.Or(at.id, at.reference); {
		case at.id != "":
			return fmt.Sprintf("%s %q: %s", at.tag, name, place)
		case name != "" && at.tag != "Solution":
			place = fmt.Sprintf("%s %q: %s", at.tag, name, place)
		case at == e:
			place = at.tag + ": "
		}
	}
	return place
}

// all yields the children that have one of the tags.
func (e *element) all(tags ...string) iter.Seq[*element] {
	return func(yield func(*element) bool) {
		if e == nil {
			return
		}
		for child := e.first; child != nil; child = child.next {
			if slices.Contains(tags, child.tag) && !yield(child) {
				return
			}
		}
	}
}

// allow refuses a child with any other tag, so that no misspelt or foreign element is ignored.
func (e *element) allow(tags ...string) {
	if e == nil {
		return
	}
	if e.text != "" {
		e.refuse("got the text %.40q, want elements", e.text)
	}
	for child := e.first; child != nil; child = child.next {
		if !slices.Contains(tags, child.tag) {
			child.refuse("unknown element in <%s>%s", e.tag, suggest.Hint(child.tag, tags))
		}
	}
}

// child returns the only child with a tag, or nil.
func (e *element) child(tag string) (found *element) {
	for child := range e.all(tag) {
		if found != nil {
			child.refuse("given twice in <%s>", e.tag)
		}
		found = child
	}
	return found
}

// need returns the only child with a tag.
func (e *element) need(tag string) *element {
	child := e.child(tag)
	if child == nil {
		e.refuse("<%s> is missing", tag)
	}
	return child
}

// list yields the items of a child such as <Times>, which may hold only <Time> and the other tags.
func (e *element) list(item string, others ...string) iter.Seq[*element] {
	tags := append([]string{item}, others...)
	list := e.child(item + "s")
	list.allow(tags...)
	return list.all(tags...)
}

// textOf returns the text of a child, or "" if it is absent.
func (e *element) textOf(tag string) string {
	if child := e.child(tag); child != nil {
		return child.text
	}
	return ""
}

// number returns the element's text as a number in a range. A range up to model.Unlimited takes
// any larger number as that.
func (e *element) number(low, high int) int {
	n, err := strconv.Atoi(e.text)
	if errors.Is(err, strconv.ErrSyntax) {
		e.refuse("got %.40q, want a whole number", e.text)
	}
	if high == model.Unlimited {
		if n < low {
			e.refuse("got %.40s, want %d or more", e.text, low)
		}
		return min(n, high)
	}
	if n < low || n > high {
		e.refuse("got %.40s, want %d to %d", e.text, low, high)
	}
	return n
}

// numberOr is number for an element that may be absent.
func (e *element) numberOr(absent, low, high int) int {
	if e == nil {
		return absent
	}
	return e.number(low, high)
}

// limits returns the range between two children, of which an absent one sets no limit.
func (e *element) limits(low, high string) model.Range {
	return model.Range{
		Min: e.child(low).numberOr(0, 0, maxNumber),
		Max: e.child(high).numberOr(model.Unlimited, 0, model.Unlimited),
	}
}
