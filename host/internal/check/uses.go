package check

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/core/suggest"
	"pstt-script/host/internal/advice"
)

// checkUses checks each expression against what is evident of its parts.
func (f *file) checkUses() {
	meantToFail := f.meantToFail()
	walk(f.tree, func(n syntax.Node) bool {
		if meantToFail[n] {
			return false
		}
		switch n := n.(type) {
		case *syntax.CallExpr:
			f.checkCall(n)
		case *syntax.DotExpr:
			f.checkMember(n)
		case *syntax.ForStmt:
			f.checkIterable(n.X)
		case *syntax.ForClause:
			f.checkIterable(n.X)
		case *syntax.BinaryExpr:
			f.checkPercent(n)
		case *syntax.AssignStmt:
			f.checkAssignment(n)
		case *syntax.DefStmt:
			if fn := f.function(n.Function); fn != nil {
				for parameter, value := range fn.defaults {
					f.checkParameter(fn, parameter, value)
				}
			}
		}
		return true
	})
	f.checkFrozen(meantToFail)
}

// meantToFail returns the functions that are given to assert.fails.
func (f *file) meantToFail() map[syntax.Node]bool {
	found := map[syntax.Node]bool{}
	walk(f.tree, func(n syntax.Node) bool {
		if call, ok := n.(*syntax.CallExpr); ok && len(call.Args) > 0 && f.valueOf(call.Fn).builtin == "assert.fails" {
			found[call.Args[0]] = true
			if v := f.variableOf(call.Args[0]); v != nil && v.def != nil {
				found[v.def] = true
			}
		}
		return true
	})
	return found
}

var fieldWithSpec = regexp.MustCompile(`\{[^{}]*:[^{}]+\}`)

func (f *file) checkMember(dot *syntax.DotExpr) {
	owner := f.valueOf(dot.X)
	name := dot.Name.Name
	at := dot.Name.NamePos
	text, ok := owner.constant.(starlark.String)
	if ok && name == "format" && fieldWithSpec.MatchString(strings.ReplaceAll(string(text), "{{", "")) {
		f.reportHabit(syntax.Start(dot.X), "format spec features not supported")
	}
	known := memberNames(owner.class)
	switch {
	case owner.isModule():
		if _, err := owner.constant.(starlark.HasAttrs).Attr(name); err != nil {
			f.reportAttribute(at, err.Error())
		}
	case slices.Contains(known, name):
	case owner.class == "":
		f.checkPythonMethod(dot)
	case owner.guessed && f.mayBeOther(owner.class, name):
	case samples[owner.class] != nil && advice.FixOfMessage(owner.class+" has no ."+name, "") != "":
		f.reportHabit(at, owner.class+" has no ."+name+" method")
	default:
		article := "a"
		if strings.IndexAny(owner.class, "aeiou") == 0 {
			article = "an"
		}
		hint := suggest.Hint(name, known)
		f.reportAttribute(at, fmt.Sprintf("%s %s has no attribute %q%s", article, owner.class, name, hint))
	}
}

// reportAttribute reports a missing attribute, with what to write instead if that is known.
func (f *file) reportAttribute(at syntax.Position, message string) {
	if fix := advice.FixOfMessage(message, ""); fix != "" {
		message = advice.WithoutGuess(message) + "; " + fix
	}
	f.report(at, "%s", message)
}

// mayBeOther reports whether a member shows that a parameter's name need not mean its usual class.
func (f *file) mayBeOther(class, member string) bool {
	for other := range samples {
		if slices.Contains(memberNames(other), member) {
			return true
		}
	}
	return f.fields[member] || class == "run" && slices.Contains(memberNames("record"), member)
}

// checkPythonMethod finds a method of Python's lists, dicts and strings that no value has here.
func (f *file) checkPythonMethod(dot *syntax.DotExpr) {
	name := dot.Name.Name
	for _, typ := range []string{"list", "dict", "string"} {
		if advice.FixOfMessage(typ+" has no ."+name, "") == "" || f.mayBeOther("", name) {
			continue
		}
		for class := range declared().classes {
			if slices.Contains(memberNames(class), name) {
				return
			}
		}
		f.reportHabit(dot.Name.NamePos, typ+" has no ."+name+" method")
		return
	}
}

func (f *file) checkIterable(e syntax.Expr) {
	if f.valueOf(e).class == "string" {
		f.reportHabit(syntax.Start(e), "string value is not iterable")
	}
}

var conversion = regexp.MustCompile(`%(?:\([^)]*\))?(.)`)

func (f *file) checkPercent(e *syntax.BinaryExpr) {
	if e.Op != syntax.PERCENT {
		return
	}
	text, _ := f.valueOf(e.X).constant.(starlark.String)
	for _, match := range conversion.FindAllStringSubmatch(string(text), -1) {
		if !strings.Contains("srdioxXeEfFgGc%", match[1]) {
			f.reportHabit(syntax.Start(e.X), "unknown conversion %"+match[1])
			return
		}
	}
}

func (f *file) checkAssignment(statement *syntax.AssignStmt) {
	dot, isField := statement.LHS.(*syntax.DotExpr)
	// The class of self is reported already.
	if isField && nameOf(dot.X) != "self" && !f.valueOf(dot.X).mayAssign(dot.Name.Name) {
		f.report(dot.Name.NamePos,
			"fields cannot be set: use a dict, or make a new struct with old + struct(%s = value)", dot.Name.Name)
	}
	v := f.variableOf(statement.LHS)
	if v == nil || v.global || f.excused[v.name] {
		return
	}
	readsItself := false
	if sum, ok := statement.RHS.(*syntax.BinaryExpr); ok {
		readsItself = v.assignments == 1 && f.variableOf(sum.X) == v
	}
	if v.updates == v.assignments || readsItself {
		f.report(syntax.Start(statement), "%s is read before it has a value: "+
			"a function cannot change a variable outside it, so %s", v.name, advice.UseState)
	}
}

func nameOf(e syntax.Expr) string {
	if id, ok := e.(*syntax.Ident); ok {
		return id.Name
	}
	return ""
}
