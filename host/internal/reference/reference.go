// Package reference words the declarations of the builtins and the docstrings of the library, as
// help for a terminal and as the pages of the reference.
package reference

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"go.starlark.net/starlark"

	"pstt-script/builtins"
	"pstt-script/core/suggest"
)

// A Topic documents one name. The Title of a library function is the statement that loads it.
type Topic = builtins.Topic

// Sections returns the modules of the builtins, and then those of the library.
func Sections() []Topic { return slices.Concat(builtins.Topics(), library()) }

// All returns the sections and everything in them, each before its members.
func All() []Topic { return flatten(Sections()) }

func flatten(topics []Topic) (all []Topic) {
	for _, t := range topics {
		all = append(append(all, t), flatten(t.Members)...)
	}
	return all
}

// Names lists what Help knows, in order.
func Names() []string {
	names := starlark.Universe.Keys()
	for _, t := range All() {
		names = append(names, keyOf(t))
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// keyOf is the name that finds a topic. A section of globals goes by its title.
func keyOf(t Topic) string {
	if t.Name == "" {
		return strings.ToLower(strings.ReplaceAll(t.Title, " ", "-"))
	}
	return t.Name
}

// usualNames are what scripts call the values of some classes.
var usualNames = map[string]string{"work": "workspace", "whole": "level", "study": "experiment"}

// find returns the topics of a name. Of a path such as run.random.choice the last two parts will
// do, and failing that the last one, which may then be that of several members.
func find(name string) []Topic {
	name = strings.TrimSuffix(strings.TrimSuffix(strings.TrimPrefix(name, "@pstt/"), ".star"), "()")
	parts := strings.Split(name, ".")
	parts = parts[max(0, len(parts)-2):]
	if class := usualNames[parts[0]]; class != "" {
		parts[0] = class
	}
	name = strings.Join(parts, ".")
	all := All()
	found := where(all, func(t Topic) bool { return keyOf(t) == name })
	switch {
	case len(found) > 0 || starlark.Universe.Has(name):
		return found
	case len(parts) == 1:
		return where(all, func(t Topic) bool { return strings.HasSuffix(t.Name, "."+name) })
	}
	for _, class := range where(all, func(t Topic) bool { return t.Name == parts[0] && t.Extends != "" }) {
		return find(class.Extends + "." + parts[1])
	}
	for _, module := range where(library(), func(t Topic) bool { return t.Name == parts[0] }) {
		found = where(module.Members, func(t Topic) bool { return t.Name == parts[1] })
	}
	return found
}

func where(topics []Topic, keep func(Topic) bool) []Topic {
	return slices.DeleteFunc(slices.Clone(topics), func(t Topic) bool { return !keep(t) })
}

// Help returns the text on a builtin, a class, a member such as work.climb, a function of the
// library, or a bundled algorithm. The error for an unknown name suggests a known one.
func Help(name string) (string, error) {
	var texts []string
	for _, t := range find(name) {
		if t.Doc != "" || len(t.Members) > 0 {
			texts = append(texts, page(t))
		}
	}
	if t, ok := algorithmTopic(name); ok {
		texts = append(texts, page(t))
	}
	if len(texts) > 0 {
		return strings.Join(texts, "\n"), nil
	}
	if pointer := OfStarlark(name); pointer != "" {
		return pointer, nil
	}
	names := Names()
	for usual, class := range usualNames {
		for _, known := range Names() {
			if member, ok := strings.CutPrefix(known, class+"."); ok && strings.HasPrefix(name, usual+".") {
				names = append(names, usual+"."+member)
			}
		}
	}
	hint := suggest.Hint(name, names)
	if places := mentioning(name); len(places) > 0 {
		if suggest.Nearest(name, names) == "" {
			hint = ""
		}
		hint += "; it is mentioned under " + strings.Join(places, ", ")
	}
	return "", fmt.Errorf("there is no help on %q%s", name, hint)
}

// mentioning names the first few topics whose text has a word.
func mentioning(word string) (names []string) {
	const most = 8
	for _, t := range All() {
		if len(names) < most &&
			strings.Contains(strings.ToLower(t.Title+" "+t.Doc+" "+t.Example), strings.ToLower(word)) {
			names = append(names, keyOf(t))
		}
	}
	return names
}

const specification = "https://github.com/google/starlark-go/blob/master/doc/spec.md"

var starlarkTypes = sync.OnceValue(func() map[string]starlark.HasAttrs {
	return map[string]starlark.HasAttrs{
		"string": starlark.String(""), "str": starlark.String(""), "list": new(starlark.List),
		"dict": new(starlark.Dict), "set": new(starlark.Set),
	}
})

// OfStarlark points to the specification for a builtin or method of the language itself.
func OfStarlark(name string) string {
	owner, method, _ := strings.Cut(name, ".")
	if v := starlarkTypes()[owner]; v != nil && slices.Contains(v.AttrNames(), method) {
		return fmt.Sprintf("%s is part of Starlark itself: see %s#%s%s\n", name, specification, v.Type(), method)
	}
	if starlark.Universe.Has(name) || starlarkTypes()[name] != nil {
		return fmt.Sprintf("%s is part of Starlark itself: see %s#%s\n", name, specification, strings.ToLower(name))
	}
	return ""
}

// HelpOn returns the text on a function or module, or else on the value's type.
func HelpOn(v starlark.Value) string {
	name := v.Type()
	switch v := v.(type) {
	case *starlark.Function:
		return page(topicOfFunction(v))
	case *starlark.Builtin:
		name = v.Name()
		if v.Receiver() != nil {
			name = v.Receiver().Type() + "." + name
		}
	case starlark.Callable:
		name = v.Name()
	default:
		if name == "module" {
			name = strings.TrimSuffix(strings.TrimPrefix(v.String(), "<module "), ">")
		}
	}
	if text, err := Help(name); err == nil {
		return text
	}
	text := "A value of the type " + v.Type()
	if owner, ok := v.(starlark.HasAttrs); ok && len(owner.AttrNames()) > 0 {
		text += ", with " + strings.Join(owner.AttrNames(), ", ")
	}
	return text + ".\n"
}
