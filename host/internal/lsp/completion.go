package lsp

import (
	"fmt"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"pstt-script/host/internal/check"
	"pstt-script/host/internal/script"
	"pstt-script/scripts"
)

// complete returns all that may stand at the cursor, the likeliest first. The editor picks what fits the word so far.
func (s *server) complete(c *cursor) ([]protocol.CompletionItem, error) {
	items := []protocol.CompletionItem{}
	switch {
	case c.inComment():
	case c.literal != nil:
		items = append(items, s.completeString(c)...)
	case strings.HasSuffix(c.code[:c.offset], `"`):
		// The quote that closes a string makes the editor ask too.
	default:
		items = append(items, s.completeWord(c)...)
	}
	for i := range items {
		items[i].SortText = new(fmt.Sprintf("%04d", i))
	}
	return items, nil
}

func (s *server) completeWord(c *cursor) (items []protocol.CompletionItem) {
	// With this, there is a name at the cursor, and it is no keyword.
	const filler = "_"
	scope := s.scopeAt(c, c.text[:c.offset]+filler+c.text[c.offset:])
	if owner, isMember := c.owner(); isMember {
		return s.itemsOf(scope.Members(owner))
	}
	if t := targetOf(c, scope); t != nil && c.startsArgument() {
		items = s.keywordItems(c, t)
	}
	typed := c.text[c.word.start:c.offset] + filler + c.text[c.offset:c.word.end]
	names := slices.DeleteFunc(scope.Names(), func(symbol check.Symbol) bool {
		return symbol.Name == typed || strings.Trim(symbol.Name, "_") == ""
	})
	items = append(items, s.itemsOf(names)...)
	for _, keyword := range keywords {
		items = append(items, protocol.CompletionItem{Label: keyword, Kind: new(protocol.CompletionItemKindKeyword)})
	}
	return items
}

// keywordItems offers the parameters that no other argument of the call has set.
func (s *server) keywordItems(c *cursor, t *target) []protocol.CompletionItem {
	given := map[int]bool{}
	for i := range c.call.arguments {
		if i != c.call.current {
			given[t.receiving(c, i)] = true
		}
	}
	items := s.itemsOf(slices.DeleteFunc(t.keywords(), func(k check.Symbol) bool { return given[t.named(k.Name)] }))
	for i, item := range items {
		items[i].Kind = new(protocol.CompletionItemKindProperty)
		if !c.onKeyword() {
			items[i].Label += " ="
			items[i].InsertText = new(item.Label + " = ")
		}
	}
	return items
}

// completeString offers the modules and names of a load statement, and the names that a parameter takes.
func (s *server) completeString(c *cursor) (items []protocol.CompletionItem) {
	if c.call == nil {
		return nil
	}
	typed := span{c.literal.content().start, c.offset}
	var choices []string
	switch {
	case c.inLoad() && c.call.current == 0:
		choices = modulesFor(c.document.path, c.textOf(typed))
	case c.inLoad():
		_, exports := s.scopeAt(c, c.text).Module(c.loadedModule())
		items = s.itemsOf(exports)
	default:
		if t := targetOf(c, s.scopeAt(c, c.text)); t != nil && t.receiving(c, c.call.current) >= 0 {
			choices = t.Choices(t.parameters[t.receiving(c, c.call.current)].name)
		}
	}
	for _, choice := range choices {
		items = append(items, protocol.CompletionItem{Label: choice, Kind: new(protocol.CompletionItemKindValue)})
	}
	// An editor would replace only the last word of a name such as ma-vdhc.
	for i, item := range items {
		items[i].TextEdit = protocol.TextEdit{Range: c.document.rangeOf(typed), NewText: item.Label}
	}
	return items
}

// modulesFor lists the library, and the scripts and folders in the folder that a file has begun to load from.
func modulesFor(from, typed string) (modules []string) {
	folder, _ := path.Split(typed)
	entries, _ := os.ReadDir(script.Resolve(from, folder)) // A folder that cannot be read has nothing to offer.
	for _, entry := range entries {
		switch name := entry.Name(); {
		case strings.HasPrefix(name, ".") || folder == "" && name == filepath.Base(from):
		case entry.IsDir():
			modules = append(modules, folder+name+"/")
		case strings.HasSuffix(name, ".star"):
			modules = append(modules, folder+name)
		}
	}
	for _, s := range scripts.All() {
		if s.Folder == "library" {
			modules = append(modules, script.BundledPrefix+s.Name+".star")
		}
	}
	return modules
}

var itemKinds = map[string]protocol.CompletionItemKind{
	"function": protocol.CompletionItemKindFunction,
	"module":   protocol.CompletionItemKindModule,
	"value":    protocol.CompletionItemKindVariable,
}

func (s *server) itemsOf(symbols []check.Symbol) (items []protocol.CompletionItem) {
	for _, symbol := range symbols {
		items = append(items, protocol.CompletionItem{
			Label:         symbol.Name,
			Kind:          new(itemKinds[symbol.Help.Kind]),
			Detail:        new(headingOf(symbol)),
			Documentation: s.helpText("", symbol.Help.Doc, ""),
		})
	}
	return items
}
