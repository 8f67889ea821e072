package fet

import (
	"iter"
	"slices"

	"pstt-script/core/suggest"
)

// A nameTable numbers the things of one sort, which a file refers to by name.
type nameTable struct {
	what  string
	names []string
	index map[string]int
}

func newNameTable(what string) *nameTable { return &nameTable{what: what, index: map[string]int{}} }

// declared returns a table of the <Name> in each element. As in FET, a name may be declared again.
func declared(what string, elements iter.Seq[*element]) *nameTable {
	table := newNameTable(what)
	for e := range elements {
		table.define(e.Need("Name").Text)
	}
	return table
}

// define returns the number of a name, and whether the name is new.
func (t *nameTable) define(name string) (i int, isNew bool) {
	if i, known := t.index[name]; known {
		return i, false
	}
	t.index[name] = len(t.names)
	t.names = append(t.names, name)
	return len(t.names) - 1, true
}

// find returns the number of the name that is an element's text.
func (t *nameTable) find(e *element) int {
	i, known := t.index[e.Text]
	if !known {
		e.Refuse("there is no %s %.80q%s", t.what, e.Text, suggest.Hint(e.Text, t.names))
	}
	return i
}

// findAll returns the sorted set of the numbers of some names.
func (t *nameTable) findAll(elements iter.Seq[*element]) []int {
	var found []int
	for e := range elements {
		found = append(found, t.find(e))
	}
	return asSet(found)
}

// asSet sorts a list in place, and drops what it repeats.
func asSet(list []int) []int {
	slices.Sort(list)
	return slices.Compact(list)
}

func has(set []int, n int) bool {
	_, found := slices.BinarySearch(set, n)
	return found
}

// where returns the items that pass a test.
func where(items []int, test func(int) bool) []int {
	var passed []int
	for _, item := range items {
		if test(item) {
			passed = append(passed, item)
		}
	}
	return passed
}

func intersection(a, b []int) []int { return where(a, func(n int) bool { return has(b, n) }) }

// upTo returns the numbers from 0 to n - 1.
func upTo(n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}
