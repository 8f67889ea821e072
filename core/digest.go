package core

import (
	"bufio"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"strconv"
	"strings"

	"pstt-script/core/internal/model"
)

// digestOf hashes the content of a school, without its name. Seeds come from the hash, so its bytes
// must never change, and a field that the model gains stays out of it unless the school uses it.
//
// A list that several rules share is hashed once. The hash therefore also depends on which lists
// the XHSTT reader shares between rules. The pins in digest_test.go guard both.
func digestOf(s *model.School) string {
	hash := sha256.New()
	d := digester{bufio.NewWriter(hash), map[*int]int{}, map[*model.Shape]int{}}
	_, _ = d.WriteString(strings.Join([]string{
		listText("model.Day", s.Days, dayText),
		listText("string", s.SlotNames, strconv.Quote),
		listText("int", s.Breaks, strconv.Itoa),
		listText("model.Family", s.Families, familyText),
		listText("model.Resource", s.Resources, resourceText),
		listText("model.Type", s.Types, typeText),
	}, " "))
	for _, e := range s.Events {
		d.text(e.Name)
		d.numbers(e.Duration, e.Time, len(e.Roles))
		for _, role := range e.Roles {
			d.text(role.Name)
			d.numbers(role.Family, role.Resource, role.Workload)
		}
		if p := e.Pattern; p != nil {
			d.numbers(p.Lengths...)
			d.numbers(p.Presets...)
			for _, hours := range p.Allowed {
				d.numbers(int(hours>>32), int(uint32(hours)))
			}
		}
	}
	for i := range s.Rules {
		d.rule(&s.Rules[i])
	}
	_ = d.Flush() // writing to a hash cannot fail
	return hex.EncodeToString(hash.Sum(nil))
}

// The head of the hashed bytes looks like Go source, because the first release printed it so.
// The names in it are now only a format: they do not follow the names in package model.

func listText[T any](name string, items []T, itemText func(T) string) string {
	if items == nil {
		return "[]" + name + "(nil)"
	}
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = itemText(item)
	}
	return "[]" + name + "{" + strings.Join(texts, ", ") + "}"
}

func dayText(day model.Day) string {
	return fmt.Sprintf("model.Day{Name:%q, First:%d, Length:%d}", day.Name, day.First, day.Length)
}

func familyText(family model.Family) string {
	return fmt.Sprintf("model.Family{Tiers:%s}", listText("string", family.Tiers, strconv.Quote))
}

func resourceText(r model.Resource) string {
	path := listText("string", r.Path, strconv.Quote)
	return fmt.Sprintf("model.Resource{Name:%q, Title:%q, Family:%d, Path:%s}", r.Name, r.Title, r.Family, path)
}

func typeText(t model.Type) string {
	return fmt.Sprintf("model.Type{Name:%q, Kind:%q, Hard:%t, Family:%d, Weight:%#v, Optional:%t}",
		t.Name, t.Kind, t.Hard, t.Family, t.Weight, t.Optional)
}

type digester struct {
	*bufio.Writer
	// These number the lists and the shapes that rules share, so that each is hashed once.
	seen   map[*int]int
	shapes map[*model.Shape]int
}

func (d digester) rule(r *model.Rule) {
	d.text(r.Label)
	d.text(r.Subject)
	d.text(r.Role)
	d.numbers(r.Type, r.Weight, int(r.Curve), r.Resource, r.Limits.Min, r.Limits.Max,
		r.Lengths.Min, r.Lengths.Max, r.Length, len(r.Parts), len(r.Groups))
	d.numbers(r.Events...)
	d.numbers(r.Ranks...)
	d.shared(r.Resources)
	d.shared(r.Slots)
	for _, part := range r.Parts {
		d.numbers(part...)
	}
	for _, group := range r.Groups {
		d.numbers(group.Limits.Min, group.Limits.Max)
		d.shared(group.Slots)
	}
	if r.Shape != nil {
		d.shape(r.Shape)
	}
}

// shape hashes the counting functions of a rule by the numbers that they hold. The rule's label tells
// apart those that hold the same.
func (d digester) shape(s *model.Shape) {
	id, known := d.shapes[s]
	if !known {
		id = len(d.shapes)
		d.shapes[s] = id
		d.text(fmt.Sprintf("%v %v %v %v %v %q", s.Days, s.Week, s.Meeting, s.Pair, s.Slots, s.Family))
	}
	d.numbers(id)
}

func (d digester) shared(list []int) {
	if len(list) > 0 {
		if id, ok := d.seen[&list[0]]; ok {
			d.numbers(-1, id, len(list))
			return
		}
		d.seen[&list[0]] = len(d.seen)
	}
	d.numbers(list...)
}

func (d digester) text(s string) {
	d.numbers(len(s))
	_, _ = d.WriteString(s)
}

func (d digester) numbers(list ...int) {
	buffer := binary.AppendUvarint(d.AvailableBuffer(), uint64(len(list)))
	for _, n := range list {
		buffer = binary.AppendVarint(buffer, int64(n))
	}
	_, _ = d.Write(buffer)
}
