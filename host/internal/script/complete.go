package script

import (
	"regexp"
	"slices"
	"strings"

	"go.starlark.net/starlark"
)

var lastName = regexp.MustCompile(`[\pL_][\pL\d_.]*$`)

// Complete returns the start of a line without its last word, and the names or attributes that
// the word may become. It calls no function.
func (p *Prompt) Complete(typed string) (head string, words []string) {
	path := strings.Split(lastName.FindString(typed), ".")
	word := path[len(path)-1]
	known := slices.Concat(p.Names.Keys(), starlark.Universe.Keys())
	head = strings.TrimSuffix(typed, word)
	if len(path) > 1 {
		owner, ok := p.Names[path[0]].(starlark.HasAttrs)
		for _, name := range path[1 : len(path)-1] {
			if ok {
				attribute, _ := owner.Attr(name) // A missing one has no attributes.
				owner, ok = attribute.(starlark.HasAttrs)
			}
		}
		if !ok {
			return head, nil
		}
		known = owner.AttrNames()
	} else if strings.HasSuffix(head, ".") {
		return head, nil
	}
	words = slices.DeleteFunc(slices.Clone(known), func(name string) bool {
		return name == countCheck || !strings.HasPrefix(name, word)
	})
	slices.Sort(words)
	return head, slices.Compact(words)
}
