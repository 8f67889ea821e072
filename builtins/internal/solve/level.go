package solve

import (
	"fmt"
	"sync"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/core"
)

type level struct {
	*core.Level
	school *School

	once  sync.Once
	genes starlark.Value
	// children holds the levels below for each family; only the whole school has several.
	children map[string]starlark.Value
}

type gene struct {
	*core.Gene
	school *School
}

var (
	levelClass bind.Class[*level]
	geneClass  bind.Class[gene]
)

func (s *School) level(l *core.Level) starlark.Value {
	if l == nil {
		return starlark.None
	}
	if l.Index() < 0 {
		return levelClass.New(&level{Level: l, school: s})
	}
	return s.parts().levels[l.Index()]
}

func (s *School) levelTuple(levels []*core.Level) starlark.Value {
	return starlark.Tuple(bind.Map(levels, s.level))
}

func (s *School) geneTuple(genes []*core.Gene) starlark.Value {
	return starlark.Tuple(bind.Map(genes, func(g *core.Gene) starlark.Value {
		return s.parts().genes[g.Index()]
	}))
}

func (l *level) cached() *level {
	l.once.Do(func() {
		l.genes = l.school.geneTuple(l.Genes())
		l.children = map[string]starlark.Value{}
		for _, family := range l.school.Families() {
			if l.Parent() == nil || family == l.Family() {
				l.children[family] = l.school.levelTuple(bind.Checked(l.Children(family)))
			}
		}
	})
	return l
}

func init() {
	levelClass.Define(bind.Spec[*level]{
		Name:      "level",
		BindsOnce: true,
		Doc:       "A set of genes with narrower levels under it: the whole school, a branch, a section, an instructor, one gene.",
		String: func(l *level) string {
			return fmt.Sprintf("<%s level %s>", l.Tier(), l.Name())
		},
		Recipe: func(l *level) bind.Recipe {
			if l.Index() < 0 {
				return bind.Recipe{Label: "level " + l.Name(), Parts: []starlark.Value{l.school.value, l.cached().genes}}
			}
			return bind.Recipe{Label: fmt.Sprint("level ", l.Index()), Parts: []starlark.Value{l.school.value}}
		},
		Key: func(l *level) any { return l.Level },
		Attrs: []bind.Attr[*level]{
			{
				Name: "name",
				Doc:  "That of its resource or gene, or a path such as `North/10`.",
				Get: func(l *level) starlark.Value {
					return starlark.String(l.Name())
				},
			},
			{
				Name: "tier",
				Doc:  "`school`, `gene`, `custom`, or one of `school.tiers`.",
				Get: func(l *level) starlark.Value {
					return starlark.String(l.Tier())
				},
			},
			{
				Name: "family",
				Doc:  "Its hierarchy, or `None` for the whole school and for a custom level.",
				Get: func(l *level) starlark.Value {
					if l.Family() == "" {
						return starlark.None
					}
					return starlark.String(l.Family())
				},
			},
			{
				Name: "parent",
				Doc:  "The level above, or `None` for the whole school.",
				Get: func(l *level) starlark.Value {
					return l.school.level(l.Parent())
				},
			},
			{
				Name: "genes",
				Doc:  "Its genes.",
				Get:  func(l *level) starlark.Value { return l.cached().genes },
			},
		},
		Methods: []bind.Method[*level]{{
			Name:   "children",
			Params: "family = None",
			Doc: "Returns the levels just below, which are none for a gene. Below the whole school they are those of " +
				"`family`, by default the first.",
			Example: `school.whole.children("instructor")[0].tier  # => "instructor"`,
			Do:      childLevels,
		}},
	})
	geneClass.Define(bind.Spec[gene]{
		Name:   "gene",
		Doc:    "A course section, or XHSTT events or FET activities that must coincide. Its allele is its meetings.",
		String: func(g gene) string { return "<gene " + g.Name() + ">" },
		Recipe: func(g gene) bind.Recipe {
			return bind.Recipe{Label: fmt.Sprint("gene ", g.Index()), Parts: []starlark.Value{g.school.value}}
		},
		Attrs: []bind.Attr[gene]{
			{
				Name: "name",
				Doc:  "That of its course section or events.",
				Get: func(g gene) starlark.Value {
					return starlark.String(g.Name())
				},
			},
			{
				Name: "index",
				Doc:  "Its place in `school.genes`.",
				Get: func(g gene) starlark.Value {
					return starlark.MakeInt(g.Index())
				},
			},
			{
				Name: "course",
				Doc: "The `course` of its course section, the subject of its first FET activity, or the Id of the XHSTT " +
					"Course of the first of its events that has one; else `None`.",
				Get: func(g gene) starlark.Value {
					if g.Course() == "" {
						return starlark.None
					}
					return starlark.String(g.Course())
				},
			},
			{
				Name: "hours",
				Doc:  "The total length of its meetings.",
				Get: func(g gene) starlark.Value {
					return starlark.MakeInt(g.Hours())
				},
			},
			{
				Name: "splits",
				Doc:  "The ways in which its hours may be cut into meetings, each a list of their lengths.",
				Get: func(g gene) starlark.Value {
					lengths := func(split []int) *starlark.List { return bind.ListOf(split, starlark.MakeInt) }
					return bind.ListOf(g.Splits(), lengths)
				},
			},
			{
				Name: "resources",
				Doc:  "The levels of the resources that it always has, such as its section and its instructor.",
				Get: func(g gene) starlark.Value {
					return g.school.levelTuple(g.Resources())
				},
			},
		},
	})
}

func childLevels(l *level, c bind.Call) (starlark.Value, error) {
	if l.Index() < 0 {
		return starlark.Tuple{}, nil
	}
	family := l.Family()
	if family == "" && c.Has("family") {
		family = c.String("family")
	} else if family == "" {
		family = l.school.Families()[0]
	}
	if children := l.cached().children[family]; children != nil {
		return children, nil
	}
	_, err := l.Children(family)
	return nil, err
}
