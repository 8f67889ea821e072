package reference

import (
	"fmt"
	"slices"
	"strings"
)

// A subject is one page of the manual's reference. It names its sections by their titles, and the modules of the
// library by their names.
type subject struct {
	file, title string
	sections    []string
}

var subjects = []subject{
	{"experiments", "Experiments", []string{"Experiments", "Algorithms", "tuning", "replication"}},
	{"schools", "Schools and rules", []string{"Schools and solutions", "rules"}},
	{"runs", "Runs and workspaces", []string{"Runs", "Random numbers", "Workspaces"}},
	{"operators", "Genetic operators", []string{
		"Selections", "Crossovers", "crossovers", "relinking", "repair", "Mutations", "mutations", "Replacements",
		"replacements",
	}},
	{"memetic", "Memetic algorithms", []string{"memetic", "multimeme", "memes", "cooling", "migration"}},
	{"climbing", "Hill climbing and adaptive choice", []string{"Hill climbing", "choice", "grammar"}},
	{"searches", "Searches and walks", []string{"Searches", "Neighbourhoods", "Walks", "start", "anneal", "reheating"}},
	{"results", "Results and reports", []string{"Results", "Tables", "Plots", "Statistics"}},
	{"language", "The language and its tools", []string{
		"Additions to Starlark", "Mathematics", "Files", "Flags", "Tests", "Assertions",
	}},
}

// Pages returns the reference as the manual has it, by paths in the folder docs: an index, and a page for each subject.
func Pages() (map[string]string, error) {
	index := "# Reference\n\n" +
		"These pages are written from the declarations of the builtins and the docstrings of the library.\n" +
		"`pstt-script doc NAME` prints one entry, and `pstt-script doc --markdown` prints all as one page. " +
		"The language is\n[Starlark](" + specification + ").\n\n" +
		"| page | builtins | library |\n| --- | --- | --- |\n"
	pages := map[string]string{}
	left := Sections()
	for _, s := range subjects {
		path := "reference/" + s.file + ".md"
		var sections []Topic
		var builtins, modules []string
		for _, name := range s.sections {
			i := slices.IndexFunc(left, func(t Topic) bool {
				return t.Title == name || t.Title == libraryTitle(name)
			})
			if i < 0 {
				return nil, fmt.Errorf("the subject %q has an unknown section %q", s.file, name)
			}
			link := fmt.Sprintf("[%s](%s#%s)", name, path, anchorOf(left[i]))
			if left[i].Title == name {
				builtins = append(builtins, link)
			} else {
				modules = append(modules, link)
			}
			sections = append(sections, left[i])
			left = slices.Delete(left, i, i+1)
		}
		index += fmt.Sprintf("| [%s](%s) | %s | %s |\n",
			s.title, path, strings.Join(builtins, ", "), strings.Join(modules, ", "))
		pages[path] = "# " + s.title + "\n\n" +
			"This page is part of the [reference](../reference.md), which says how to read the examples.\n\n" +
			markdownOf(sections)
	}
	if len(left) > 0 {
		return nil, fmt.Errorf("add the section %q to a subject in host/internal/reference/pages.go", left[0].Title)
	}
	pages["reference.md"] = index + "\n" + aboutExamples
	return pages, nil
}
