package reference

import (
	"fmt"
	"regexp"
	"strings"
)

const introduction = "# Reference\n\n" +
	"`pstt-script doc --markdown` writes this page from the declarations of the builtins and the docstrings\n" +
	"of the library, and `pstt-script doc NAME` prints one entry. The language is\n[Starlark](" +
	specification + ").\n\n" +
	"A test runs every example. A line that ends in `# => text` has that value. The examples take these names " +
	"as given:\n\n" +
	"| name | value |\n| --- | --- |\n" +
	"| `school` | the bundled school `t1` |\n" +
	"| `run` | a run on it |\n" +
	"| `solution`, `population` | a random solution, and a list of ten |\n" +
	"| `work` | `run.edit(solution)` |\n" +
	"| `level`, `gene` | `school.whole`, `school.genes[0]` |\n" +
	"| `results` | five short runs each of `\"ga\"` and `\"ma\"` on `t1` and `t4`, " +
	"which recorded a series `\"best\"` and a dict `\"memes\"` |\n\n"

var notInAnchor = regexp.MustCompile(`[^a-z0-9_ -]`)

// Markdown returns the reference page.
func Markdown() string {
	var links []string
	var body strings.Builder
	for _, section := range Sections() {
		anchor := strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(section.Title), ""), " ", "-")
		links = append(links, fmt.Sprintf("[%s](#%s)", section.Title, anchor))
		fmt.Fprintf(&body, "\n## %s\n", section.Title)
		writeTopic(&body, section)
	}
	return introduction + strings.Join(links, " ·\n") + "\n" + body.String()
}

// writeTopic writes what follows a heading: the text, the example, a table of the values, and the other members.
func writeTopic(page *strings.Builder, t Topic) {
	if t.Doc != "" {
		fmt.Fprintf(page, "\n%s\n", t.Doc)
	}
	if t.Example != "" {
		fmt.Fprintf(page, "\n```python\n%s\n```\n", t.Example)
	}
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
		writeTopic(page, member)
	}
}
