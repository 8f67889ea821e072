package fet

import (
	"fmt"
	"strings"
)

// mostLacksListed bounds a message. FET has fewer types than this, so a file of its own is listed whole.
const mostLacksListed = 500

// lacks gathers what a file has and the reader does not support, in the order of the file.
type lacks struct {
	list  []lack
	index map[string]int
}

type lack struct {
	what  string
	first *element
	count int
}

func (l *lacks) add(at *element, what string) {
	if l.index == nil {
		l.index = map[string]int{}
	}
	if _, known := l.index[what]; !known {
		if len(l.list) == mostLacksListed {
			at.Refuse("more than the limit of %d sorts of thing that are not supported", mostLacksListed)
		}
		l.index[what] = len(l.list)
		l.list = append(l.list, lack{what: what, first: at})
	}
	l.list[l.index[what]].count++
}

func (l lack) describe(s *source) string {
	text := fmt.Sprintf("%s:%d: %s is not supported", s.Name, s.Line(l.first), l.what)
	if l.count > 1 {
		text += fmt.Sprintf(" (%d in the file)", l.count)
	}
	return text
}

func (l *lacks) refusal(s *source) error {
	var lines []string
	for _, item := range l.list {
		lines = append(lines, item.describe(s))
	}
	return fmt.Errorf("%s\nto go on without what is listed, use --skip-unsupported, "+
		"or load_school(file, skip_unsupported = True) in a script", strings.Join(lines, "\n"))
}

func (l *lacks) warnings(s *source) []string {
	var lines []string
	for _, item := range l.list {
		lines = append(lines, item.describe(s)+" and is left out, so FET may judge a timetable differently")
	}
	return lines
}
