package lsp

import (
	"slices"
	"strings"
)

// A cursor is a place in a document, with the syntax around it.
type cursor struct {
	*source
	document *document
	offset   int
	// word is the one that it touches, which may be empty, and literal is the string that it is in, or nil.
	word    span
	literal *literal
	// call is the innermost one among whose arguments it is, or nil.
	call *call
}

// A call is the part of the text that makes one. A load statement counts as a call.
type call struct {
	callee    string
	arguments []span
	// current is the argument that the cursor is in.
	current int
	// nested is true if there are other brackets between the call's and the cursor.
	nested bool
}

func newCursor(d *document, offset int) *cursor {
	c := &cursor{source: scan(d.text), document: d, offset: offset}
	c.word = c.wordAt(offset)
	c.literal = c.literalAround(offset)
	var around statement
	for _, st := range c.statements() {
		if st.start <= offset {
			around = st
		}
	}
	open := c.openBrackets(span{around.start, offset})
	for i, at := range slices.Backward(open) {
		callee := c.operandBefore(at)
		if word := c.wordAt(at); c.codeOf(word) == "load" {
			callee = word
		}
		declares := strings.TrimSpace(c.code[around.start:max(around.start, callee.start)]) == "def"
		if c.code[at] != '(' || callee.start == callee.end || declares {
			continue
		}
		arguments := c.split(span{at + 1, max(around.end, offset)}, ',')
		c.call = &call{
			callee: c.textOf(callee), arguments: arguments, nested: i < len(open)-1,
			current: slices.IndexFunc(arguments, func(argument span) bool { return offset <= argument.end }),
		}
		break
	}
	return c
}

func (c *cursor) inComment() bool {
	return slices.ContainsFunc(c.comments, func(s span) bool { return s.start < c.offset && c.offset <= s.end })
}

func (c *cursor) inLoad() bool { return c.call != nil && c.call.callee == "load" }

// owner returns the expression before the dot that the word follows, if it follows one.
func (c *cursor) owner() (expression string, found bool) {
	before, found := strings.CutSuffix(c.code[:c.word.start], ".")
	if !found {
		return "", false
	}
	return c.textOf(c.operandBefore(len(strings.TrimRight(before, blanks)))), true
}

// startsArgument reports whether the word is the first of an argument, where it may be a keyword.
func (c *cursor) startsArgument() bool {
	if c.call == nil || c.call.nested || c.literal != nil {
		return false
	}
	return strings.TrimSpace(c.code[c.call.arguments[c.call.current].start:c.word.start]) == ""
}

// keywordOf returns that of an argument of the call, or "".
func (c *cursor) keywordOf(argument int) string {
	return assignedName(c.codeOf(c.call.arguments[argument]))
}

// onKeyword reports whether the word is the keyword of an argument.
func (c *cursor) onKeyword() bool { return c.startsArgument() && c.keywordOf(c.call.current) != "" }

// loadedModule returns the path in the load statement that the cursor is in.
func (c *cursor) loadedModule() string {
	for _, l := range c.literals {
		if first := c.call.arguments[0]; first.start <= l.start && l.start < first.end {
			return c.textOf(l.content())
		}
	}
	return ""
}
