package lsp

import (
	"errors"
	"slices"
	"strings"

	"go.starlark.net/syntax"

	"pstt-script/host/internal/advice"
	"pstt-script/host/internal/script"
)

// mostRepairs bounds the work on a text that is no script at all.
const mostRepairs = 100

// mend returns a text that most likely parses, and in which the names stand where they stood. It ends what the user
// has not ended yet, and replaces each statement that is wrong even then.
func mend(text string) string {
	if _, err := script.Parse("", text); err == nil {
		return text
	}
	for range mostRepairs {
		text = scan(text).finished()
		_, err := script.Parse("", text)
		var fault syntax.Error
		if !errors.As(err, &fault) {
			break
		}
		text = scan(text).without(fault)
	}
	return text
}

var blockHeads = []string{"def", "if", "elif", "else", "for", "while"}

// opensBlock reports whether the statement after the i-th is indented deeper.
func opensBlock(all []statement, i int) bool {
	return i+1 < len(all) && all[i+1].indent > all[i].indent
}

// finished returns the text with the quotes, brackets, colons and blocks that its statements lack at their ends.
func (s *source) finished() string {
	var text strings.Builder
	done := 0
	all := s.statements()
	for i, st := range all {
		text.WriteString(s.text[done:st.end])
		done = st.end
		ending := ""
		if l := s.literalAround(st.end); l != nil && !l.closed {
			ending = l.quotes
		} else if strings.ContainsAny(s.code[st.end-1:st.end], ".=") {
			ending = "_"
		}
		for _, at := range slices.Backward(s.openBrackets(st.span)) {
			ending += string(closers[strings.IndexByte(openers, s.code[at])])
		}
		if slices.Contains(blockHeads, s.codeOf(s.wordAt(st.start))) {
			if len(s.split(st.span, ':')) == 1 {
				ending += ":"
			}
			if strings.HasSuffix(s.codeOf(st.span)+ending, ":") && !opensBlock(all, i) {
				ending += " pass"
			}
		}
		text.WriteString(ending)
	}
	return text.String() + s.text[done:]
}

// literalAround returns the string in which text that is typed at an offset would land, or nil.
func (s *source) literalAround(offset int) *literal {
	for i, l := range s.literals {
		if l.content().start <= offset && offset <= l.content().end {
			return &s.literals[i]
		}
	}
	return nil
}

// without returns the text with a stub for the statement of a fault, which binds the same name. If the fault is in
// a stub, its indentation is wrong, and it goes too.
func (s *source) without(fault syntax.Error) string {
	line := int(fault.Pos.Line)
	if fault.Pos.Col <= 1 && advice.OfLineEnd(fault.Msg) {
		line--
	}
	lineEnd := -1
	for range max(1, line) {
		lineEnd = s.lineEnd(min(lineEnd+1, len(s.text)))
	}
	all := s.statements()
	i := len(all) - 1
	for i > 0 && all[i].start > lineEnd {
		i--
	}
	if i < 0 {
		return ""
	}
	old := s.textOf(all[i].span)
	afterDef := strings.TrimLeft(strings.TrimPrefix(old, "def "), " ")
	name := afterDef[:len(afterDef)-len(strings.TrimLeftFunc(afterDef, inWord))]
	stub := "pass"
	switch {
	case opensBlock(all, i) && afterDef != old && name != "":
		stub = "def " + name + "(*_, **__):"
	case opensBlock(all, i):
		stub = "while 1:"
	case assignedName(old) != "":
		stub = assignedName(old) + " = None"
	}
	if stub == old {
		stub = ""
	}
	return s.text[:all[i].start] + stub + strings.Repeat("\n", strings.Count(old, "\n")) + s.text[all[i].end:]
}
