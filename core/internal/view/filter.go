package view

import (
	"fmt"
	"slices"

	"pstt-script/core/internal/model"
	"pstt-script/core/suggest"
)

// A Filter keeps the resources that are in one of Families and have one of the names in Resources.
// An empty list keeps all.
type Filter struct {
	Families  []string
	Resources []string
}

func (f Filter) keepsAll() bool { return len(f.Families) == 0 && len(f.Resources) == 0 }

func (f Filter) keepsFamily(family model.Family) bool {
	return len(f.Families) == 0 || slices.Contains(f.Families, family.Name())
}

func (f Filter) keeps(school *model.School, resource model.Resource) bool {
	return f.keepsFamily(school.Families[resource.Family]) &&
		(len(f.Resources) == 0 || slices.Contains(f.Resources, resource.Name))
}

// check refuses a name that would match nothing.
func (f Filter) check(school *model.School) error {
	var families, resources []string
	for _, family := range school.Families {
		families = append(families, family.Name())
	}
	for _, name := range f.Families {
		if !slices.Contains(families, name) {
			return fmt.Errorf("unknown kind of resource %q%s", name, suggest.Hint(name, families))
		}
	}
	for _, resource := range school.Resources {
		if f.keepsFamily(school.Families[resource.Family]) {
			resources = append(resources, resource.Name)
		}
	}
	what := "resource"
	if len(f.Families) == 1 {
		what = f.Families[0]
	}
	for _, name := range f.Resources {
		if !slices.Contains(resources, name) {
			return fmt.Errorf("unknown %s %q%s", what, name, suggest.Hint(name, resources))
		}
	}
	return nil
}
