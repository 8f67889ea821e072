package xmltree

import "fmt"

// A Refusal is a fault in an element. Readers panic with it, and File.Try makes it an error,
// which spares them a check after each of the many values that they look up.
type Refusal struct {
	At    *Element
	Cause string
}

// Refuse ends the reading that Try or Catch has begun.
func (e *Element) Refuse(format string, args ...any) {
	panic(Refusal{e, fmt.Sprintf(format, args...)})
}

// Catch runs read and returns its refusal, if any.
func Catch(read func()) (refused *Refusal) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case Refusal:
			refused = &r
		default:
			panic(r)
		}
	}()
	read()
	return nil
}

// Try is Catch with an error that names the place.
func (f *File) Try(read func()) error {
	if r := Catch(read); r != nil {
		return fmt.Errorf("%s:%d: %s%s", f.Name, f.Line(r.At), f.place(r.At), r.Cause)
	}
	return nil
}

// A Quota counts something against its limit.
type Quota struct {
	What        string
	Used, Limit int
}

// Spend refuses the element that takes the count past the limit.
func (q *Quota) Spend(at *Element, n int) {
	q.Used += n
	if q.Used > q.Limit {
		at.Refuse("more than the limit of %d %s", q.Limit, q.What)
	}
}
