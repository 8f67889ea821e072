package pstt

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"pstt-script/core/suggest"
)

// Limits on any value, which keep a small file from costing much memory or overflowing a count.
const (
	maxNumber  = 1_000_000_000
	maxEntries = 200_000
)

// A decoder fills tagged structs from a source, strictly.
type decoder struct {
	*source
	layouts map[reflect.Type]*layout
	// week has the days and hours that slots in words refer to, or is nil until they are needed.
	week *Instance
	// tag is that of the field being decoded.
	tag fieldTag
}

// A fieldTag is the value of a field's pstt tag, which allows more than the field's Go type says.
type fieldTag string

const (
	// textTag allows an empty string.
	textTag fieldTag = "text"
	// startsTag allows a start in words, such as "Thu 6".
	startsTag fieldTag = "starts"
	// slotsTag allows slots in words, such as "Fri 6-8".
	slotsTag fieldTag = "slots"
)

func newDecoder(s *source, week *Instance) *decoder {
	return &decoder{source: s, layouts: map[reflect.Type]*layout{}, week: week}
}

// A layout holds a struct's keys and pstt tags in field order. The mask has a bit for each field.
type layout struct {
	keys     []string
	tags     []fieldTag
	required uint64
}

func decode[T any](s *source, week *Instance) (*T, error) {
	d := newDecoder(s, week)
	result := new(T)
	if _, err := d.value(s.root(), reflect.ValueOf(result).Elem()); err != nil {
		return nil, err
	}
	return result, nil
}

func (d *decoder) layout(t reflect.Type) *layout {
	l := d.layouts[t]
	if l == nil {
		l = new(layout)
		for i := range t.NumField() {
			tag := t.Field(i).Tag
			key, _, optional := strings.Cut(tag.Get("json"), ",")
			l.keys = append(l.keys, key)
			l.tags = append(l.tags, fieldTag(tag.Get("pstt")))
			if !optional {
				l.required |= 1 << i
			}
		}
		d.layouts[t] = l
	}
	return l
}

// value decodes the value at an offset and returns its end.
func (d *decoder) value(at int, v reflect.Value) (int, error) {
	first := d.text[at]
	var want string
	switch v.Kind() {
	case reflect.Pointer:
		if first == 'n' {
			return d.end(at), nil
		}
		v.Set(reflect.New(v.Type().Elem()))
		return d.value(at, v.Elem())
	case reflect.Int:
		if first == '"' && d.tag == startsTag {
			return d.start(at, v)
		}
		return d.number(at, v)
	case reflect.String:
		want = "a string in quotes"
		if first == '"' {
			text, end := d.stringAt(at)
			v.SetString(d.spellings.first(text))
			return end, nil
		}
	case reflect.Slice:
		want = "a list"
		if first == '[' && d.tag == slotsTag {
			return d.slotList(at, v)
		}
		if first == '[' {
			return d.list(at, v)
		}
	case reflect.Map:
		want = "an object"
		if first == '{' {
			return d.dictionary(at, v)
		}
	default:
		want = "an object"
		if first == '{' {
			return d.object(at, v)
		}
		if v.Type() == reflect.TypeFor[Limits]() {
			want += ` such as {"max": 6} or {"min": 2, "max": 6}`
			if n, err := strconv.Atoi(d.describe(at)); err == nil {
				want = fmt.Sprintf(`an object such as {"max": %d}`, n)
			}
		}
	}
	return 0, d.errorAt(at, "got %s, want %s", d.describe(at), want)
}

func (d *decoder) number(at int, v reflect.Value) (int, error) {
	end := d.end(at)
	// The error is of no use: out of range gives an infinity, and other values are caught by their first byte.
	n, _ := strconv.ParseFloat(d.text[at:end], 64)
	switch first := d.text[at]; {
	case first != '-' && (first < '0' || first > '9'), n != math.Trunc(n):
		return 0, d.notWhole(at)
	case math.Abs(n) > maxNumber:
		return 0, d.errorAt(at, "got %s, want a number no further than %d from 0", d.describe(at), maxNumber)
	}
	v.SetInt(int64(n))
	return end, nil
}

func (d *decoder) list(start int, v reflect.Value) (int, error) {
	v.Grow(1) // An empty list differs from an absent one.
	at := d.next(start + 1)
	for n := 0; !d.closes(at); n++ {
		if n == maxEntries {
			return 0, d.errorAt(start, "more than the limit of %d entries", maxEntries)
		}
		v.Grow(1)
		v.SetLen(n + 1)
		end, err := d.value(at, v.Index(n))
		if err != nil {
			return 0, err
		}
		at = d.next(end)
	}
	return at + 1, nil
}

// members calls visit with each key and the offset of its value. visit returns the value's end.
func (d *decoder) members(start int, visit func(key string, at int) (int, error)) (int, error) {
	at := d.next(start + 1)
	for !d.closes(at) {
		key, end := d.stringAt(at)
		end, err := visit(d.spellings.first(key), d.next(end))
		if err != nil {
			return 0, err
		}
		at = d.next(end)
	}
	return at + 1, nil
}

func (d *decoder) dictionary(start int, v reflect.Value) (int, error) {
	v.Set(reflect.MakeMap(v.Type()))
	seen := map[string]bool{}
	return d.members(start, func(key string, at int) (int, error) {
		switch {
		case seen[key]:
			return 0, d.errorAt(at, "the key is given twice")
		case key == "":
			return 0, d.errorAt(at, "got an empty key, want a name")
		case len(seen) == maxEntries:
			return 0, d.errorAt(start, "more than the limit of %d entries", maxEntries)
		}
		seen[key] = true
		if d.text[at] == 'n' {
			return d.end(at), nil
		}
		item := reflect.New(v.Type().Elem()).Elem()
		end, err := d.value(at, item)
		v.SetMapIndex(reflect.ValueOf(key), item)
		return end, err
	})
}

func (d *decoder) object(start int, v reflect.Value) (int, error) {
	l := d.layout(v.Type())
	var seen, given uint64
	end, err := d.members(start, func(key string, at int) (int, error) {
		i := slices.Index(l.keys, key)
		if i < 0 {
			return 0, d.errorAt(at, "unknown key %q%s", key, suggest.Hint(key, l.keys))
		}
		if seen>>i&1 != 0 {
			return 0, d.errorAt(at, "the key is given twice")
		}
		seen |= 1 << i
		if d.text[at] == 'n' {
			return d.end(at), nil
		}
		given |= 1 << i
		field := v.Field(i)
		d.tag = l.tags[i]
		end, err := d.value(at, field)
		if err == nil && field.Kind() == reflect.String && field.Len() == 0 && l.tags[i] != textTag {
			err = d.errorAt(at, "got an empty string, want a name")
		}
		return end, err
	})
	if err != nil {
		return 0, err
	}
	for i, key := range l.keys {
		if l.required&^given>>i&1 != 0 {
			if seen>>i&1 != 0 {
				return 0, d.errorAt(d.member(start, key), "got null, want a value")
			}
			return 0, d.errorAt(start, "the key %q is missing", key)
		}
	}
	return end, nil
}
