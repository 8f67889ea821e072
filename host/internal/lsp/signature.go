package lsp

import (
	"slices"
	"strings"
	"unicode/utf16"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"pstt-script/builtins"
	"pstt-script/host/internal/check"
)

// A parameter is an item of a parameter list, such as `size = 4` or `*`.
type parameter struct {
	// name keeps the stars of a starred one.
	name, declaration, doc string
	byPosition             bool
}

func (p parameter) starred() bool { return strings.HasPrefix(p.name, "*") }

func parametersOf(help builtins.Topic) (list []parameter) {
	params := scan(help.Params)
	byPosition := true
	for _, item := range params.split(span{0, len(help.Params)}, ',') {
		p := parameter{declaration: strings.TrimSpace(params.textOf(item))}
		if p.declaration == "" {
			continue
		}
		name, _, _ := strings.Cut(p.declaration, "=")
		p.name = strings.TrimSpace(name)
		// This is how the package reference words the section Args of a docstring.
		_, doc, _ := strings.Cut(help.Doc, "- `"+p.name+"`: ")
		p.doc, _, _ = strings.Cut(doc, "\n")
		byPosition = byPosition && !p.starred()
		p.byPosition = byPosition
		list = append(list, p)
	}
	return list
}

// A target is what the call at the cursor calls.
type target struct {
	*check.Callee
	// parameters has those of an algorithm in the place of a **parameter that sets them.
	parameters []parameter
}

// targetOf returns nil if the cursor is in no call, or the callee is not known.
func targetOf(c *cursor, scope *check.Scope) *target {
	if c.call == nil {
		return nil
	}
	callee := scope.Callee(c.call.callee, c.textOf(c.call.arguments[0]))
	if callee == nil {
		return nil
	}
	t := &target{callee, parametersOf(callee.Help)}
	if settings := parametersOf(callee.Settings); len(settings) > 0 {
		t.parameters = slices.DeleteFunc(t.parameters, func(p parameter) bool { return strings.HasPrefix(p.name, "**") })
		// The first parameter of an algorithm is the run.
		for _, p := range settings[1:] {
			p.byPosition = false
			if t.named(p.name) < 0 {
				t.parameters = append(t.parameters, p)
			}
		}
	}
	return t
}

func (t *target) named(name string) int {
	return slices.IndexFunc(t.parameters, func(p parameter) bool { return p.name == name })
}

// receiving returns the index of the parameter that gets an argument of the call at the cursor, or -1.
func (t *target) receiving(c *cursor, argument int) int {
	if keyword := c.keywordOf(argument); keyword != "" {
		return t.named(keyword)
	}
	if argument < len(t.parameters) && t.parameters[argument].byPosition &&
		(argument == 0 || c.keywordOf(argument-1) == "") {
		return argument
	}
	return -1
}

func (s *server) signature(c *cursor) (*protocol.SignatureHelp, error) {
	if c.call == nil {
		return nil, nil
	}
	t := targetOf(c, s.scopeAt(c, c.text))
	if t == nil {
		return nil, nil
	}
	info := protocol.SignatureInformation{Label: t.Help.Name + "(", Documentation: s.helpText("", t.Help.Doc, "")}
	width := func() protocol.UInteger { return protocol.UInteger(len(utf16.Encode([]rune(info.Label)))) }
	for i, p := range t.parameters {
		if i > 0 {
			info.Label += ", "
		}
		start := width()
		info.Label += p.declaration
		shown := protocol.ParameterInformation{Label: [2]protocol.UInteger{start, width()}}
		if p.doc != "" {
			shown.Documentation = s.helpText("", p.doc, "")
		}
		info.Parameters = append(info.Parameters, shown)
	}
	info.Label += ")"
	help := &protocol.SignatureHelp{Signatures: []protocol.SignatureInformation{info}, ActiveSignature: new(uint32(0))}
	if active := t.receiving(c, c.call.current); active >= 0 {
		help.ActiveParameter = new(protocol.UInteger(active))
	} else {
		// Editors take a missing parameter for the first, so there must be none to mark.
		help.Signatures[0].Parameters = nil
	}
	return help, nil
}
