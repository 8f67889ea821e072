package bind

import (
	"fmt"
	"hash/maphash"
	"slices"
	"strings"
	"sync/atomic"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"

	"pstt-script/core/suggest"
)

// A Class declares a type of Starlark value that wraps a T. Since its members refer to the class
// itself, it is a package variable that an init function fills in by Define.
type Class[T any] struct {
	Spec[T]
	// members are grouped by their first letter, which finds one faster than a map does.
	members [initials][]member[T]
	// methods are in the order of Methods.
	methods []*Func
	call    *Func
}

const initials = 32

// A member is an attribute, or else the method with an index in Class.methods.
type member[T any] struct {
	name   string
	attr   *Attr[T]
	method int
}

// A Spec is the declaration of a class. Only Name and Doc are required.
type Spec[T any] struct {
	Name, Doc string
	Attrs     []Attr[T]
	Methods   []Method[T]
	// Extends gives the values all members of another class, and lets them stand wherever its values do.
	Extends *Class[T]
	// Check, if set, comes before each use of a member. It may end with Fail.
	Check func(T)
	// BindsOnce makes a value bind all its methods when the first is looked up. It suits values whose methods
	// are called many times, since a look-up then allocates nothing.
	BindsOnce bool
	// Call makes the values callable; its Name is not used.
	Call *Method[T]
	// Items makes the values sequences.
	Items  func(T) Sequence
	String func(T) string
	// Recipe is needed by values that algorithms may capture.
	Recipe func(T) Recipe
	// Key is what == compares and dicts hash. It must be comparable. Without it and Compare, a value equals only itself.
	Key     func(T) any
	Compare func(op syntax.Token, a, b T) bool
	// Add is the operator +.
	Add func(a, b T) starlark.Value
}

// An Attr declares an attribute. Get and Set may end with Fail.
type Attr[T any] struct {
	Name, Doc string
	Get       func(T) starlark.Value
	// Set, if there is one, lets scripts assign to it.
	Set func(T, starlark.Value)
	// Unchecked is true if it never changes, so that it can be read whatever the class's Check says.
	Unchecked bool
}

// A Method declares a method, as Func does a function.
type Method[T any] struct {
	Name, Params, Doc, Example string
	Do                         func(receiver T, c Call) (starlark.Value, error)
}

// A Sequence is a length and a way to make each item.
type Sequence struct {
	Len int
	At  func(i int) starlark.Value
}

// Define fills in a class, or adds the attributes and methods of spec to one that has a name already.
func (k *Class[T]) Define(spec Spec[T]) {
	attrs := slices.Concat(spec.Attrs, k.Attrs)
	methods := slices.Concat(spec.Methods, k.Methods)
	if spec.Name == "" {
		spec, attrs, methods = k.Spec, slices.Concat(k.Attrs, spec.Attrs), slices.Concat(k.Methods, spec.Methods)
	}
	spec.Attrs, spec.Methods = attrs, methods
	*k = Class[T]{Spec: spec}
	for i, attr := range attrs {
		k.add(member[T]{name: attr.Name, attr: &attrs[i]})
	}
	for i, method := range methods {
		k.add(member[T]{name: method.Name, method: i})
		k.methods = append(k.methods, k.funcOf(method, k.Name+"."+method.Name))
	}
	if spec.Call != nil {
		k.call = k.funcOf(*spec.Call, k.Name)
	}
}

// add enters a member, in place of any other of its name.
func (k *Class[T]) add(m member[T]) {
	if other := k.member(m.name); other != nil {
		*other = m
		return
	}
	group := &k.members[m.name[0]%initials]
	*group = append(*group, m)
}

// member returns the class's own member of a name, or nil.
func (k *Class[T]) member(name string) *member[T] {
	if name == "" {
		return nil
	}
	group := k.members[name[0]%initials]
	for i := range group {
		if group[i].name == name {
			return &group[i]
		}
	}
	return nil
}

