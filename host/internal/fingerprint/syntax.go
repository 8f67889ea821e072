package fingerprint

import (
	"bufio"
	"reflect"
	"strings"

	"go.starlark.net/syntax"
)

// Syntax returns what counts of a statement in a fingerprint: all but its layout, comments and docstrings.
func Syntax(statement syntax.Stmt) string {
	var text strings.Builder
	w := walker{Writer: bufio.NewWriter(&text)}
	w.tree(reflect.ValueOf(statement))
	_ = w.Flush() // A builder takes everything.
	return text.String()
}
