package bind

import (
	"slices"

	"go.starlark.net/starlark"
)

// A Module declares the builtins of one topic, which is one section of the reference.
type Module struct {
	// Name is the global that holds the functions and constants. If it is empty, each is a global itself.
	Name       string
	Title, Doc string
	Funcs      []*Func
	Constants  []Constant
	Classes    []Documented
}

// A Constant declares a value.
type Constant struct {
	Name, Doc string
	Value     starlark.Value
}

// Install adds the module's names to the predeclared ones.
func (m *Module) Install(globals starlark.StringDict) {
	members := globals
	if m.Name != "" {
		members = starlark.StringDict{}
		globals[m.Name] = &namespace{m.Name, members}
	}
	for _, f := range m.Funcs {
		f.qualified = m.qualify(f.Name)
		members[f.Name] = &Builtin{fn: f}
	}
	for _, constant := range m.Constants {
		members[constant.Name] = constant.Value
	}
}

func (m *Module) qualify(name string) string {
	if m.Name == "" {
		return name
	}
	return m.Name + "." + name
}

type namespace struct {
	name    string
	members starlark.StringDict
}

func (n *namespace) String() string        { return "<module " + n.name + ">" }
func (n *namespace) Type() string          { return "module" }
func (n *namespace) Freeze()               {}
func (n *namespace) Truth() starlark.Bool  { return true }
func (n *namespace) Hash() (uint32, error) { return starlark.String(n.name).Hash() }
func (n *namespace) AttrNames() []string   { return n.members.Keys() }
func (n *namespace) Recipe() Recipe        { return Recipe{Label: n.String()} }

func (n *namespace) Attr(name string) (starlark.Value, error) {
	if member := n.members[name]; member != nil {
		return member, nil
	}
	return nil, noSuchAttr("the module "+n.name, name, n.AttrNames())
}

// A Topic is the documentation of a module, class, function, attribute or constant.
type Topic struct {
	// Name is qualified, as in "climb.vdhc" or "solution.hard". A module of globals has only a Title.
	Name, Title  string
	Kind         string // "module", "class", "function" or "value"
	Params       string
	Doc, Example string
	// Signature is set for what can be called.
	Signature *Signature
	Members   []Topic
	// Extends names the class whose members a class also has.
	Extends string
	// Assignable is true for an attribute that scripts can set.
	Assignable bool
}

// Documented is any class.
type Documented interface{ Topic() Topic }

func (f *Func) topic() Topic {
	return Topic{
		Name:      f.qualified,
		Kind:      "function",
		Params:    f.Params,
		Doc:       f.Doc,
		Example:   f.Example,
		Signature: f.Signature(),
	}
}

// Topic documents an installed module.
func (m *Module) Topic() Topic {
	t := Topic{Name: m.Name, Title: m.Title, Kind: "module", Doc: m.Doc, Members: Map(m.Funcs, (*Func).topic)}
	for _, constant := range m.Constants {
		t.Members = append(t.Members, Topic{Name: m.qualify(constant.Name), Kind: "value", Doc: constant.Doc})
	}
	t.Members = slices.Concat(t.Members, Map(m.Classes, Documented.Topic))
	return t
}

// Topic documents the class.
func (k *Class[T]) Topic() Topic {
	t := Topic{Name: k.Name, Kind: "class", Doc: k.Doc}
	if k.Extends != nil {
		t.Extends = k.Extends.Name
	}
	if k.call != nil {
		t.Params = k.call.Params
		t.Example = k.call.Example
		t.Signature = k.call.Signature()
	}
	for _, attr := range k.Attrs {
		member := Topic{Name: k.Name + "." + attr.Name, Kind: "value", Doc: attr.Doc, Assignable: attr.Set != nil}
		t.Members = append(t.Members, member)
	}
	for _, method := range k.methods {
		t.Members = append(t.Members, method.topic())
	}
	return t
}
