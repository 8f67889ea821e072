package check

import (
	"errors"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"go.starlark.net/syntax"

	"pstt-script/host/internal/advice"
	"pstt-script/host/internal/script"
)

// mostSyntaxErrors bounds the work on a file that is no script at all.
const mostSyntaxErrors = 50

// parse reports each syntax error, and repairs the text there so that the parser finds the next.
// Lines keep their numbers. It returns nil if it has to give up.
func (f *file) parse() *syntax.File {
	lines := slices.Clone(f.lines)
	dropped := map[int]bool{}
	for range mostSyntaxErrors {
		text := strings.Join(lines, "\n")
		tree, err := script.Parse(f.path, text)
		var e syntax.Error
		if !errors.As(err, &e) {
			return tree
		}
		blanked := strings.Split(advice.Blank(text), "\n")
		row, column := placeOf(e, lines)
		at := func(column int) syntax.Position {
			return syntax.MakePosition(&f.path, int32(row+1), int32(utf8.RuneCountInString(lines[row][:column])+1))
		}
		first, last, closed := statementAround(blanked, row)
		if dropped[first] {
			return nil
		}
		if advice.OfIndentation(e.Msg) {
			f.report(e.Pos, "wrong indentation: %s", e.Msg)
			return nil
		}
		before := column
		if advice.PlacedOnToken(e.Msg) {
			before++
		}
		reach := before
		if advice.PlacedBeforeFault(e.Msg) {
			reach = len(blanked[row])
		}
		habit := advice.FindHabit(blanked[row], reach)
		fix := advice.FixOfMessage(e.Msg, blanked[row])
		switch {
		case !closed && row > first:
			f.report(at(column), "%s; is a bracket of line %d still open?", e.Msg, first+1)
		case habit != nil:
			f.report(at(habit.From), "%s", habit.Fix)
			if habit.Repair != "" {
				lines[row] = repaired(lines[row], habit.From, habit.To, habit.Repair)
				continue
			}
		case fix != "":
			f.report(at(max(0, before-1)), "%s", fix)
		default:
			f.report(at(max(0, before-1)), "%s", e.Msg)
		}
		if advice.InString(e.Msg) {
			return nil
		}
		dropped[first] = true
		f.drop(lines, blanked, first, last)
	}
	return nil
}

// placeOf returns the line and byte of an error, from 0. A line's end is put on that line.
func placeOf(e syntax.Error, lines []string) (row, column int) {
	row = min(max(int(e.Pos.Line), 1), len(lines)) - 1
	if row > 0 && e.Pos.Col <= 1 && advice.OfLineEnd(e.Msg) {
		return row - 1, len(lines[row-1])
	}
	for range e.Pos.Col - 1 {
		_, size := utf8.DecodeRuneInString(lines[row][column:])
		column += size
	}
	return row, column
}

// repaired replaces some bytes of a line, and keeps its indentation and, if it can, its columns.
func repaired(line string, from, to int, repair string) string {
	padding := strings.Repeat(" ", max(0, to-from-len(repair)))
	if strings.TrimSpace(line[:from]) != "" {
		return line[:from] + padding + repair + line[to:]
	}
	return line[:from] + strings.TrimLeft(repair+padding+line[to:], " ")
}

// statementAround returns the first and last of the blanked lines that brackets, strings and
// backslashes join to one, and whether they end before the text does.
func statementAround(blanked []string, row int) (first, last int, closed bool) {
	depth, quoted := 0, false
	for i, line := range blanked {
		for _, c := range line {
			switch c {
			case '(', '[', '{':
				depth++
			case ')', ']', '}':
				depth = max(0, depth-1)
			case '"', '\'':
				quoted = !quoted
			}
		}
		if depth == 0 && !quoted && !strings.HasSuffix(line, `\`) {
			if i >= row {
				return first, i, true
			}
			first = i + 1
		}
	}
	return first, len(blanked) - 1, false
}

var (
	word       = regexp.MustCompile(`[\pL_][\pL\d_]*`)
	definition = regexp.MustCompile(`^(?:def|class)\s+(\w+)`)
)

func indentOf(line string) string { return line[:len(line)-len(strings.TrimLeft(line, " \t"))] }

// drop replaces a statement, or the head of a block, with one that does nothing.
func (f *file) drop(lines, blanked []string, first, last int) {
	indent := indentOf(lines[first])
	head := strings.TrimSpace(blanked[first])
	for i := first; i <= last; i++ {
		for _, name := range word.FindAllString(lines[i], -1) {
			f.excused[name] = true
		}
		lines[i] = ""
	}
	next := slices.IndexFunc(blanked[last+1:], func(line string) bool { return strings.TrimSpace(line) != "" })
	body := ""
	if next < 0 || len(indentOf(blanked[last+1+next])) <= len(indent) {
		body = " pass"
	}
	keyword := word.FindString(head)
	defined := definition.FindStringSubmatch(head)
	switch {
	case defined != nil:
		lines[first] = indent + "def " + defined[1] + "(*_, **__):" + body
	case keyword == "for" || keyword == "while":
		lines[first] = indent + "while 1:" + body
	default:
		lines[first] = indent + "if 1:" + body
	}
}
