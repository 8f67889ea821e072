package table

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"

	"github.com/olekukonko/tablewriter/pkg/twwidth"

	"pstt-script/core/internal/terminal"
)

var (
	markdownInline = regexp.MustCompile("[\\\\`*_\\[\\]<>|&~$]")
	// markdownBlock matches the start of a line up to the sign that would make it a heading or a list.
	markdownBlock = regexp.MustCompile(`^(\d+)([.)](?: |$))|^([#+-])`)
)

func (t *Table) markdown() string {
	var blocks []string
	if title := escapeMarkdown(t.Title); title != "" {
		blocks = append(blocks, "**"+title+"**\n")
	}
	columns := t.columns()
	if len(columns) > 0 {
		lines := make([][]byte, len(t.Rows)+2)
		for _, c := range columns {
			for i, text := range c.markdownTexts() {
				lines[i] = fmt.Appendf(lines[i], "| %s ", text)
			}
		}
		blocks = append(blocks, string(bytes.Join(lines, []byte("|\n")))+"|\n")
	}
	for _, note := range t.notes(columns, inBold) {
		blocks = append(blocks, markdownBlock.ReplaceAllString(escapeMarkdown(note), `$1\$2$3`)+"\n")
	}
	return strings.Join(blocks, "\n")
}

// markdownTexts returns the header, the rule and the cells, padded so that the source reads well too.
func (c column) markdownTexts() []string {
	texts := []string{escapeMarkdown(c.name), "---"}
	for _, cell := range c.cells {
		text := escapeMarkdown(cell.show(c.digits))
		if cell.Best && text != "" {
			// The mark is bold too, as ** between punctuation and a letter would not close.
			text = "**" + text + escapeMarkdown(cell.Mark) + "**"
		} else {
			text += escapeMarkdown(cell.Mark)
		}
		texts = append(texts, text)
	}
	width := 0
	for _, text := range texts {
		width = max(width, twwidth.Width(text))
	}
	texts[1] = strings.Repeat("-", width)
	if c.numeric {
		texts[1] = texts[1][1:] + ":"
	}
	for i, text := range texts {
		padding := strings.Repeat(" ", width-twwidth.Width(text))
		if c.numeric {
			texts[i] = padding + text
		} else {
			texts[i] = text + padding
		}
	}
	return texts
}

func escapeMarkdown(text string) string {
	return markdownInline.ReplaceAllString(strings.TrimSpace(terminal.Printable(text)), `\$0`)
}