func (k *Class[T]) funcOf(m Method[T], qualified string) *Func {
	return &Func{
		Name:      m.Name,
		Params:    m.Params,
		Doc:       m.Doc,
		Example:   m.Example,
		qualified: qualified,
		Do: func(c Call) (starlark.Value, error) {
			receiver := c.receiver.(*object[T]).value
			if k.Check != nil {
				k.Check(receiver)
			}
			return m.Do(receiver, c)
		},
	}
}

// New wraps a value.
func (k *Class[T]) New(value T) starlark.Value {
	switch {
	case k.call != nil:
		return &callable[T]{object[T]{class: k, value: value}}
	case k.Items != nil:
		return &sequence[T]{object[T]{class: k, value: value}}
	default:
		return &object[T]{class: k, value: value}
	}
}

// SameItems reports whether a list holds the very same plain values of this class as a tuple of its
// length. It is several times faster than comparing them as interfaces.
func (k *Class[T]) SameItems(list *starlark.List, tuple starlark.Tuple) bool {
	for i, item := range tuple {
		mine, isObject := item.(*object[T])
		other, _ := list.Index(i).(*object[T])
		if !isObject || mine != other {
			return false
		}
	}
	return true
}

// Is unwraps a value, if it is of this class.
func (k *Class[T]) Is(v starlark.Value) (value T, ok bool) {
	var o *object[T]
	switch v := v.(type) {
	case *object[T]:
		o = v
	case *callable[T]:
		o = &v.object
	case *sequence[T]:
		o = &v.object
	}
	if o == nil || o.class != k && o.class.Extends != k {
		return value, false
	}
	return o.value, true
}

// From unwraps a value, or ends the call with an error that names it.
func (k *Class[T]) From(name string, v starlark.Value) T {
	value, ok := k.Is(v)
	if !ok {
		Mismatch(name, v, withArticle(k.Name))
	}
	return value
}

// Arg unwraps an argument.
func (k *Class[T]) Arg(c Call, name string) T { return k.From(name, c.Value(name)) }

type object[T any] struct {
	class *Class[T]
	value T
	// bound has the methods of a class that BindsOnce. Threads may share the value.
	bound atomic.Pointer[[]Builtin]
}

func (o *object[T]) Type() string         { return o.class.Name }
func (o *object[T]) Freeze()              {}
func (o *object[T]) Truth() starlark.Bool { return true }

func (o *object[T]) String() string {
	switch {
	case o.class.String != nil:
		return o.class.String(o.value)
	case o.class.Recipe != nil:
		return o.Recipe().String()
	default:
		return "<" + o.class.Name + ">"
	}
}

var hashSeed = maphash.MakeSeed()

func (o *object[T]) key() any {
	if o.class.Key == nil {
		return o
	}
	return o.class.Key(o.value)
}

// Hash may differ between processes, which no script can see: dicts keep the order of insertion.
func (o *object[T]) Hash() (uint32, error) {
	if o.class.Compare != nil && o.class.Key == nil {
		return 0, fmt.Errorf("unhashable type: %s", o.class.Name)
	}
	return uint32(maphash.Comparable(hashSeed, o.key())), nil
}

func (o *object[T]) base() *object[T] { return o }

func (o *object[T]) CompareSameType(op syntax.Token, y starlark.Value, _ int) (result bool, err error) {
	defer Catch(&err)
	other, ok := y.(interface{ base() *object[T] })
	switch {
	case ok && o.class.Compare != nil:
		return o.class.Compare(op, o.value, other.base().value), nil
	case op == syntax.EQL || op == syntax.NEQ:
		return (ok && o.key() == other.base().key()) == (op == syntax.EQL), nil
	default:
		return false, fmt.Errorf("%s %s %s is not defined", o.Type(), op, y.Type())
	}
}

func (o *object[T]) Binary(op syntax.Token, y starlark.Value, side starlark.Side) (result starlark.Value, err error) {
	defer Catch(&err)
	if other, ok := o.class.Is(y); ok && op == syntax.PLUS && side == starlark.Left && o.class.Add != nil {
		return o.class.Add(o.value, other), nil
	}
	return nil, nil
}

