package xhstt

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"pstt-script/core/internal/model"
	"pstt-script/core/suggest"
)

var curves = map[string]model.Curve{
	"Linear": model.Linear, "Sum": model.Linear,
	"Quadratic": model.Quadratic, "SquareSum": model.Quadratic,
	"Step": model.Step, "StepSum": model.Step,
	"SumSquares": model.SumSquares,
	"SumSteps":   model.SumSteps,
}

// hardFactor is how many times the cheapest hard violation outweighs the dearest soft one, at least.
const hardFactor = 10

// A typeKey tells constraint types apart. kind indexes kinds, and family is None for rules on events.
type typeKey struct {
	kind, family int
	hard         bool
}

// softness sorts a hard type before its soft twin.
func (k typeKey) softness() int {
	if k.hard {
		return 0
	}
	return 1
}

// A parsedConstraint holds what all its rules have in common. kind indexes kinds.
type parsedConstraint struct {
	*element
	kind int
	hard bool
	rule model.Rule
}

// readConstraints goes over the points twice, first to check and count them. Rules are large, so
// none is kept until it is known that all of them fit.
func (r *reader) readConstraints(list *element) {
	if list == nil {
		return
	}
	ids := newIDTable("constraint")
	var constraints []parsedConstraint
	for e := list.First; e != nil; e = e.Next {
		c := r.readConstraint(e)
		ids.define(e)
		r.checkPoints(&c)
		if c.rule.Weight > 0 {
			constraints = append(constraints, c)
		}
	}
	r.members.Used = 0 // The second pass uses the same members again.
	r.School.Rules = make([]model.Rule, 0, r.rules.Used)
	keys := make([]typeKey, 0, r.rules.Used)
	for _, c := range constraints {
		kinds[c.kind].appliesTo(r, c.Need("AppliesTo"), c.rule, func(rule model.Rule) {
			key := typeKey{c.kind, model.None, c.hard}
			if rule.Resource != model.None {
				key.family = r.School.Resources[rule.Resource].Family
			}
			keys = append(keys, key)
			r.School.Rules = append(r.School.Rules, rule)
		})
	}
	r.addTypes(keys)
}

// checkPoints checks what a constraint applies to, and counts its rules against the limits.
func (r *reader) checkPoints(c *parsedConstraint) {
	size := len(c.rule.Slots) + len(c.rule.Resources)
	for _, group := range c.rule.Groups {
		size += 1 + len(group.Slots)
	}
	kinds[c.kind].appliesTo(r, c.Need("AppliesTo"), c.rule, func(rule model.Rule) {
		if rule.Weight > 0 {
			r.rules.Spend(c.element, 1)
			r.members.Spend(c.element, size)
			if rule.Resource != model.None {
				r.involvements.Spend(c.element, r.fixedIn[rule.Resource])
			}
			r.checkCost(c.element, &rule)
		}
	})
}

func (r *reader) readConstraint(c *element) parsedConstraint {
	index := slices.IndexFunc(kinds, func(k kind) bool { return c.Tag == string(k.name)+"Constraint" })
	if index < 0 {
		var known []string
		for _, k := range kinds {
			known = append(known, string(k.name))
		}
		name := strings.TrimSuffix(c.Tag, "Constraint")
		if name == c.Tag {
			c.Refuse("got <%s>, want a constraint, such as <AssignTimeConstraint>", c.Tag)
		}
		c.Refuse("unknown constraint type %s%s", name, suggest.Hint(name, known))
	}
	tags := []string{"Name", "Required", "Weight", "CostFunction", "AppliesTo"}
	for _, field := range kinds[index].fields {
		tags = append(tags, field.tags...)
	}
	allow(c, tags...)
	required, function := c.Need("Required"), c.Need("CostFunction")
	if required.Text != "true" && required.Text != "false" {
		required.Refuse("got %.40q, want true or false", required.Text)
	}
	curve, known := curves[function.Text]
	if !known {
		function.Refuse("unknown cost function %.40q%s",
			function.Text, suggest.Hint(function.Text, slices.Sorted(maps.Keys(curves))))
	}
	rule := model.Rule{Label: c.ID, Weight: numberIn(c.Need("Weight"), 0, maxNumber), Curve: curve, Resource: model.None}
	for _, field := range kinds[index].fields {
		field.read(r, c, &rule)
	}
	return parsedConstraint{c, index, required.Text == "true", rule}
}

// minima is the sum of the minima that a rule can fall short of.
func minima(rule *model.Rule) float64 {
	sum := float64(rule.Limits.Min) * float64(max(1, len(rule.Groups)))
	for _, group := range rule.Groups {
		sum += float64(group.Limits.Min)
	}
	return sum
}

// checkCost refuses weights and minima so large that costs could not be counted exactly.
func (r *reader) checkCost(c *element, rule *model.Rule) {
	deviation := minima(rule) + float64(r.School.Slots())
	if rule.Curve == model.Quadratic || rule.Curve == model.SumSquares {
		deviation *= deviation
	}
	r.costBound += float64(rule.Weight) * deviation
	if r.costBound > maxCost {
		c.Refuse("costs could pass the limit of 2^53: use smaller weights or minima")
	}
}

// addTypes gives the school a type for each distinct key, and each rule the type of its key.
func (r *reader) addTypes(keys []typeKey) {
	school := r.School
	index := map[typeKey]int{}
	largestSoft, smallestHard := 0, math.MaxInt32
	for i, key := range keys {
		index[key] = 0
		if weight := school.Rules[i].Weight; key.hard {
			smallestHard = min(smallestHard, weight)
		} else {
			largestSoft = max(largestSoft, weight)
		}
	}
	hardWeight := max(hardFactor, math.Ceil(float64(hardFactor*largestSoft)/float64(smallestHard)))
	distinct := slices.SortedFunc(maps.Keys(index), func(a, b typeKey) int {
		return cmp.Or(a.kind-b.kind, a.family-b.family, a.softness()-b.softness())
	})
	widest := widestFamily(school)
	for i, key := range distinct {
		index[key] = i
		kind := kinds[key.kind].name
		t := model.Type{Name: string(kind), Kind: kind, Hard: key.hard, Family: widest, Weight: 1}
		if key.family != model.None {
			t.Family = key.family
			t.Name += "/" + school.Families[key.family].Name()
		}
		if key.hard {
			t.Weight = hardWeight
		} else if _, twin := index[typeKey{key.kind, key.family, true}]; twin {
			t.Name += "/soft"
		}
		school.Types = append(school.Types, t)
	}
	for i, key := range keys {
		school.Rules[i].Type = index[key]
	}
}

// widestFamily returns the family whose fixed resources take part in most events, the first on a tie.
func widestFamily(school *model.School) int {
	covered := make([]int, len(school.Families))
	latest := slices.Repeat([]int{model.None}, len(school.Families))
	for i, event := range school.Events {
		for _, role := range event.Roles {
			if role.Resource != model.None && latest[role.Family] != i {
				latest[role.Family] = i
				covered[role.Family]++
			}
		}
	}
	return slices.Index(covered, slices.Max(covered))
}
