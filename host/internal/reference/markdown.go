package reference

import (
	"fmt"
	"regexp"
	"strings"
)

const introduction = "# Reference\n\n" +
	"`pstt-script doc --markdown` writes this page from the declarations of the builtins and the docstrings\n" +
	"of the library, and `pstt-script doc NAME` prints one entry. The language is\n[Starlark](" +
	specification + ").\n\n"

const aboutExamples = "A test runs every example. A line that ends in `# => text` has that value. " +
	"A function without an example\nis used as the one before it is. The examples take these names as given:\n\n" +
	"| name | value |\n| --- | --- |\n" +
	"| `school` | the bundled school `t1` |\n" +
	"| `run` | a run on it |\n" +
	"| `solution`, `population` | a random solution, and a list of ten |\n" +
	"| `work` | `run.edit(solution)` |\n" +
	"| `level`, `gene` | `school.whole`, `school.genes[0]` |\n" +
	"| `results` | five short runs each of `\"ga\"` and `\"ma\"` on `t1` and `t4`, " +
	"which recorded a series `\"best\"` and a dict `\"memes\"` |\n"

var notInAnchor = regexp.MustCompile(`[^a-z0-9_ -]`)

func anchorOf(section Topic) string {
	return strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(section.Title), ""), " ", "-")
}

// Markdown returns the whole reference as one page.
func Markdown() string { return introduction + aboutExamples + "\n" + markdownOf(Sections()) }

// markdownOf returns some sections after a list of links to them.
func markdownOf(sections []Topic) string {
	var links []string
	var body markdownPage
	for _, section := range sections {
		links = append(links, fmt.Sprintf("[%s](#%s)", section.Title, anchorOf(section)))
		fmt.Fprintf(&body, "\n## %s\n", section.Title)
		body.writeTopic(section)
	}
	return strings.Join(links, " ·\n") + "\n" + body.String()
}

type markdownPage struct {
	strings.Builder
	// lastExample is that of the topic before, without that topic's name.
	lastExample string
}

// writeTopic writes what follows a heading: the text, the example, a table of the values, and the other members.
// It leaves out an example that differs from the one before only in the name of its function.
func (page *markdownPage) writeTopic(t Topic) {
	if t.Doc != "" {
		fmt.Fprintf(page, "\n%s\n", t.Doc)
	}
	nameless := strings.ReplaceAll(t.Example, t.Name[strings.LastIndex(t.Name, ".")+1:]+"(", "(")
	if t.Example != "" && nameless != page.lastExample {
		fmt.Fprintf(page, "\n```python\n%s\n```\n", t.Example)
	}
	page.lastExample = nameless
	for i, value := range where(t.Members, func(t Topic) bool { return t.Kind == "value" }) {
		if i == 0 {
			page.WriteString("\n| name | value |\n| --- | --- |\n")
		}
		fmt.Fprintf(page, "| `%s` | %s |\n", value.Name, strings.NewReplacer("|", `\|`, "\n", " ").Replace(value.Doc))
	}
	for _, member := range t.Members {
		switch {
		case member.Kind == "function":
			fmt.Fprintf(page, "\n#### `%s`\n", heading(member))
		case member.Kind == "class" && member.Doc != "":
			fmt.Fprintf(page, "\n### The type `%s`\n", heading(member))
		default:
			continue
		}
		page.writeTopic(member)
	}
}
