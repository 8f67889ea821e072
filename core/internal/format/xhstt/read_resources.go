package xhstt

import (
	"cmp"
	"slices"
	"strings"

	"pstt-script/core/internal/model"
)

// familyNames translates the usual names of resource types.
var familyNames = map[string]string{
	"class": "section", "classes": "section",
	"teacher": "instructor", "teachers": "instructor",
	"room": "room", "rooms": "room",
}

func (r *reader) readResources(resources *element) {
	allow(resources, "ResourceTypes", "ResourceGroups", "Resource")
	r.readFamilies(resources)
	for group := range itemsOf(resources, "ResourceGroup") {
		allow(group, "Name", "ResourceType")
		r.resources.defineGroup(group)
		r.resourceTypes.find(group.Child("ResourceType"))
	}
	for resource := range resources.All("Resource") {
		allow(resource, "Name", "ResourceType", "ResourceGroups")
		if r.resources.define(resource) == model.MaxResources {
			resource.Refuse("more than the limit of %d resources", model.MaxResources)
		}
		r.resources.join(resource)
		r.School.Resources = append(r.School.Resources, model.Resource{
			Name:   resource.ID,
			Title:  textOf(resource, "Name"),
			Family: r.family(resource.Need("ResourceType")),
		})
	}
}

// readFamilies makes a family of each resource type: sections, instructors, then the rest in file order.
func (r *reader) readFamilies(resources *element) {
	var names []string
	for resourceType := range itemsOf(resources, "ResourceType") {
		allow(resourceType, "Name")
		if r.resourceTypes.define(resourceType) == maxResourceTypes {
			resourceType.Refuse("more than the limit of %d resource types", maxResourceTypes)
		}
		id := strings.ToLower(resourceType.ID)
		title := strings.ToLower(textOf(resourceType, "Name"))
		// A slash separates the parts of a constraint type's name.
		names = append(names, cmp.Or(familyNames[id], familyNames[title], strings.ReplaceAll(id, "/", "-")))
	}
	taken := uniqueNames{}
	for i, name := range names {
		names[i] = taken.take(name, "%s-%d")
	}
	ordered := slices.Clone(names)
	slices.SortStableFunc(ordered, func(a, b string) int { return familyRank(a) - familyRank(b) })
	for _, name := range names {
		r.families = append(r.families, slices.Index(ordered, name))
	}
	if len(ordered) == 0 {
		ordered = []string{"resource"}
	}
	for _, name := range ordered {
		r.School.Families = append(r.School.Families, model.Family{Tiers: []string{name}})
	}
}

// familyRank sorts sections first, then instructors, then all other families.
func familyRank(name string) int {
	switch name {
	case "section":
		return 0
	case "instructor":
		return 1
	}
	return 2
}

func (r *reader) family(resourceType *element) int {
	return r.families[r.resourceTypes.find(resourceType)]
}
