package check

import (
	"go.starlark.net/resolve"
	"go.starlark.net/syntax"
)

// A variable is what the text says of one name in one scope.
type variable struct {
	file *file
	name string
	// first is where it is first bound.
	first syntax.Position
	// assignments counts what binds it, of which updates are like +=, and mentions counts all its occurrences.
	assignments, updates, mentions int
	// Its last binding is one of these, or none if it is a loop's or part of a tuple.
	expr      syntax.Expr
	def       *syntax.DefStmt
	loaded    *variable
	parameter bool
	global    bool
	// changed is true if an item of its value is set somewhere, or a method such as append is called on it.
	changed bool

	// evident is its value, once evaluated is set.
	evident   value
	evaluated bool
}

// variable returns that of a name, or nil for a builtin or undefined one.
func (f *file) variable(id *syntax.Ident) *variable {
	binding, _ := id.Binding.(*resolve.Binding)
	if binding == nil || binding.First == nil {
		return nil
	}
	v := f.variables[binding.First]
	if v == nil {
		v = &variable{file: f, name: id.Name, first: binding.First.NamePos, global: binding.Scope == resolve.Global}
		f.variables[binding.First] = v
		if v.global {
			f.globals[id.Name] = v
		}
	}
	return v
}

// variableOf is variable for an expression, which may be no name.
func (f *file) variableOf(e syntax.Expr) *variable {
	if id, ok := e.(*syntax.Ident); ok {
		return f.variable(id)
	}
	return nil
}

// assign counts a binding of each name in a target. It returns the variable if the target is one
// name, and otherwise one that nothing refers to.
func (f *file) assign(target syntax.Expr) *variable {
	if v := f.variableOf(target); v != nil {
		v.assignments++
		return v
	}
	for _, part := range itemsOf(target) {
		f.assign(part)
	}
	return &variable{}
}

// itemsOf returns the items of a list or tuple, or the values of a dict.
func itemsOf(e syntax.Expr) (items []syntax.Expr) {
	switch e := e.(type) {
	case *syntax.ParenExpr:
		if tuple, ok := e.X.(*syntax.TupleExpr); ok {
			return tuple.List
		}
		return []syntax.Expr{e.X}
	case *syntax.TupleExpr:
		return e.List
	case *syntax.ListExpr:
		return e.List
	case *syntax.DictExpr:
		for _, entry := range e.List {
			items = append(items, entry.(*syntax.DictEntry).Value)
		}
	}
	return items
}

func (f *file) findVariables() {
	parameters := func(list []syntax.Expr) {
		for _, p := range list {
			switch p := p.(type) {
			case *syntax.Ident:
				f.assign(p).parameter = true
			case *syntax.BinaryExpr:
				f.assign(p.X)
			case *syntax.UnaryExpr:
				f.assign(p.X)
			}
		}
	}
	walk(f.tree, func(n syntax.Node) bool {
		if v := f.variableOf(changedBy(n)); v != nil {
			v.changed = true
		}
		switch n := n.(type) {
		case *syntax.Ident:
			if v := f.variable(n); v != nil {
				v.mentions++
			}
		case *syntax.LoadStmt:
			f.load(n)
		case *syntax.AssignStmt:
			if v := f.assign(n.LHS); n.Op == syntax.EQ {
				v.expr = n.RHS
			} else {
				v.updates++
			}
		case *syntax.DefStmt:
			f.assign(n.Name).def = n
			parameters(n.Params)
		case *syntax.LambdaExpr:
			parameters(n.Params)
		case *syntax.ForStmt:
			f.assign(n.Vars)
		case *syntax.ForClause:
			f.assign(n.Vars)
		case *syntax.CallExpr:
			f.noteWritten(n)
			if id, ok := n.Fn.(*syntax.Ident); ok && (id.Name == "struct" || id.Name == "dict") {
				for _, k := range argumentsOf(n).keywords {
					f.fields[k.name.Name] = true
				}
			}
		case *syntax.DictEntry:
			// The dict may become a struct.
			if key, ok := stringOf(n.Key); ok {
				f.fields[key] = true
			}
		}
		return true
	})
}

func stringOf(e syntax.Expr) (string, bool) {
	if literal, ok := e.(*syntax.Literal); ok && literal.Token == syntax.STRING {
		return literal.Value.(string), true
	}
	return "", false
}
