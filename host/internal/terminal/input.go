// Package terminal reads the inputs of the prompt, with a line editor if they are typed.
package terminal

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/peterh/liner"
	"golang.org/x/term"

	"pstt-script/core/textfile"
	"pstt-script/host/internal/advice"
	"pstt-script/host/internal/script"
)

// An Input yields whole statements.
type Input struct {
	piped *bufio.Reader

	editor *liner.State
	// The terminal is in the editor's mode only while a line is read, so that Ctrl-C is a signal otherwise.
	plain, editing liner.ModeApplier
	history        string

	// ahead is a line that was read and belongs to the next input.
	ahead string
}

// Open returns the input from a stream. history and complete serve only a terminal.
func Open(
	stream io.Reader, out io.Writer, history string, complete func(typed string) (head string, words []string),
) *Input {
	plain, err := liner.TerminalMode()
	if stream != os.Stdin || out != os.Stdout || !term.IsTerminal(int(os.Stdout.Fd())) || err != nil {
		return &Input{piped: bufio.NewReader(stream)}
	}
	in := &Input{editor: liner.NewLiner(), plain: plain, history: history}
	in.editing, err = liner.TerminalMode()
	if err != nil {
		in.editing = plain
	}
	in.editor.SetCtrlCAborts(true)
	in.editor.SetMultiLineMode(true)
	in.editor.SetTabCompletionStyle(liner.TabPrints)
	in.editor.SetWordCompleter(func(line string, cursor int) (string, []string, string) {
		typed := string([]rune(line)[:cursor])
		tail := string([]rune(line)[cursor:])
		if strings.TrimSpace(typed) == "" {
			return typed, []string{"    "}, tail
		}
		head, words := complete(typed)
		return head, words, tail
	})
	if saved, err := os.ReadFile(history); err == nil {
		_, _ = in.editor.ReadHistory(bytes.NewReader(saved)) // A damaged history is merely shorter.
	}
	return in
}

// Interactive reports whether someone types the input.
func (in *Input) Interactive() bool { return in.editor != nil }

// Close restores the terminal.
func (in *Input) Close() {
	if in.editor != nil {
		_ = in.editor.Close() // Nothing can be done about a terminal that is gone.
	}
}

var (
	opensBlock     = regexp.MustCompile(`^(def|if|for|while)\b`)
	continuesBlock = regexp.MustCompile(`^(\s|#|else\b|elif\b|[)\]}])`)
)

// Next returns the next statement or block, or io.EOF. A block ends at a line that is not
// indented or, at a terminal, at an empty one.
func (in *Input) Next(ctx context.Context) (string, error) {
	for text := ""; ; {
		line, err := in.line(ctx, text == "")
		switch {
		case errors.Is(err, liner.ErrPromptAborted):
			text = ""
			continue
		case errors.Is(err, io.EOF) && text != "":
			return text, nil
		case err != nil:
			return "", err
		case text == "" && strings.TrimSpace(line) == "":
			continue
		case text == "" && isFarewell(line):
			return "", io.EOF
		}
		if opensBlock.MatchString(text) && !isOpen(text) {
			if in.Interactive() && strings.TrimSpace(line) == "" {
				return text, nil
			}
			if !continuesBlock.MatchString(line) {
				in.ahead = line
				return text, nil
			}
		}
		text += line
		if !opensBlock.MatchString(text) && !isOpen(text) {
			return text, nil
		}
	}
}

func isFarewell(line string) bool {
	word := strings.TrimSuffix(strings.TrimSpace(line), "()")
	return word == "exit" || word == "quit"
}

// isOpen reports whether a text ends inside brackets or a long string, or with a backslash.
func isOpen(text string) bool {
	_, err := script.Dialect.Parse("", text, 0)
	if err == nil {
		return false
	}
	return strings.HasSuffix(text, "\\\n") || advice.Unfinished(err.Error())
}

// line returns a line with its end. It gives up on the reader if the context ends.
func (in *Input) line(ctx context.Context, first bool) (string, error) {
	if line := in.ahead; line != "" {
		in.ahead = ""
		return line, nil
	}
	var line string
	read := make(chan error, 1)
	go func() {
		var err error
		line, err = in.read(first)
		read <- err
	}()
	select {
	case err := <-read:
		return strings.TrimRight(strings.TrimPrefix(line, "\ufeff"), "\r\n") + "\n", err
	case <-ctx.Done():
		return "", ctx.Err()
	}
}

func (in *Input) read(first bool) (string, error) {
	if in.editor == nil {
		line, err := in.piped.ReadString('\n')
		if line != "" {
			return line, nil
		}
		return "", err
	}
	prompt := "... "
	if first {
		prompt = ">>> "
	}
	if err := in.editing.ApplyMode(); err != nil {
		return "", err
	}
	line, err := in.editor.Prompt(prompt)
	if errors.Is(err, io.EOF) {
		_, _ = os.Stdout.WriteString("\n") // This only tidies the screen.
	}
	if err == nil && strings.TrimSpace(line) != "" {
		in.remember(line)
	}
	return line, errors.Join(err, in.plain.ApplyMode())
}

// remember saves the history at once, so that it outlives a crash. The prompt works without one.
func (in *Input) remember(line string) {
	in.editor.AppendHistory(line)
	var lines bytes.Buffer
	_, err := in.editor.WriteHistory(&lines)
	if err == nil && in.history != "" && os.MkdirAll(filepath.Dir(in.history), 0o700) == nil {
		_ = textfile.Write(in.history, lines.Bytes())
	}
}
