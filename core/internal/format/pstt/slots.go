package pstt

import (
	"fmt"
	"reflect"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"pstt-script/core/suggest"
)

func (in *Instance) dayName(day int) string {
	if in.DayNames != nil {
		return in.DayNames[day]
	}
	return fmt.Sprint("Day ", day+1)
}

func (in *Instance) slotName(slot int) string {
	return fmt.Sprint(in.dayName(slot/in.Hours), " hour ", slot%in.Hours+1)
}

// slot names a slot for a message, both as files number it and as grids show it.
func (in *Instance) slot(slot int) string {
	return fmt.Sprintf("slot %d (%s)", slot, in.slotName(slot))
}

// whyNoSlot is empty if a number is a slot of the week.
func (in *Instance) whyNoSlot(n int) string {
	if last := in.Days*in.Hours - 1; n < 0 || n > last {
		return fmt.Sprintf("got %d, want a slot from 0 to %d (%s)", n, last, in.slotName(last))
	}
	return ""
}

var dayAndHours = regexp.MustCompile(`^(.+?)\s+(?:hours?\s+)?(\d{1,9})(?:\s*[-–]\s*(\d{1,9}))?$`)

// parseSlots reads "Mon", "Thu 6" or "Fri 6-8", whose hours count from 1.
func (in *Instance) parseSlots(text string) (first, last int, err error) {
	if day, known := in.findDay(text); known {
		return day * in.Hours, (day+1)*in.Hours - 1, nil
	}
	parts := dayAndHours.FindStringSubmatch(text)
	if parts == nil {
		parts = []string{text, text}
	}
	day, known := in.findDay(parts[1])
	if !known {
		hint := suggest.Hint(parts[1], in.DayNames)
		if in.DayNames == nil {
			hint = ` (the school has no "day_names")`
		}
		return 0, 0, fmt.Errorf("got %.60q, want a slot's number without quotes, or a day and an hour such as %q%s",
			text, in.dayName(0)+" 1", hint)
	}
	first, _ = strconv.Atoi(parts[2]) // The pattern admits only short numbers.
	last = first
	if parts[3] != "" {
		last, _ = strconv.Atoi(parts[3])
	}
	if first < 1 || first > last || last > in.Hours {
		return 0, 0, fmt.Errorf("got %.60q, want hours from 1 to %d, the earlier first", text, in.Hours)
	}
	return day*in.Hours + first - 1, day*in.Hours + last - 1, nil
}

// findDay takes a day's name in any case, or a short form such as "Thu" that fits only one day.
func (in *Instance) findDay(name string) (day int, known bool) {
	fold := func(s string) string { return strings.ToLower(norm.NFC.String(s)) }
	var alike, longer []int
	for day := range in.Days {
		switch rest, begins := strings.CutPrefix(fold(in.dayName(day)), fold(name)); {
		case in.dayName(day) == name:
			return day, true
		case begins && rest == "":
			alike = append(alike, day)
		case begins && name != "" && strings.TrimFunc(rest, unicode.IsLetter) == "":
			longer = append(longer, day)
		}
	}
	if alike == nil {
		alike = longer
	}
	if len(alike) != 1 {
		return 0, false
	}
	return alike[0], true
}

// slotsAt reads the string at an offset as a run of slots.
func (d *decoder) slotsAt(at int) (first, last int, err error) {
	if d.week == nil {
		d.week, err = readWeek(d.source)
		if err != nil {
			return 0, 0, err
		}
	}
	text, _ := d.stringAt(at)
	first, last, err = d.week.parseSlots(text)
	if err != nil {
		return 0, 0, d.errorAt(at, "%v", err)
	}
	return first, last, nil
}

// readWeek reads the keys that slots in words depend on, which may come later in the file.
func readWeek(s *source) (*Instance, error) {
	in, d := new(Instance), newDecoder(s, nil)
	fields := []struct {
		key      string
		value    any
		required bool
	}{
		{"days", &in.Days, true},
		{"hours", &in.Hours, true},
		{"day_names", &in.DayNames, false},
	}
	for _, field := range fields {
		if at := s.member(s.root(), field.key); at >= 0 && s.text[at] != 'n' {
			if _, err := d.value(at, reflect.ValueOf(field.value).Elem()); err != nil {
				return nil, err
			}
		} else if field.required {
			return nil, s.errorAt(s.root(), "the key %q is missing", field.key)
		}
	}
	c := &checker{source: s, in: in}
	c.week()
	return in, c.err
}

// start decodes one slot that is given in words.
func (d *decoder) start(at int, v reflect.Value) (int, error) {
	first, last, err := d.slotsAt(at)
	if err == nil && first != last {
		err = d.errorAt(at, "got %s, want the one hour at which the meeting starts, such as %q",
			d.describe(at), d.week.dayName(first/d.week.Hours)+" 1")
	}
	v.SetInt(int64(first))
	return d.end(at), err
}

// slotList decodes a list in which an entry in words may stand for several slots.
func (d *decoder) slotList(start int, v reflect.Value) (int, error) {
	slots, at := []int{}, d.next(start+1)
	number := reflect.New(reflect.TypeFor[int]()).Elem()
	for ; !d.closes(at); at = d.next(d.end(at)) {
		var first, last int
		var err error
		if d.text[at] == '"' {
			first, last, err = d.slotsAt(at)
		} else {
			_, err = d.number(at, number)
			first, last = int(number.Int()), int(number.Int())
			// Once words have been read, the checker could not tell which entry a slot came from.
			if err == nil && d.week != nil && d.week.whyNoSlot(first) != "" {
				err = d.errorAt(at, "%s", d.week.whyNoSlot(first))
			}
		}
		if err != nil {
			return 0, err
		}
		for slot := first; slot <= last; slot++ {
			slots = append(slots, slot)
		}
		if len(slots) > maxEntries {
			return 0, d.errorAt(start, "more than the limit of %d entries", maxEntries)
		}
	}
	v.Set(reflect.ValueOf(slots))
	return at + 1, nil
}
