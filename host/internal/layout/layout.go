// Package layout lays scripts out with buildifier's printer. It uses none of buildifier's rewrites, which are meant
// for Bazel, and sort loads, lists and arguments.
package layout

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/bazelbuild/buildtools/build"
	"go.starlark.net/syntax"

	"pstt-script/host/internal/fingerprint"
	"pstt-script/host/internal/script"
)

// Format returns the text of a script, whose lines end in LF, in the standard layout. The result has the same syntax
// and the same comments, or there is an error.
func Format(path, text string) (string, error) {
	before, err := script.Parse(path, text)
	if err != nil {
		var loader script.Loader
		loader.Remember(&script.Module{Path: path, Text: text})
		return "", loader.Explain(err)
	}
	masked, hidden := mask(text, before)
	file, err := build.ParseDefault(path, []byte(masked))
	if err != nil {
		var place build.ParseError
		errors.As(err, &place)
		return "", unsupported(path, place.Pos.Line, "the formatter does not know this syntax")
	}
	formatted := hidden.restore(printed(file, masked))
	if line := firstChange(before, formatted); line > 0 {
		return "", unsupported(path, line, "the formatter would spoil a statement near this line")
	}
	if line := firstLostComment(text, formatted); line > 0 {
		return "", unsupported(path, line, "the formatter would lose this comment; move it above its statement")
	}
	return formatted, nil
}

// printed returns a file as buildifier prints it, except that an else around a lone if does not become an elif, for
// that if may be a masked while. A comment on the else prevents it.
func printed(file *build.File, source string) string {
	const marker = "#\x00"
	build.Walk(file, func(node build.Expr, _ []build.Expr) {
		branch, ok := node.(*build.IfStmt)
		if ok && len(branch.False) == 1 && strings.HasPrefix(source[branch.ElsePos.Pos.Byte:], "else") {
			if comments := branch.ElsePos.Comment(); len(comments.Suffix) == 0 {
				comments.Suffix = []build.Comment{{Token: marker}}
			}
		}
	})
	return strings.ReplaceAll(string(build.FormatWithoutRewriting(file)), "  "+marker, "")
}

func unsupported(path string, line int, why string) error {
	return fmt.Errorf("%s:%d: the file is left as it is: %s", path, line, why)
}

// firstChange returns the line of the first statement that differs in a new text, or 0.
func firstChange(before *syntax.File, text string) int {
	after, err := script.Parse(before.Path, text)
	if fault := (syntax.Error{}); errors.As(err, &fault) {
		// The lines of the two texts are about the same.
		return max(1, int(fault.Pos.Line))
	}
	if err != nil || len(after.Stmts) != len(before.Stmts) {
		return 1
	}
	for i, statement := range before.Stmts {
		if fingerprint.Syntax(statement) != fingerprint.Syntax(after.Stmts[i]) {
			return int(syntax.Start(statement).Line)
		}
	}
	return 0
}

// firstLostComment returns the line of the first comment that a new text lacks, or 0. Where the printer joins lines,
// it may join their comments too.
func firstLostComment(before, after string) int {
	var kept []string
	for _, token := range tokenPattern().FindAllString(after, -1) {
		if token[0] == '#' {
			kept = append(kept, token)
		}
	}
	for _, at := range tokenPattern().FindAllStringIndex(before, -1) {
		comment := strings.TrimSpace(before[at[0]:at[1]])
		if comment[0] != '#' {
			continue
		}
		i := slices.Index(kept, comment)
		if i < 0 {
			i = slices.IndexFunc(kept, func(joined string) bool { return strings.Contains(joined, comment) })
		}
		if i < 0 {
			return 1 + strings.Count(before[:at[0]], "\n")
		}
		kept[i] = strings.Replace(kept[i], comment, "", 1)
	}
	return 0
}
