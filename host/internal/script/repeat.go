package script

import (
	"fmt"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"
)

// countCheck names a builtin that no script can spell.
const countCheck = "*"

func init() { starlark.Universe[countCheck] = starlark.NewBuiltin(countCheck, checkCount) }

// guardRepeats passes the n of each [x] * n through checkCount. The interpreter makes such a list in
// one step that holds up the whole runtime, so the memory limit would come too late.
func guardRepeats(file *syntax.File) {
	guard := func(items syntax.Expr, count *syntax.Expr, at syntax.Position) {
		if list, ok := items.(*syntax.ListExpr); ok {
			length := &syntax.Literal{Token: syntax.INT, TokenPos: at, Value: int64(len(list.List))}
			*count = &syntax.CallExpr{
				Fn: &syntax.Ident{NamePos: syntax.Start(*count), Name: countCheck}, Lparen: at,
				Args: []syntax.Expr{length, *count}, Rparen: syntax.End(*count),
			}
		}
	}
	syntax.Walk(file, func(node syntax.Node) bool {
		if product, ok := node.(*syntax.BinaryExpr); ok && product.Op == syntax.STAR {
			guard(product.X, &product.Y, product.OpPos)
			guard(product.Y, &product.X, product.OpPos)
		}
		return true
	})
}

// checkCount gets a list's length and how often to repeat it, and returns the latter.
func checkCount(
	_ *starlark.Thread, _ *starlark.Builtin, args starlark.Tuple, _ []starlark.Tuple,
) (starlark.Value, error) {
	const mostItems = 100_000_000
	length, _ := starlark.AsFloat(args[0])
	if count, ok := starlark.AsFloat(args[1]); ok && length*count > mostItems {
		return nil, fmt.Errorf("the list would take too much memory: got %.0f items, want at most %d",
			length*count, mostItems)
	}
	return args[1], nil
}
