package reference

import (
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"
)

// width is that of help in a terminal.
const width = 100

// Overview names everything in each section.
func Overview() string {
	var text strings.Builder
	for _, section := range Sections() {
		var names, classes []string
		for _, t := range section.Members {
			if t.Kind == "class" {
				classes = append(classes, t.Name)
			} else {
				names = append(names, strings.TrimPrefix(t.Name, section.Name+"."))
			}
		}
		fmt.Fprintf(&text, "%s (doc %s)\n", section.Title, keyOf(section))
		if len(names) > 0 {
			text.WriteString(wrap(strings.Join(names, ", "), "    ", "    "))
		}
		if len(classes) > 0 {
			text.WriteString(wrap("types: "+strings.Join(classes, ", "), "    ", "    "))
		}
	}
	return text.String() + "\nAsk for any of them, such as climb.vdhc, memetic, workspace or work.climb.\n"
}

// heading is a topic's name, with its parameters if it can be called.
func heading(t Topic) string {
	if t.Kind == "function" || t.Signature != nil {
		return t.Name + "(" + t.Params + ")"
	}
	return t.Name
}

func page(t Topic) string {
	var parts []string
	add := func(part string) {
		if part != "" {
			parts = append(parts, part)
		}
	}
	switch t.Kind {
	case "module":
		add(t.Title + "\n")
	case "class":
		add("type " + heading(t) + "\n")
	default:
		add(wrap(heading(t), "", "        "))
		add(indent(t.Title, "    "))
	}
	add(prose(t.Doc))
	var members strings.Builder
	for _, member := range t.Members {
		name := heading(member)
		if member.Kind == "class" {
			name = "type " + member.Name
		}
		members.WriteString(wrap(name, "    ", "            ") + wrap(summary(member.Doc), "        ", "        "))
	}
	add(members.String())
	if t.Example != "" {
		add("    Example:\n" + indent(t.Example, "        "))
	}
	return strings.Join(parts, "\n")
}

var sentenceEnd = regexp.MustCompile(`\.(\s+[^a-z\s]|\n\n)`)

// summary is the first sentence of a text.
func summary(doc string) string {
	if at := sentenceEnd.FindStringIndex(doc); at != nil {
		return doc[:at[0]+1]
	}
	return doc
}

// prose fills the paragraphs and list items of some Markdown, and leaves its tables and code alone.
func prose(markdown string) string {
	var blocks []string
	for block := range strings.SplitSeq(markdown, "\n\n") {
		switch {
		case strings.HasPrefix(block, "|"), strings.HasPrefix(block, "```"), strings.HasPrefix(block, "    "):
			block = indent(block, "    ")
		case strings.HasPrefix(block, "- "):
			items := strings.Split(block[2:], "\n- ")
			block = ""
			for _, item := range items {
				block += wrap(item, "    - ", "      ")
			}
		default:
			block = wrap(block, "    ", "    ")
		}
		blocks = append(blocks, block)
	}
	return strings.Join(blocks, "\n")
}

func indent(text, prefix string) (indented string) {
	for line := range strings.Lines(text) {
		indented += strings.TrimRight(prefix+line, " \n") + "\n"
	}
	return indented
}

// wrap fills lines with the words of a text, after one prefix for the first line and another for the rest.
func wrap(text, first, rest string) (wrapped string) {
	const glued = "\x00"
	line := ""
	for word := range strings.FieldsSeq(strings.ReplaceAll(text, " = ", glued+"="+glued)) {
		switch {
		case line == "":
			line = first + word
		case utf8.RuneCountInString(line+word) >= width:
			wrapped, line = wrapped+line+"\n", rest+word
		default:
			line += " " + word
		}
	}
	if line == "" {
		return ""
	}
	return strings.ReplaceAll(wrapped+line+"\n", glued, " ")
}