func (o *object[T]) Attr(name string) (starlark.Value, error) {
	for class := o.class; class != nil; class = class.Extends {
		switch m := class.member(name); {
		case m == nil:
		case m.attr != nil:
			return o.get(m.attr)
		case class == o.class && class.BindsOnce:
			return &o.boundMethods()[m.method], nil
		default:
			return &Builtin{class.methods[m.method], o}, nil
		}
	}
	return nil, noSuchAttr(withArticle(o.class.Name), name, o.AttrNames())
}

func (o *object[T]) boundMethods() []Builtin {
	if o.bound.Load() == nil {
		bound := Map(o.class.methods, func(method *Func) Builtin { return Builtin{method, o} })
		o.bound.CompareAndSwap(nil, &bound)
	}
	return *o.bound.Load()
}

func (o *object[T]) get(attr *Attr[T]) (value starlark.Value, err error) {
	defer Catch(&err)
	if o.class.Check != nil && !attr.Unchecked {
		o.class.Check(o.value)
	}
	return attr.Get(o.value), nil
}

// SetField implements starlark.HasSetField.
func (o *object[T]) SetField(name string, value starlark.Value) (err error) {
	defer Catch(&err)
	m := o.class.member(name)
	if m == nil || m.attr == nil || m.attr.Set == nil {
		return o.class.notAssignable(name)
	}
	if o.class.Check != nil {
		o.class.Check(o.value)
	}
	m.attr.Set(o.value, value)
	return nil
}

func (k *Class[T]) notAssignable(name string) error {
	var assignable []string
	for _, attr := range k.Attrs {
		if attr.Set != nil {
			assignable = append(assignable, attr.Name)
		}
	}
	if assignable == nil {
		// These are the interpreter's own words, for which the host has advice.
		return fmt.Errorf("can't assign to .%s field of %s", name, k.Name)
	}
	return fmt.Errorf("%s.%s cannot be assigned to; these can: %s", k.Name, name, strings.Join(assignable, ", "))
}

func withArticle(noun string) string {
	if strings.IndexAny(noun, "aeiou") == 0 {
		return "an " + noun
	}
	return "a " + noun
}

func noSuchAttr(owner, name string, known []string) error {
	return fmt.Errorf("%s has no attribute %q%s", owner, name, suggest.Hint(name, known))
}

func (o *object[T]) AttrNames() []string {
	var names []string
	for class := o.class; class != nil; class = class.Extends {
		for _, m := range slices.Concat(class.members[:]...) {
			names = append(names, m.name)
		}
	}
	slices.Sort(names)
	return names
}

// Recipe implements Made.
func (o *object[T]) Recipe() Recipe {
	if o.class.Recipe == nil {
		return Recipe{}
	}
	return o.class.Recipe(o.value)
}

type callable[T any] struct{ object[T] }

func (o *callable[T]) Name() string { return o.class.Name }

func (o *callable[T]) CallInternal(
	thread *starlark.Thread, args starlark.Tuple, kwargs []starlark.Tuple,
) (starlark.Value, error) {
	return o.class.call.invoke(thread, &o.object, args, kwargs)
}

type sequence[T any] struct{ object[T] }

func (o *sequence[T]) Len() int                   { return o.class.Items(o.value).Len }
func (o *sequence[T]) Truth() starlark.Bool       { return o.Len() > 0 }
func (o *sequence[T]) Index(i int) starlark.Value { return o.class.Items(o.value).At(i) }
func (o *sequence[T]) Iterate() starlark.Iterator { return &iterator{Sequence: o.class.Items(o.value)} }

// Slice implements starlark.Sliceable. The result is a list.
func (o *sequence[T]) Slice(start, end, step int) starlark.Value {
	var items []starlark.Value
	at := o.class.Items(o.value).At
	for i := start; step > 0 && i < end || step < 0 && i > end; i += step {
		items = append(items, at(i))
	}
	return starlark.NewList(items)
}

type iterator struct {
	Sequence
	next int
}

func (it *iterator) Done() {}

func (it *iterator) Next(item *starlark.Value) bool {
	if it.next >= it.Len {
		return false
	}
	*item = it.At(it.next)
	it.next++
	return true
}
