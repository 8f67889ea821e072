package check

import (
	"slices"
	"strings"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/builtins"
	"pstt-script/core/suggest"
)

type keyword struct {
	name  *syntax.Ident
	value syntax.Expr
}

// arguments are those of a call. more and moreKeywords are what follows * and **, or nil.
type arguments struct {
	positional         []syntax.Expr
	keywords           []keyword
	more, moreKeywords syntax.Expr
}

func argumentsOf(call *syntax.CallExpr) (args arguments) {
	for _, arg := range call.Args {
		pair, _ := arg.(*syntax.BinaryExpr)
		starred, _ := arg.(*syntax.UnaryExpr)
		switch {
		case pair != nil && pair.Op == syntax.EQ:
			args.keywords = append(args.keywords, keyword{pair.X.(*syntax.Ident), pair.Y})
		case starred != nil && starred.Op == syntax.STAR:
			args.more = starred.X
		case starred != nil && starred.Op == syntax.STARSTAR:
			args.moreKeywords = starred.X
		default:
			args.positional = append(args.positional, arg)
		}
	}
	return args
}

// named returns the arguments as if all were given by keyword, but for those that a *parameter gets.
func (args arguments) named(s signature) (all []keyword) {
	for i, argument := range args.positional[:min(len(args.positional), s.positional)] {
		all = append(all, keyword{&syntax.Ident{Name: s.names[i]}, argument})
	}
	return append(all, args.keywords...)
}

func signatureOf(t builtins.Topic) signature {
	s := signature{
		names: t.Signature.Names, positional: len(t.Signature.Names) - t.Signature.KeywordOnly, rest: t.Signature.Rest,
		keywords: t.Signature.Keywords,
	}
	for i, name := range s.names {
		if t.Signature.Defaults[i] == nil {
			s.required = append(s.required, name)
		}
	}
	return s
}

// ownKeywords are the keywords of those of Starlark's builtins that Python gives more.
var ownKeywords = map[string][]string{
	"print": {"sep"}, "min": {"key"}, "max": {"key"}, "sorted": {"iterable", "key", "reverse"}, "enumerate": nil,
	"zip": nil, "range": nil,
}

// iterating are the builtins that iterate over their only argument.
var iterating = []string{"list", "tuple", "set", "sorted", "reversed", "enumerate", "any", "all", "min", "max", "sum"}

func (f *file) checkCall(call *syntax.CallExpr) {
	callee := f.valueOf(call.Fn)
	args := argumentsOf(call)
	if fn := callee.function; fn != nil {
		f.checkArguments(call, fn.Name, fn.signature)
		target := fn.forwardsTo()
		for _, k := range args.named(fn.signature) {
			if slices.Contains(fn.names, k.name.Name) {
				f.checkParameter(fn, k.name.Name, k.value)
			} else if target != nil {
				f.checkSetting(fn.Name, target, k, k.value)
			}
		}
		return
	}
	t, isDeclared := declared().members[callee.builtin]
	if !isDeclared {
		t = declared().classes[callee.class]
	}
	if t.Signature != nil && f.checkArguments(call, t.Name, signatureOf(t)) && isDeclared {
		f.try(call, callee)
		for _, k := range args.named(signatureOf(t)) {
			f.checkNames(vocabularies[t.Name+"."+k.name.Name], k.value)
		}
	}
	if target := f.algorithmOf(args); target != nil && callee.builtin == "configure" {
		for _, k := range args.keywords {
			f.checkSetting("configure", target, k, k.value)
		}
	} else if target != nil && callee.builtin == "grid" {
		for _, k := range args.keywords {
			f.checkSetting("grid", target, k, itemsOf(k.value)...)
		}
	}
	if known, ok := ownKeywords[callee.builtin]; ok {
		f.checkArguments(call, callee.builtin, signature{names: known, rest: true})
	}
	if slices.Contains(iterating, callee.builtin) && len(args.positional) == 1 {
		f.checkIterable(args.positional[0])
	}
}

// checkArguments reports whether the arguments fit the parameters.
func (f *file) checkArguments(call *syntax.CallExpr, name string, s signature) bool {
	args := argumentsOf(call)
	before := len(f.faults)
	switch {
	case len(args.positional) <= s.positional || s.rest:
	case s.positional < len(s.names):
		f.report(syntax.Start(args.positional[s.positional]),
			"%s: got %d arguments by position, want at most %d; these go by name: %s",
			name, len(args.positional), s.positional, strings.Join(s.names[s.positional:], ", "))
	default:
		f.report(syntax.Start(args.positional[s.positional]), "%s: got %d arguments, want at most %d (%s)",
			name, len(args.positional), s.positional, strings.Join(s.names[:s.positional], ", "))
	}
	byPosition := s.names[:min(len(args.positional), s.positional)]
	given := slices.Clone(byPosition)
	for _, k := range args.keywords {
		switch {
		case slices.Contains(byPosition, k.name.Name):
			f.report(k.name.NamePos, "%s: got the argument %s twice", name, k.name.Name)
		case !slices.Contains(s.names, k.name.Name) && !s.keywords:
			f.report(k.name.NamePos, "%s: unknown argument %q%s", name, k.name.Name, suggest.Hint(k.name.Name, s.names))
			given = append(given, suggest.Nearest(k.name.Name, s.names))
		}
		given = append(given, k.name.Name)
	}
	for _, required := range s.required {
		if !slices.Contains(given, required) && args.more == nil && args.moreKeywords == nil {
			f.report(call.Lparen, "%s: the argument %s is missing", name, required)
		}
	}
	return len(f.faults) == before
}

// checkSetting checks a keyword that sets a parameter of an algorithm to each of some values.
func (f *file) checkSetting(caller string, algorithm *function, k keyword, values ...syntax.Expr) {
	parameters := algorithm.names[min(1, len(algorithm.names)):]
	if !slices.Contains(parameters, k.name.Name) && !algorithm.keywords && k.name.Name != "algorithm" {
		f.report(k.name.NamePos, "%s: the algorithm has no parameter %q%s",
			caller, k.name.Name, suggest.Hint(k.name.Name, parameters))
	}
	for _, e := range values {
		f.checkParameter(algorithm, k.name.Name, e)
	}
}

// pure names the builtins, and the modules of them, that do nothing but make a value of their arguments.
var pure = []string{"select", "cross", "mutate", "replace", "climb", "neighbours", "budget", "format"}

// try lets a pure builtin judge its own arguments, if they are constants.
func (f *file) try(call *syntax.CallExpr, callee value) {
	args := argumentsOf(call)
	owner, _, _ := strings.Cut(callee.builtin, ".")
	if !slices.Contains(pure, owner) || callee.constant == nil || args.more != nil || args.moreKeywords != nil {
		return
	}
	var positional starlark.Tuple
	var keywords []starlark.Tuple
	for i, arg := range args.positional {
		constant := f.valueOf(arg).constant
		if constant == nil && owner == "format" && i == 0 {
			constant = starlark.MakeInt(0)
		}
		positional = append(positional, constant)
		if constant == nil {
			return
		}
	}
	for _, k := range args.keywords {
		if constant := f.valueOf(k.value).constant; constant != nil {
			keywords = append(keywords, starlark.Tuple{starlark.String(k.name.Name), constant})
		} else if callee.builtin != "climb.vdhc" { // Each of its arguments stands alone.
			return
		}
	}
	if _, err := starlark.Call(&starlark.Thread{}, callee.constant, positional, keywords); err != nil {
		f.report(call.Lparen, "%v", err)
	}
}
