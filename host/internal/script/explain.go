package script

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"go.starlark.net/resolve"
	"go.starlark.net/starlark"
	"go.starlark.net/syntax"
)

// shownFrames is how much of a backtrace is printed.
const shownFrames = 6

// Explain words an error of Starlark with its file, line, source line and a short backtrace.
// Any other error is returned as it is.
func (l *Loader) Explain(err error) error {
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
			frames, err = slices.DeleteFunc(slices.Clone(e.CallStack), func(f starlark.CallFrame) bool { return f.Pos.Line == 0 }), e
		}
	}
	if len(frames) == 0 {
		return err
	}
	// A fault that surfaces in the library is shown at the user's own line, if there is one.
	shown := len(frames) - 1
	for i, frame := range frames {
		if !strings.HasPrefix(frame.Pos.Filename(), BundledPrefix) {
			shown = i
		}
	}
	if shown < len(frames)-1 {
		return l.explain(frames[shown].Pos, err.Error(), frames)
	}
	return l.explain(frames[shown].Pos, err.Error(), frames[:shown])
}

// Explained is an error that is ready to print.
type Explained struct{ Text string }

func (e *Explained) Error() string { return e.Text }

func (l *Loader) explain(at syntax.Position, message string, callers []starlark.CallFrame) error {
	var text strings.Builder
	line := l.line(at)
	fmt.Fprintf(&text, "%s: %s", at, advise(message, line))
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

func (l *Loader) line(at syntax.Position) string {
	m := l.Module(at.Filename())
	if m == nil || at.Line < 1 {
		return ""
	}
	if lines := strings.Split(m.Text, "\n"); int(at.Line) <= len(lines) {
		return lines[at.Line-1]
	}
	return ""
}

// Excerpt shows a source line with a caret under a position.
func Excerpt(line string, at syntax.Position) string {
	const widest = 120
	runes, column := []rune(strings.ReplaceAll(line, "\t", " ")), max(0, int(at.Col)-1)
	from := min(len(runes), max(0, column-widest*3/4))
	number := fmt.Sprintf("%5d", at.Line)
	return fmt.Sprintf("%s | %s\n%*s | %*s", number, string(runes[from:min(len(runes), from+widest)]), len(number), "", column-from+1, "^")
}
