package solve

import (
	"math"
	"slices"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/lang"
	"pstt-script/builtins/internal/series"
	"pstt-script/core"
)

var observeMethod = bind.Method[*run]{
	Name:   "observe",
	Params: "population",
	Doc: "Shows the run a list of solutions, as a loop should once in each generation. If the run is observed, as by " +
		"`experiment(…, observe = True)`, it records their `diversity` and the `spread` of their penalties. Otherwise " +
		"nothing happens.",
	Example: `observed = trial_run(observe = True)
observed.observe([solution, solution])
observed.recorded("diversity")[0]["value"]  # => 0.0`,
	Do: func(r *run, c bind.Call) (starlark.Value, error) {
		// The members are not admitted to the run, since that can count as effort.
		members := bind.Map(c.List("population"), func(v starlark.Value) *core.Solution {
			return solutionClass.From("a member of population", v).Solution
		})
		return starlark.None, r.Observe(members)
	},
}

func (r *run) record(name string, v starlark.Value) {
	sample := core.Sample{Name: name}
	switch v := v.(type) {
	case starlark.Int, starlark.Float:
		sample.Number = bind.ToFloat("value", v, -math.MaxFloat64, math.MaxFloat64)
	case *starlark.Dict:
		v = keyedByName(v)
		if items := v.Items(); allNumbers(items) {
			for _, item := range items {
				r.record(name+"/"+bind.PlainText(item[0]), item[1])
			}
			return
		}
		sample.JSON = lang.ToJSON(v)
	default:
		sample.JSON = lang.ToJSON(v)
	}
	r.Record(sample)
}

// keyedByName returns a dict with text for its keys.
func keyedByName(dict *starlark.Dict) *starlark.Dict {
	byName := starlark.NewDict(dict.Len())
	for key, value := range dict.Entries() {
		if owner, ok := key.(starlark.HasAttrs); ok && slices.Contains(owner.AttrNames(), "name") {
			key = bind.Checked(owner.Attr("name"))
		}
		name := starlark.String(bind.PlainText(key))
		if _, taken, _ := byName.Get(name); taken { // a string has a hash
			bind.Fail("two keys are called %s; use strings that tell them apart", name)
		}
		bind.Must(byName.SetKey(name, value))
	}
	return byName
}

func allNumbers(items []starlark.Tuple) bool {
	for _, item := range items {
		if _, ok := starlark.AsFloat(item[1]); !ok {
			return false
		}
	}
	return true
}

// RecordedIn returns the entries of the samples that were recorded under the argument `name`.
func RecordedIn(samples []core.Sample, c bind.Call) (starlark.Value, error) {
	entries := series.Entries(samples, c.String("name"))
	if entries == nil {
		known := series.Names{}
		known.Add(samples)
		return nil, known.Missing(c.String("name"))
	}
	item := func(s core.Sample) bind.Entry {
		if s.JSON == "" {
			return bind.Entry{Key: s.Name, Value: starlark.Float(s.Number)}
		}
		return bind.Entry{
			Key:   s.Name,
			Value: bind.Checked(lang.FromJSON([]byte(s.JSON))),
		}
	}
	return bind.ListOf(entries, func(e series.Entry) *starlark.Dict {
		items := bind.Map(e.Items, item)
		value := items[0].Value
		if e.IsDict {
			value = bind.DictOf(items...)
		}
		fields := []bind.Entry{
			bind.IntEntry("evaluations", e.When.Evaluations),
			bind.IntEntry("generation", e.When.Generation),
			{Key: "value", Value: value},
		}
		// Seconds differ from run to run, and scripts compare what two runs have recorded.
		if !c.Bool("clocks") {
			return bind.DictOf(fields...)
		}
		var effort, seconds starlark.Value = starlark.None, starlark.None
		// The first release noted neither.
		if e.When.Effort > 0 || e.When.Seconds > 0 {
			effort = starlark.MakeInt64(e.When.Effort)
			seconds = starlark.Float(e.When.Seconds)
		}
		fields = append(fields, bind.Entry{Key: "effort", Value: effort}, bind.Entry{Key: "seconds", Value: seconds})
		return bind.DictOf(fields...)
	}), nil
}
