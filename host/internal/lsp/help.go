package lsp

import (
	"cmp"
	"slices"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"pstt-script/builtins"
	"pstt-script/host/internal/check"
)

// symbolAt returns what the cursor is on: a name, a member, the keyword of an argument, or a string of a load.
func (s *server) symbolAt(c *cursor) (symbol check.Symbol, found bool) {
	if c.inComment() || c.word.start == c.word.end && (c.literal == nil || !c.inLoad()) {
		return symbol, false
	}
	scope := s.scopeAt(c, c.text)
	name := c.textOf(c.word)
	owner, isMember := c.owner()
	var candidates []check.Symbol
	switch {
	case c.literal != nil:
		name = c.textOf(c.literal.content())
		module, exports := scope.Module(c.loadedModule())
		candidates = append(exports, module)
	case c.onKeyword() && !c.inLoad():
		if t := targetOf(c, scope); t != nil {
			candidates = t.keywords()
		}
	case isMember:
		candidates = scope.Members(owner)
	default:
		candidates = scope.Names()
	}
	i := slices.IndexFunc(candidates, func(candidate check.Symbol) bool { return candidate.Name == name })
	if i < 0 || name == "" {
		return symbol, false
	}
	return candidates[i], true
}

// keywords returns the parameters that can be given by name.
func (t *target) keywords() (symbols []check.Symbol) {
	for _, p := range t.parameters {
		if p.starred() {
			continue
		}
		// The text on a builtin explains its parameters too.
		help := builtins.Topic{Name: p.name, Kind: "value", Params: p.declaration, Doc: cmp.Or(p.doc, t.Help.Doc)}
		symbols = append(symbols, check.Symbol{Name: p.name, Help: help, Definition: t.Definition(p.name)})
	}
	return symbols
}

func (s *server) hover(c *cursor) (*protocol.Hover, error) {
	symbol, found := s.symbolAt(c)
	if !found {
		return nil, nil
	}
	return &protocol.Hover{Contents: s.helpText(headingOf(symbol), symbol.Help.Doc, symbol.Help.Example)}, nil
}

func (s *server) definition(c *cursor) (*protocol.Location, error) {
	symbol, found := s.symbolAt(c)
	if !found || !symbol.Definition.IsValid() {
		return nil, nil
	}
	d, err := s.documentAt(symbol.Definition.Filename())
	if err != nil {
		return nil, err
	}
	start := d.offsetOfStarlark(symbol.Definition)
	return &protocol.Location{URI: d.uri, Range: d.rangeOf(span{start, scan(d.text).wordAt(start).end})}, nil
}

func headingOf(symbol check.Symbol) string {
	switch help := symbol.Help; {
	case help.Kind == "function":
		return help.Name + "(" + help.Params + ")"
	case help.Params != "":
		return help.Params
	case symbol.Class != "":
		return help.Name + ": " + symbol.Class
	default:
		return help.Name
	}
}

// helpText joins a line of code, some Markdown and an example, any of which may be empty, as the editor likes them.
func (s *server) helpText(heading, doc, example string) protocol.MarkupContent {
	asCode := func(code string) string {
		if code == "" || s.markup != protocol.MarkupKindMarkdown {
			return code
		}
		return "```python\n" + code + "\n```"
	}
	parts := []string{asCode(heading), strings.TrimSpace(doc)}
	if example != "" {
		parts = append(parts, "Example:\n"+asCode(example))
	}
	parts = slices.DeleteFunc(parts, func(part string) bool { return part == "" })
	return protocol.MarkupContent{Kind: s.markup, Value: strings.Join(parts, "\n\n")}
}
