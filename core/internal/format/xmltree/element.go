// Package xmltree turns XML into a tree of elements, for the readers of XHSTT and of FET. It keeps only
// what those formats give meaning to, and words every fault with its file, its line and its cause.
package xmltree

import (
	"crypto/sha256"
	"encoding/binary"
	"iter"
	"slices"
	"strings"
)

// An Element is one of XML. A nil element is an absent one, and has no children.
type Element struct {
	// Text is set only in an element without children.
	Tag, Text string
	// ID and Reference are for the attributes by which a Dialect names its elements.
	ID, Reference       string
	Parent, First, Next *Element
	// These are offsets in the file's text: of its two tags, and of what follows it.
	Start, Closing, End int32
	// Unread is true until All has yielded it, if the Dialect notes that.
	Unread bool
}

// SelfClosing reports whether it is written as one tag.
func (e *Element) SelfClosing() bool { return e.Closing == e.End }

// Word is the text without the spaces round it.
func (e *Element) Word() string { return strings.TrimSpace(e.Text) }

// All yields the children that have one of the tags.
func (e *Element) All(tags ...string) iter.Seq[*Element] {
	return func(yield func(*Element) bool) {
		if e == nil {
			return
		}
		for child := e.First; child != nil; child = child.Next {
			if !slices.Contains(tags, child.Tag) {
				continue
			}
			// A tree without such notes is never written to, so goroutines may share it.
			if child.Unread {
				child.Unread = false
			}
			if !yield(child) {
				return
			}
		}
	}
}

// Child returns the only child with one of the tags, which are spellings of one thing, or nil.
func (e *Element) Child(tags ...string) (found *Element) {
	for child := range e.All(tags...) {
		if found != nil {
			child.Refuse("given twice in <%s>", e.Tag)
		}
		found = child
	}
	return found
}

// Need is Child for one that must be there.
func (e *Element) Need(tags ...string) *Element {
	child := e.Child(tags...)
	if child == nil {
		e.Refuse("<%s> is missing", tags[0])
	}
	return child
}

// Digest hashes an element and all inside it without their layout, but for those with the ignored tag.
func (e *Element) Digest(ignored string) [sha256.Size]byte {
	const batch = 1 << 12
	hash := sha256.New()
	var records []byte
	var visit func(e *Element, depth byte)
	visit = func(e *Element, depth byte) {
		records = append(records, depth)
		for _, field := range [...]string{e.Tag, e.ID, e.Reference, e.Word()} {
			records = binary.AppendUvarint(records, uint64(len(field)))
			records = append(records, field...)
		}
		if len(records) > batch {
			hash.Write(records)
			records = records[:0]
		}
		for child := e.First; child != nil; child = child.Next {
			if child.Tag != ignored {
				visit(child, depth+1)
			}
		}
	}
	visit(e, 0)
	hash.Write(records)
	return [sha256.Size]byte(hash.Sum(nil))
}
