package script

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"go.starlark.net/resolve"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/host/internal/advice"
)

// shownFrames is how much of a backtrace is printed.
const shownFrames = 6

// Explain words an error of Starlark with its file, line, source line and a short backtrace.
// Any other error is returned as it is.
func (l *Loader) Explain(err error) error {
	var innermost *starlark.EvalError
	var frames []starlark.CallFrame
	for cause := err; cause != nil; cause = errors.Unwrap(cause) {
		switch e := cause.(type) { //nolint:errorlint // the loop unwraps, to find the innermost
		case *Explained:
			return e
		case syntax.Error:
			return l.explain(e.Pos, e.Msg, frames)
		case resolve.ErrorList:
			return l.explain(e[0].Pos, e[0].Msg, frames)
		case *starlark.EvalError:
			innermost = e
			frames = slices.DeleteFunc(slices.Clone(e.CallStack), func(f starlark.CallFrame) bool {
				return f.Pos.Filename() == "<builtin>"
			})
		}
	}
	if len(frames) == 0 {
		return err
	}
	message := innermost.Msg
	stack := innermost.CallStack
	last := len(frames) - 1
	if keyword, wrong := advice.WrongArguments(message); wrong {
		byBuiltin := len(stack) > 1 && stack.At(1).Pos.Line == 0
		return l.explainArguments(message, keyword, frames, byBuiltin)
	}
	_, failed := advice.FromFail(message)
	if isBundled(frames[last].Pos) && (!failed || advice.WrongResultOf(message) != "") {
		if explained := l.explainResult(err, message, frames); explained != nil {
			return explained
		}
	}
	// A fault that surfaces in the library is shown at the user's own line, if there is one.
	for shown := last - 1; shown >= 0 && isBundled(frames[last].Pos); shown-- {
		if !isBundled(frames[shown].Pos) {
			return l.explain(frames[shown].Pos, message, frames)
		}
	}
	return l.explain(frames[last].Pos, message, frames[:last])
}

// Explained is an error that is ready to print.
type Explained struct{ Text string }

func (e *Explained) Error() string { return e.Text }

func (l *Loader) explain(at syntax.Position, message string, callers []starlark.CallFrame) error {
	var text strings.Builder
	const longestMessage = 2000
	line := l.Line(at.Filename(), at.Line)
	if len(message) > longestMessage {
		message = fmt.Sprintf("%.*s…", longestMessage, message)
	}
	var knownNames func() []string
	if m := l.Module(at.Filename()); m != nil {
		knownNames = m.knownNames
	}
	fmt.Fprintf(&text, "%s: %s", at, advice.Advise(message, line, knownNames))
	if line != "" {
		fmt.Fprintf(&text, "\n%s", Excerpt(line, at))
	}
	for i, frame := range slices.Backward(callers) {
		if hidden := len(callers) - shownFrames; hidden > 1 && i > 0 && i <= hidden {
			if i == 1 {
				fmt.Fprintf(&text, "\n  … %d more calls", hidden)
			}
			continue
		}
		fmt.Fprintf(&text, "\n  in %s, %s", strings.Replace(frame.Name, "<toplevel>", "the top level", 1), frame.Pos)
	}
	return &Explained{text.String()}
}

// Line returns a line of a module, or "".
func (l *Loader) Line(path string, number int32) string {
	m := l.Module(path)
	if m == nil || number < 1 {
		return ""
	}
	if lines := strings.Split(m.Text, "\n"); int(number) <= len(lines) {
		return lines[number-1]
	}
	return ""
}

// Excerpt shows a source line with a caret under a position.
func Excerpt(line string, at syntax.Position) string {
	const widest = 120
	runes := []rune(strings.ReplaceAll(line, "\t", " "))
	column := max(0, int(at.Col)-1)
	from := min(len(runes), max(0, column-widest*3/4))
	number := fmt.Sprintf("%5d", at.Line)
	return fmt.Sprintf("%s | %s\n%*s | %*s",
		number, string(runes[from:min(len(runes), from+widest)]), len(number), "", column-from+1, "^")
}
