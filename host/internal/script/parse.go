package script

import (
	"fmt"

	"go.starlark.net/syntax"
)

// deepestSyntax bounds chains such as a + b + c, which the parser reads in a loop but all later
// passes walk by recursion.
const deepestSyntax = 5000

// Parse returns a syntax tree that is shallow enough to be walked.
func Parse(path, text string) (*syntax.File, error) {
	file, err := Dialect.Parse(path, text, 0)
	if err != nil {
		return nil, err
	}
	depth := 0
	at := syntax.MakePosition(&file.Path, 1, 1)
	syntax.Walk(file, func(node syntax.Node) bool {
		width := 0
		switch node := node.(type) {
		case nil:
			depth--
			return true
		case *syntax.BinaryExpr:
			at = node.OpPos
		case *syntax.DotExpr:
			at = node.Dot
		case *syntax.CallExpr:
			at = node.Lparen
		case *syntax.IndexExpr:
			at = node.Lbrack
		case *syntax.SliceExpr:
			at = node.Lbrack
		case *syntax.IfStmt:
			at = node.If
		case *syntax.Comprehension:
			at = node.Lbrack
			width = len(node.Clauses)
		}
		if err == nil && depth+width >= deepestSyntax {
			err = syntax.Error{
				Pos: at, Msg: fmt.Sprintf("this chain has more than %d links; split it, or use a loop", deepestSyntax),
			}
		}
		if err == nil {
			depth++
		}
		return err == nil
	})
	return file, err
}
