package check

import (
	"slices"
	"strings"

	"go.starlark.net/syntax"

	"pstt-script/host/internal/advice"
)

var changingMethods = []string{
	"append", "extend", "insert", "remove", "pop", "popitem", "clear", "update", "setdefault", "add", "discard",
}

// checkFrozen finds functions that change a global, and can only be called once it is frozen.
func (f *file) checkFrozen(meantToFail map[syntax.Node]bool) {
	early := map[syntax.Node]bool{}
	f.markEarly(f.tree, early, false)
	walk(f.tree, func(n syntax.Node) bool {
		switch n.(type) {
		case *syntax.DefStmt, *syntax.LambdaExpr:
			if !early[n] {
				walk(n, func(inner syntax.Node) bool {
					f.checkChange(inner)
					return !meantToFail[inner]
				})
			}
			return false
		}
		return true
	})
}

// markEarly marks the functions that some code of the top level may call. Where it is an argument
// of what only keeps functions for a run, those that it merely mentions are not among them.
func (f *file) markEarly(code syntax.Node, early map[syntax.Node]bool, kept bool) {
	walk(code, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.DefStmt:
			return early[n] && n == code || code != syntax.Node(f.tree)
		case *syntax.LambdaExpr:
			early[n] = early[n] || !kept
			return !kept
		case *syntax.AssignStmt:
			if nameOf(n.LHS) == "algorithm" {
				f.markEarly(n.RHS, early, true)
				return false
			}
		case *syntax.Ident:
			if v := f.variable(n); v != nil && v.def != nil && !kept && !early[v.def] {
				early[v.def] = true
				f.markEarly(v.def, early, false)
			}
		case *syntax.CallExpr:
			f.markEarly(n.Fn, early, false)
			keeps := keepsFunctions(f.valueOf(n.Fn))
			for _, arg := range n.Args {
				f.markEarly(arg, early, keeps)
			}
			return false
		}
		return true
	})
}

func keepsFunctions(callee value) bool {
	owner, _, _ := strings.Cut(callee.builtin, ".")
	return slices.Contains([]string{"climb", "search", "configure", "grid", "experiment"}, owner) ||
		callee.function != nil && callee.function.forwardsTo() != nil
}

// changedBy returns the expression whose value a statement or call changes, or nil.
func changedBy(n syntax.Node) (changed syntax.Expr) {
	switch n := n.(type) {
	case *syntax.AssignStmt:
		if index, ok := n.LHS.(*syntax.IndexExpr); ok {
			changed = index.X
		}
	case *syntax.CallExpr:
		if dot, ok := n.Fn.(*syntax.DotExpr); ok && slices.Contains(changingMethods, dot.Name.Name) {
			changed = dot.X
		}
	}
	for index, ok := changed.(*syntax.IndexExpr); ok; index, ok = changed.(*syntax.IndexExpr) {
		changed = index.X
	}
	return changed
}

func (f *file) checkChange(n syntax.Node) {
	changed := changedBy(n)
	v := f.variableOf(changed)
	if v != nil && (v.global || v.loaded != nil) && !f.excused[v.name] && samples[v.value().class] != nil {
		f.report(syntax.Start(changed), "the global %s is frozen once the top level has run, "+
			"so that runs can share it: %s", v.name, advice.UseState)
	}
}
