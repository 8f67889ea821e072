// Package terminal draws boxed tables of users' text.
package terminal

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/olekukonko/tablewriter"
	"github.com/olekukonko/tablewriter/tw"
)

// Printable spells out, as Go escapes, the characters that would move the cursor, change colours
// or reorder a line. Bytes that are not UTF-8 become U+FFFD.
func Printable(text string) string {
	var out strings.Builder
	for _, r := range text {
		if unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp, unicode.Bidi_Control) {
			out.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// A Box is a table whose text is already printable, but for the line breaks within cells.
type Box struct {
	Header []string
	Rows   [][]string
	// Right says for each column whether it is aligned to the right.
	Right []bool
	// Ruled boxes have a line between rows.
	Ruled bool
}

// Draw appends the box to out, with its text neither wrapped, trimmed nor recased.
func (b Box) Draw(out *strings.Builder) error {
	alignment := tw.CellAlignment{Global: tw.AlignLeft}
	for _, right := range b.Right {
		side := tw.AlignLeft
		if right {
			side = tw.AlignRight
		}
		alignment.PerColumn = append(alignment.PerColumn, side)
	}
	rules := tw.Separators{BetweenRows: tw.Off}
	if b.Ruled {
		rules.BetweenRows = tw.On
	}
	writer := tablewriter.NewTable(out,
		tablewriter.WithHeaderAutoFormat(tw.Off),
		tablewriter.WithHeaderAutoWrap(tw.WrapNone),
		tablewriter.WithRowAutoWrap(tw.WrapNone),
		tablewriter.WithTrimSpace(tw.Off),
		tablewriter.WithTrimLine(tw.Off),
		tablewriter.WithHeaderAlignmentConfig(alignment),
		tablewriter.WithRowAlignmentConfig(alignment),
		tablewriter.WithRendition(tw.Rendition{Settings: tw.Settings{Separators: rules}}),
	)
	writer.Header(b.Header)
	for _, row := range b.Rows {
		if err := writer.Append(row); err != nil {
			return err
		}
	}
	return writer.Render()
}
