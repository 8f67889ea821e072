package view

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"pstt-script/core/internal/model"
	"pstt-script/core/suggest"
)

// A Filter keeps the resources that are in one of Families and have one of the names in Resources, or
// are in a set of that name. An empty list keeps all.
type Filter struct {
	Families  []string
	Resources []string
}

func (f Filter) keepsAll() bool { return len(f.Families) == 0 && len(f.Resources) == 0 }

func (f Filter) keepsFamily(family model.Family) bool {
	return len(f.Families) == 0 || slices.Contains(f.Families, family.Name())
}

func (f Filter) keeps(school *model.School, resource model.Resource) bool {
	wanted := func(name string) bool { return slices.Contains(f.Resources, name) }
	return f.keepsFamily(school.Families[resource.Family]) &&
		(len(f.Resources) == 0 || wanted(resource.Name) || slices.ContainsFunc(resource.Sets, wanted))
}

// check refuses a name that would match nothing.
func (f Filter) check(school *model.School) error {
	var families, resources []string
	for _, family := range school.Families {
		families = append(families, family.Name())
	}
	for _, name := range f.Families {
		if !slices.Contains(families, name) {
			return fmt.Errorf("unknown family %q%s", name, familyHint(name, families))
		}
	}
	listed := map[string]bool{}
	for _, resource := range school.Resources {
		if f.keepsFamily(school.Families[resource.Family]) {
			resources = append(resources, resource.Name)
			for _, set := range resource.Sets {
				if !listed[set] && set != resource.Name {
					listed[set] = true
					resources = append(resources, set)
				}
			}
		}
	}
	what := "resource"
	if len(f.Families) == 1 {
		what = f.Families[0]
	}
	for _, name := range f.Resources {
		if !slices.Contains(resources, name) {
			return fmt.Errorf("unknown %s %q%s", what, name, resourceHint(name, resources))
		}
	}
	return nil
}

// everydayWords maps what people call a family to its name.
var everydayWords = map[string]string{
	"teacher": "instructor", "teachers": "instructor", "staff": "instructor",
	"class": "section", "classes": "section", "form": "section", "group": "section",
	"classroom": "room", "classrooms": "room",
}

func familyHint(name string, families []string) string {
	if meant := everydayWords[strings.ToLower(name)]; slices.Contains(families, meant) {
		return fmt.Sprintf(" (did you mean %q?)", meant)
	}
	return suggest.Hint(name, families)
}

// resourceHint prefers a name that has the given words, whatever their case and accents.
func resourceHint(name string, resources []string) string {
	fold := func(s string) string {
		return " " + strings.Map(func(r rune) rune {
			if unicode.Is(unicode.Mn, r) {
				return -1
			}
			return unicode.ToLower(r)
		}, norm.NFKD.String(s)) + " "
	}
	words := fold(name)
	for _, matches := range []func(string, string) bool{strings.EqualFold, strings.Contains} {
		if i := slices.IndexFunc(resources, func(known string) bool { return matches(fold(known), words) }); i >= 0 {
			return fmt.Sprintf(" (did you mean %q?)", resources[i])
		}
	}
	return suggest.Hint(name, resources)
}
