package store

import (
	"database/sql"
	"database/sql/driver"
	"encoding/binary"
	"hash/crc32"
	"math"
	"strings"
)

// A column ties a column of a table to a field of a value.
type column struct {
	name string
	// version is the first schema that has it, or 0 for all.
	version int
	field   field
}

// A field can be filled from a column, and gives what to store there.
type field interface {
	sql.Scanner
	stored() driver.Value
}

type scalar interface {
	int | int64 | float64 | string | bool
}

// plain is a column that is never NULL.
func plain[T scalar](name string, value *T) column {
	return column{name: name, field: &cell[T]{value: value}}
}

// optional is a column that holds NULL for the zero value.
func optional[T scalar](name string, value *T) column {
	return column{name: name, field: &cell[T]{value: value, zeroIsNull: true}}
}

// onlyIf is a column that holds NULL unless present is true. Reading it sets present.
func onlyIf[T scalar](present *bool, name string, value *T) column {
	return column{name: name, field: &cell[T]{value: value, present: present}}
}

// sinceSchema2 marks a column that schema 1 lacks. It reads as NULL from a store of that version.
func (c column) sinceSchema2() column {
	c.version = 2
	return c
}

type cell[T scalar] struct {
	value      *T
	zeroIsNull bool
	present    *bool
}

func (c *cell[T]) Scan(source any) error {
	if c.present != nil {
		*c.present = source != nil
	}
	if value, ok := source.(T); ok {
		*c.value = value
		return nil
	}
	var converted sql.Null[T]
	err := converted.Scan(source)
	*c.value = converted.V
	return err
}

// stored returns the value as SQLite will give it back, which has no NaN and no negative zero.
func (c *cell[T]) stored() driver.Value {
	var zero T
	if c.zeroIsNull && *c.value == zero || c.present != nil && !*c.present {
		return nil
	}
	switch value := any(*c.value).(type) {
	case int:
		return int64(value)
	case float64:
		if math.IsNaN(value) {
			return nil
		}
		if value == 0 {
			return 0.0
		}
	}
	return *c.value
}

// selection lists the columns of a table for a query on a store of some version.
func selection(table string, columns []column, version int) string {
	names := make([]string, len(columns))
	for i, c := range columns {
		names[i] = "NULL"
		if c.version <= version {
			names[i] = table + "." + c.name
		}
	}
	return strings.Join(names, ", ")
}

// A checksum shows damage to the values of a row, which SQLite does not look for. NULL does not count in it, so a
// column can be added without making the checksums of older rows wrong. Its bytes must never change.
type checksum struct {
	// computed covers the columns that were added.
	computed uint32
	// kept is the one in the store, if isKept is true.
	kept   int64
	isKept bool
	// text is the buffer of add.
	text []byte
}

func (s *checksum) add(columns []column) {
	text := s.text[:0]
	for _, c := range columns {
		switch value := c.field.stored().(type) {
		case int64:
			text = binary.LittleEndian.AppendUint64(append(text, c.name...), uint64(value))
		case float64:
			text = binary.LittleEndian.AppendUint64(append(text, c.name...), math.Float64bits(value))
		case string:
			text = binary.LittleEndian.AppendUint64(append(text, c.name...), uint64(len(value)))
			text = append(text, value...)
		case bool:
			if value {
				text = append(text, c.name...)
			}
		}
	}
	s.computed = crc32.Update(s.computed, crc32.IEEETable, text)
	s.text = text
}

// column is where the checksum is kept.
func (s *checksum) column() column { return onlyIf(&s.isKept, "checksum", &s.kept).sinceSchema2() }

// seal adds the last columns, and returns them with the checksum, ready to be stored.
func (s *checksum) seal(columns []column) []column {
	s.add(columns)
	s.kept = int64(s.computed)
	s.isKept = true
	return append(columns, s.column())
}

// verify adds the last columns, and compares the result with the checksum that was read.
func (s *checksum) verify(columns []column) error {
	s.add(columns)
	if s.isKept && s.kept != int64(s.computed) {
		return damaged("a stored run does not match its checksum")
	}
	return nil
}
