package xhstt

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"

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

// A table numbers the elements of one sort by their Ids, in file order.
type table struct {
	what  string
	ids   []string
	index map[string]int
}

func newTable(what string) *table { return &table{what: what, index: map[string]int{}} }

func (t *table) define(e *element) int {
	if e.id == "" {
		e.refuse("the attribute Id is missing")
	}
	if _, taken := t.index[e.id]; taken {
		e.refuse("duplicate Id: another %s has it too", t.what)
	}
	t.index[e.id] = len(t.ids)
	t.ids = append(t.ids, e.id)
	return len(t.ids) - 1
}

// find returns the number of what an element refers to, or None for an absent element.
func (t *table) find(e *element) int {
	if e == nil {
		return model.None
	}
	if e.reference == "" {
		e.refuse("the attribute Reference is missing")
	}
	i, known := t.index[e.reference]
	if !known {
		e.refuse("unknown %s%s", t.what, suggest.Hint(e.reference, t.ids))
	}
	return i
}

// A grouping holds times, resources or events with their groups.
type grouping struct {
	*table
	// tag is the tag of one member, such as "Time".
	tag    string
	groups *table
	// members holds a sorted set for each group.
	members [][]int
}

func newGrouping(tag string) *grouping {
	what := strings.ToLower(tag)
	return &grouping{table: newTable(what), tag: tag, groups: newTable(what + " group")}
}

func (g *grouping) defineGroup(e *element) {
	g.groups.define(e)
	g.members = append(g.members, nil)
}

// join adds the latest member to the groups that it lists, and to those in its other children.
func (g *grouping) join(e *element, others ...string) {
	member := len(g.ids) - 1
	add := func(reference *element) {
		set := &g.members[g.groups.find(reference)]
		if n := len(*set); n == 0 || (*set)[n-1] != member {
			*set = append(*set, member)
		}
	}
	for reference := range e.list(g.tag + "Group") {
		add(reference)
	}
	for reference := range e.all(others...) {
		add(reference)
	}
}

// listed yields what an element names, by group and then directly. One named twice comes twice.
func (g *grouping) listed(e *element, members *budget) iter.Seq[int] {
	return func(yield func(int) bool) {
		for reference := range e.list(g.tag + "Group") {
			set := g.members[g.groups.find(reference)]
			members.spend(reference, len(set))
			for _, member := range set {
				if !yield(member) {
					return
				}
			}
		}
		for reference := range e.list(g.tag) {
			if !yield(g.find(reference)) {
				return
			}
		}
	}
}

// union returns what an element names as a sorted set.
func (g *grouping) union(e *element, members *budget) []int {
	seen := map[int]bool{}
	var set []int
	for member := range g.listed(e, members) {
		if !seen[member] {
			seen[member] = true
			set = append(set, member)
		}
	}
	slices.Sort(set)
	return set
}
