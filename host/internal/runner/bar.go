package runner

import (
	"fmt"
	"strings"
	"sync"
	"time"
)

// A Bar shows how many runs are done, and the time left.
type Bar struct {
	// Close takes the bar off the screen.
	Close func()

	title   string
	total   int
	started time.Time

	mutex    sync.Mutex
	done     int
	lastDone time.Time
}

// Bar starts a progress bar.
func (c *Console) Bar(title string, total int) *Bar {
	b := &Bar{title: title, total: total, started: time.Now()}
	b.Close = c.Status(func() string { return b.line(time.Now()) })
	return b
}

// Advance counts more runs as done.
func (b *Bar) Advance(runs int) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	b.done += runs
	b.lastDone = time.Now()
}

func (b *Bar) line(now time.Time) string {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	line := fmt.Sprintf("%s %d/%d runs", Gauge(float64(b.done)/float64(b.total)), b.done, b.total)
	if b.done > 0 {
		whole := time.Duration(float64(b.lastDone.Sub(b.started)) * float64(b.total) / float64(b.done))
		line += fmt.Sprintf(", %s left", max(time.Second, (whole-now.Sub(b.started)).Round(time.Second)))
	}
	return line + "  " + b.title
}

// Gauge draws a share from 0 to 1.
func Gauge(share float64) string {
	const width = 24
	filled := min(width, int(share*width))
	return strings.Repeat("█", filled) + strings.Repeat("░", width-filled)
}
