package xhstt

import (
	"iter"
	"slices"
	"strings"

	"pstt-script/core/internal/model"
	"pstt-script/core/suggest"
)

// An idTable numbers the elements of one sort by their Ids, in file order.
type idTable struct {
	what  string
	ids   []string
	index map[string]int
}

func newIDTable(what string) *idTable { return &idTable{what: what, index: map[string]int{}} }

func (t *idTable) define(e *element) int {
	if e.ID == "" {
		e.Refuse("the attribute Id is missing")
	}
	if _, taken := t.index[e.ID]; taken {
		e.Refuse("duplicate Id: another %s has it too", t.what)
	}
	t.index[e.ID] = len(t.ids)
	t.ids = append(t.ids, e.ID)
	return len(t.ids) - 1
}

// find returns the number of what an element refers to, or None for an absent element.
func (t *idTable) find(e *element) int {
	if e == nil {
		return model.None
	}
	if e.Reference == "" {
		e.Refuse("the attribute Reference is missing")
	}
	i, known := t.index[e.Reference]
	if !known {
		e.Refuse("unknown %s%s", t.what, suggest.Hint(e.Reference, t.ids))
	}
	return i
}

// A grouping holds times, resources or events with their groups.
type grouping struct {
	*idTable
	// tag is the tag of one member, such as "Time".
	tag    string
	groups *idTable
	// members holds a sorted set for each group. Rules share these lists; see timeGroups.
	members [][]int
}

func newGrouping(tag string) *grouping {
	what := strings.ToLower(tag)
	return &grouping{idTable: newIDTable(what), tag: tag, groups: newIDTable(what + " group")}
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
	for reference := range itemsOf(e, g.tag+"Group") {
		add(reference)
	}
	for reference := range e.All(others...) {
		add(reference)
	}
}

// listed yields what an element names, by group and then directly. One named twice comes twice.
func (g *grouping) listed(e *element, members *quota) iter.Seq[int] {
	return func(yield func(int) bool) {
		for reference := range itemsOf(e, g.tag+"Group") {
			set := g.members[g.groups.find(reference)]
			members.Spend(reference, len(set))
			for _, member := range set {
				if !yield(member) {
					return
				}
			}
		}
		for reference := range itemsOf(e, g.tag) {
			if !yield(g.find(reference)) {
				return
			}
		}
	}
}

// union returns what an element names as a sorted set.
func (g *grouping) union(e *element, members *quota) []int {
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
