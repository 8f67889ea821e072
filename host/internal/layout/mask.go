package layout

import (
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"

	"go.starlark.net/syntax"

	"pstt-script/host/internal/script"
)

// Buildifier reads Bazel's Starlark, which has no while, no bytes and no indentation by tabs, and it prints letters
// outside ASCII as escapes that our Starlark refuses. So it is given a text in which each while is an if, and each
// string is a blank of the same shape. It keeps them in order, so they can be put back one by one.

// tokenPattern matches a comment, a string or a word of a text that parses. Other commands need not compile it.
var tokenPattern = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?s)#[^\n]*|` +
		`(?:rb|r|b)?(?:"""(?:\\.|[^\\])*?"""|'''(?:\\.|[^\\])*?'''|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|` +
		`[\pL_][\pL\d_]*`)
})

// A hiddenString is a string as it was written.
type hiddenString struct {
	literal string
	// indent is that of a function's docstring, whose lines move with it. It is empty for any other string.
	indent string
}

// A hiding holds what mask took out of a text, in order.
type hiding struct {
	strings []hiddenString
	// keywords has "if" or "while" for each if of the masked text.
	keywords []string
}

func isString(token string) bool {
	return token[0] != '#' && strings.ContainsAny(token, `"'`)
}

// replaceTokens replaces each token by what a function makes of it and of where it starts.
func replaceTokens(text string, replace func(token string, start int) string) string {
	var result strings.Builder
	done := 0
	for _, at := range tokenPattern().FindAllStringIndex(text, -1) {
		result.WriteString(text[done:at[0]])
		result.WriteString(replace(text[at[0]:at[1]], at[0]))
		done = at[1]
	}
	return result.String() + text[done:]
}

// lineBefore returns the part of a line that comes before a byte.
func lineBefore(text string, at int) string {
	return text[strings.LastIndexByte(text[:at], '\n')+1 : at]
}

// docstringLines returns the numbers of the lines on which the docstrings of functions begin.
func docstringLines(file *syntax.File) map[int]bool {
	lines := map[int]bool{}
	syntax.Walk(file, func(n syntax.Node) bool {
		if def, ok := n.(*syntax.DefStmt); ok && script.Docstring(def.Body) != "" {
			lines[int(syntax.Start(def.Body[0]).Line)] = true
		}
		return true
	})
	return lines
}

func mask(text string, file *syntax.File) (string, *hiding) {
	h := &hiding{}
	docstrings := docstringLines(file)
	line, counted := 1, 0
	masked := replaceTokens(text, func(token string, start int) string {
		switch {
		case token == "if" || token == "while":
			h.keywords = append(h.keywords, token)
			return "if"
		case isString(token):
			hidden := hiddenString{literal: token}
			line += strings.Count(text[counted:start], "\n")
			counted = start
			if indent := lineBefore(text, start); docstrings[line] && strings.TrimSpace(indent) == "" {
				hidden.indent = indent
			}
			h.strings = append(h.strings, hidden)
			return blankOf(token)
		}
		return token
	})
	return indentation.ReplaceAllStringFunc(masked, withoutTabs), h
}

// blankOf returns a string with as many lines as a literal, whose last line is as wide.
func blankOf(literal string) string {
	width := utf8.RuneCountInString(lineBefore(literal, len(literal)))
	if breaks := strings.Count(literal, "\n"); breaks > 0 {
		return `"""` + strings.Repeat("\n", breaks) + strings.Repeat("~", max(0, width-3)) + `"""`
	}
	return `"` + strings.Repeat("~", width-2) + `"`
}

var indentation = regexp.MustCompile(`(?m)^[ \t]+`)

// withoutTabs returns the spaces that Starlark takes an indentation for.
func withoutTabs(indent string) string {
	const tab = 8
	width := 0
	for _, c := range indent {
		width++
		if c == '\t' {
			width += (tab - width%tab) % tab
		}
	}
	return strings.Repeat(" ", width)
}

// restore puts back what was hidden. If the printer has added or dropped something, the result is wrong, which
// Format finds.
func (h *hiding) restore(text string) string {
	return replaceTokens(text, func(token string, start int) string {
		switch {
		case token == "if" && len(h.keywords) > 0:
			token = h.keywords[0]
			h.keywords = h.keywords[1:]
		case isString(token) && len(h.strings) > 0:
			hidden := h.strings[0]
			h.strings = h.strings[1:]
			token = doubleQuoted(hidden.literal)
			if hidden.indent != "" {
				token = strings.ReplaceAll(token, "\n"+hidden.indent, "\n"+lineBefore(text, start))
			}
		}
		return token
	})
}

// doubleQuoted changes the quotes of a literal, unless that would take an escape.
func doubleQuoted(literal string) string {
	if strings.Contains(literal, `"`) {
		return literal
	}
	start := strings.IndexByte(literal, '\'')
	quotes := `"`
	if strings.HasPrefix(literal[start:], "'''") {
		quotes = `"""`
	}
	return literal[:start] + quotes + literal[start+len(quotes):len(literal)-len(quotes)] + quotes
}
