package source

import (
	"go/scanner"
	"go/token"
	"strconv"
	"strings"
)

// A file is Go source without its comments.
type file struct {
	name string
	// constraint is the line that says on which platforms the file is built, if there is one.
	constraint string
	words      words
}

// A word is a token with its text. One that is blank does not count.
type word struct {
	kind  token.Token
	text  string
	blank bool
}

type words []word

// scan reads a file into the space of an empty list, or into a new one if that is too small.
func scan(name string, text []byte, space words) file {
	f := file{name: name, words: space}
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile(name, -1, len(text)), text, nil, scanner.ScanComments)
	for {
		_, kind, literal := s.Scan()
		switch {
		case kind == token.EOF:
			return f
		case kind == token.COMMENT && strings.HasPrefix(literal, "//go:build "):
			f.constraint = literal
		case kind == token.COMMENT:
		case kind.IsLiteral():
			f.words = append(f.words, word{kind: kind, text: literal})
		default:
			f.words = append(f.words, word{kind: kind, text: kind.String()})
		}
	}
}

// hasCode reports whether the file has more than a package clause.
func (f file) hasCode() bool {
	const wordsOfClause = 3
	return len(f.words) > wordsOfClause
}

func (f file) imports() []string {
	var paths []string
	for i, w := range f.words {
		if w.kind != token.IMPORT {
			continue
		}
		for _, part := range f.words[i:f.words.endOfItem(i)] {
			if part.kind == token.STRING {
				path, _ := strconv.Unquote(part.text) // the file was compiled
				paths = append(paths, path)
			}
		}
	}
	return paths
}

func (w word) opens() bool {
	return w.kind == token.LPAREN || w.kind == token.LBRACK || w.kind == token.LBRACE
}

func (w word) closes() bool {
	return w.kind == token.RPAREN || w.kind == token.RBRACK || w.kind == token.RBRACE
}

func (w word) separates() bool { return w.kind == token.COMMA || w.kind == token.SEMICOLON }

// endOfItem returns the place of the separator or bracket that ends an argument, a field or a statement.
func (ws words) endOfItem(start int) int {
	depth := 0
	for i := start; i < len(ws); i++ {
		switch {
		case ws[i].opens():
			depth++
		case depth == 0 && (ws[i].closes() || ws[i].separates()):
			return i
		case ws[i].closes():
			depth--
		}
	}
	return len(ws)
}

// items splits the list that a bracket opens.
func (ws words) items(bracket int) []words {
	var items []words
	for end := bracket; end+1 < len(ws) && !ws[end].closes(); {
		start := end + 1
		end = ws.endOfItem(start)
		if end > start {
			items = append(items, ws[start:end])
		}
	}
	return items
}

// appendTo writes the words that count. A separator before a closing bracket is only layout.
func (ws words) appendTo(text []byte) []byte {
	separator := ""
	for _, w := range ws {
		switch {
		case w.blank:
		case w.closes():
			text = append(text, w.text...)
			separator = ""
		case w.separates():
			separator += w.text
		default:
			text = append(text, separator...)
			text = append(text, 0)
			text = append(text, w.text...)
			separator = ""
		}
	}
	return text
}
