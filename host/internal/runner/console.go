package runner

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"golang.org/x/term"
)

// A Console is where progress and warnings go. Progress is drawn only on a terminal, and messages
// never run into it.
type Console struct {
	out      io.Writer
	terminal *os.File

	mutex sync.Mutex
	drawn bool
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
	if c.drawn {
		fmt.Fprint(c.out, "\r\x1b[K")
		c.drawn = false
	}
}

// Status redraws a line of progress a few times a second, until the function that it returns is called.
func (c *Console) Status(line func() string) (stop func()) {
	if c.terminal == nil {
		return func() {}
	}
	done, stopped := make(chan struct{}), make(chan struct{})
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
	runes := []rune(strings.Map(func(r rune) rune { return max(r, ' ') }, line))
	if width, _, err := term.GetSize(int(c.terminal.Fd())); err == nil && width > 1 {
		runes = runes[:min(len(runes), width-1)]
	}
	fmt.Fprint(c.out, "\r\x1b[K", string(runes))
	c.drawn = true
}
