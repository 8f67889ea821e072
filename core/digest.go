package core

import (
	"bufio"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"fmt"

	"pstt-script/core/internal/model"
)

// digestOf hashes the content of a school, without its name. Seeds come from the hash, so it must
// not change: that fixes the Go names and fields of the types that it prints with %#v.
func digestOf(s *model.School) string {
	hash := sha256.New()
	d := digester{bufio.NewWriter(hash), map[*int]int{}}
	fmt.Fprintf(d, "%#v %#v %#v %#v %#v %#v", s.Days, s.SlotNames, s.Breaks, s.Families, s.Resources, s.Types)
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

type digester struct {
	*bufio.Writer
	// seen numbers the lists that rules share, so that each is hashed once.
	seen map[*int]int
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
