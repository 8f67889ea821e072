package fet

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"
)

// An element is one of XML, without its attributes. A nil element is an absent one, and has no children.
type element struct {
	// text keeps its spaces, because FET tells names apart by them.
	tag, text           string
	parent, first, next *element
	// start and closing are the offsets of its two tags. If it is selfClosing, closing is where it ends.
	start, closing int32
	selfClosing    bool
	// seen is set once a reader has asked for it.
	seen bool
}

// A refusal is a fault in an element. Readers panic with it, and source.try makes it an error,
// which spares them a check after each of the many values that they look up.
type refusal struct {
	at    *element
	cause string
}

func (e *element) refuse(format string, args ...any) {
	panic(refusal{e, fmt.Sprintf(format, args...)})
}

// catch runs read and returns its refusal, if any.
func catch(read func()) (refused *refusal) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case refusal:
			refused = &r
		default:
			panic(r)
		}
	}()
	read()
	return nil
}

// try is catch with an error that names the place.
func (s *source) try(read func()) error {
	if r := catch(read); r != nil {
		return fmt.Errorf("%s:%d: %s%s", s.name, s.line(r.at), r.at.place(), r.cause)
	}
	return nil
}

// place names an element and those round it, inside the list that it belongs to.
func (e *element) place() string {
	place := ""
	for at := e; at.parent != nil && (at == e || at.parent.parent != nil); at = at.parent {
		place = at.tag + ": " + place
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
			if !slices.Contains(tags, child.tag) {
				continue
			}
			child.seen = true
			if !yield(child) {
				return
			}
		}
	}
}

// child returns the only child with one of the tags, which are spellings of one thing, or nil.
func (e *element) child(tags ...string) (found *element) {
	for child := range e.all(tags...) {
		if found != nil {
			child.refuse("given twice in <%s>", e.tag)
		}
		found = child
	}
	return found
}

// need is child for one that must be there.
func (e *element) need(tags ...string) *element {
	child := e.child(tags...)
	if child == nil {
		e.refuse("<%s> is missing", tags[0])
	}
	return child
}

// filled is child, except that an empty one counts as absent.
func (e *element) filled(tags ...string) *element {
	if child := e.child(tags...); child != nil && child.text != "" {
		return child
	}
	return nil
}

// word is the text without the spaces round it.
func (e *element) word() string { return strings.TrimSpace(e.text) }

// number returns the text as a number in a range.
func (e *element) number(low, high int) int {
	n, err := strconv.Atoi(e.word())
	if err != nil || n < low || n > high {
		e.refuse("got %.40q, want a whole number from %d to %d", e.word(), low, high)
	}
	return n
}

// count returns the number in a child that must be there.
func (e *element) count(tags ...string) int { return e.need(tags...).number(0, maxNumber) }

// flag returns the truth value in a child, or absent if there is none.
func (e *element) flag(tag string, absent bool) bool {
	child := e.child(tag)
	if child == nil {
		return absent
	}
	switch child.word() {
	case "true", "yes", "1":
		return true
	case "false", "no", "0":
		return false
	}
	child.refuse("got %.40q, want true or false", child.word())
	return absent
}

func (e *element) isActive() bool { return e.flag("Active", true) }

// digestOf hashes all elements but comments.
func digestOf(root *element) [sha256.Size]byte {
	hash := sha256.New()
	var record []byte
	var visit func(e *element, depth byte)
	visit = func(e *element, depth byte) {
		record = append(record[:0], depth)
		for _, field := range [...]string{e.tag, e.word()} {
			record = binary.AppendUvarint(record, uint64(len(field)))
			record = append(record, field...)
		}
		hash.Write(record)
		for child := e.first; child != nil; child = child.next {
			if child.tag != "Comments" {
				visit(child, depth+1)
			}
		}
	}
	visit(root, 0)
	return [sha256.Size]byte(hash.Sum(nil))
}
