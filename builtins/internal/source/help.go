package source

import (
	"go/token"
	"strings"
)

// A help text is told by the name that it is given to: a field or a parameter called Doc, doc, Example
// or example, or any of those, a variable or a constant whose name ends in Doc or Docs. Only its string
// literals are left out, so code that stands among them still counts.

func namesHelp(name string) bool {
	return name == "doc" || name == "Example" || name == "example" || endsInDoc(name)
}

func endsInDoc(name string) bool {
	return strings.HasSuffix(name, "Doc") || strings.HasSuffix(name, "Docs")
}

// helpTakers has, for the functions of a package, the places of the parameters that take help texts.
type helpTakers map[string][]int

func (t helpTakers) addFrom(ws words) {
	for i := 0; i+2 < len(ws); i++ {
		if ws[i].kind != token.FUNC || ws[i+1].kind != token.IDENT || ws[i+2].kind != token.LPAREN {
			continue
		}
		for place, parameter := range ws.items(i + 2) {
			if namesHelp(parameter[0].text) {
				t[ws[i+1].text] = append(t[ws[i+1].text], place)
			}
		}
	}
}

// blankHelp marks the help texts of a file.
func (t helpTakers) blankHelp(ws words) {
	for i := 1; i+2 < len(ws); i++ {
		if ws[i].kind != token.IDENT || ws[i-1].kind == token.PERIOD {
			continue
		}
		switch name, next := ws[i].text, ws[i+1].kind; {
		case next == token.COLON && namesHelp(name):
			blankField(ws, i)
		case (next == token.ASSIGN || next == token.DEFINE) && endsInDoc(name):
			blankStrings(ws[i+2:ws.endOfItem(i+2)], true)
		case next == token.LPAREN && t[name] != nil:
			arguments := ws.items(i + 1)
			for _, place := range t[name] {
				if place < len(arguments) {
					blankStrings(arguments[place], false)
				}
			}
		}
	}
}

// blankField marks the text of a field, and the whole field if it has nothing else.
func blankField(ws words, key int) {
	if ws[key-1].kind != token.LBRACE && ws[key-1].kind != token.COMMA {
		return
	}
	end := ws.endOfItem(key)
	if end == len(ws) || ws[end].kind == token.SEMICOLON || !blankStrings(ws[key+2:end], false) {
		return
	}
	if ws[end].kind == token.COMMA {
		end++
	}
	for i := key; i < end; i++ {
		ws[i].blank = true
	}
}

// blankStrings marks the strings of an expression and the signs that join them, those within brackets
// only if nested is set. It reports whether that was all.
func blankStrings(expression words, nested bool) bool {
	all := true
	depth := 0
	for i, w := range expression {
		switch {
		case w.opens():
			depth++
		case w.closes():
			depth--
		}
		isText := w.kind == token.STRING || w.kind == token.ADD
		if isText && (nested || depth == 0) {
			expression[i].blank = true
		} else {
			all = false
		}
	}
	return all
}
