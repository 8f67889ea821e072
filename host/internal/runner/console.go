package runner

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/olekukonko/tablewriter/pkg/twwidth"
	"golang.org/x/term"
)

// A Console is where progress and warnings go. Progress is drawn only on a terminal, and messages
// never run into it.
type Console struct {
	out      io.Writer
	terminal *os.File

	mutex sync.Mutex
	// drawn is the width of the progress on the screen. Spaces erase it, since a classic Windows console
	// prints escape codes as text.
	drawn int
}

// NewConsole returns the console on a writer.
func NewConsole(out io.Writer) *Console {
	c := &Console{out: out}
	if file, ok := out.(*os.File); ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb" {
		c.terminal = file
	}
	return c
}

// Printf writes a message.
func (c *Console) Printf(format string, args ...any) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.erase()
	fmt.Fprintf(c.out, format, args...)
}

func (c *Console) erase() {
	if c.drawn > 0 {
		fmt.Fprint(c.out, "\r"+strings.Repeat(" ", c.drawn)+"\r")
		c.drawn = 0
	}
}

// Status redraws a line of progress a few times a second, until the function that it returns is called.
func (c *Console) Status(line func() string) (stop func()) {
	if c.terminal == nil {
		return func() {}
	}
	done := make(chan struct{})
	stopped := make(chan struct{})
	go func() {
		defer close(stopped)
		for tick := time.Tick(200 * time.Millisecond); ; {
			select {
			case <-done:
				c.Printf("")
				return
			case <-tick:
				c.draw(line())
			}
		}
	}()
	return func() {
		close(done)
		<-stopped
	}
}

func (c *Console) draw(line string) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	line = strings.Map(func(r rune) rune { return max(r, ' ') }, line)
	if width, _, err := term.GetSize(int(c.terminal.Fd())); err == nil && width > 1 {
		// A line that reached the edge would wrap, and could not be drawn over.
		line = twwidth.Truncate(line, width-1)
		c.drawn = min(c.drawn, width-1)
	}
	used := twwidth.Width(line)
	fmt.Fprint(c.out, "\r"+line+strings.Repeat(" ", max(0, c.drawn-used)))
	c.drawn = used
}
