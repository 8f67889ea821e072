package study

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/report"
	"pstt-script/core"
)

// A resultSet is finished runs with the schools that they ran on. It never changes.
type resultSet struct {
	report.Results
	schools map[string]*core.School
}

var resultsClass bind.Class[*resultSet]

// ResultsModule declares the section "Results" of the reference.
var ResultsModule = &bind.Module{
	Title: "Results",
	Doc: "Wherever runs are ordered, the hard cost comes first and then the soft. A metric is one of " +
		"`soft`, `hard`, `penalty`, `fitness`, `evaluations`, `generations`, `seconds` and `effort`. The last " +
		"four are clocks. The usual clock is effort if the runs had a budget of effort, and otherwise evaluations. " +
		"A metric may also be a name that the runs recorded numbers under, or a `recorded_metric`. In tables, " +
		"`hard/soft` puts both costs in one cell.",
	Funcs:   []*bind.Func{loadResultsFunc, recordedMetricFunc, reportFunc},
	Classes: []bind.Documented{&resultsClass, &finishedRunClass, &recordedMetricClass},
}

// newResults wraps records. The notes are printed under summaries and in the report.
func newResults(records []core.Record, schools map[string]*core.School, notes []string) starlark.Value {
	bestKnown := func(name string) (core.Cost, bool) {
		if school := schools[name]; school != nil {
			return school.BestKnown()
		}
		return core.Cost{}, false
	}
	return resultsClass.New(&resultSet{report.Results{Records: records, Notes: notes, BestKnown: bestKnown}, schools})
}

func init() {
	resultsClass.Define(bind.Spec[*resultSet]{
		Name: "results",
		Doc:  "The finished runs of an experiment, as a sequence of records. `+` joins the results of two experiments.",
		String: func(r *resultSet) string {
			return fmt.Sprintf("<results: %d runs of [%s] on [%s]>",
				len(r.Records), strings.Join(r.Algorithms(), ", "), strings.Join(r.Schools(), ", "))
		},
		Items: func(r *resultSet) bind.Sequence {
			return bind.Sequence{
				Len: len(r.Records),
				At:  func(i int) starlark.Value { return r.wrap(&r.Records[i]) },
			}
		},
		Add: (*resultSet).joined,
		Attrs: []bind.Attr[*resultSet]{
			{
				Name: "algorithms",
				Doc:  "The algorithms' names, in order of first appearance.",
				Get: func(r *resultSet) starlark.Value {
					return bind.ListOf(r.Algorithms(), bind.Text)
				},
			},
			{
				Name: "schools",
				Doc:  "The schools' names, in order of first appearance.",
				Get: func(r *resultSet) starlark.Value {
					return bind.ListOf(r.Schools(), bind.Text)
				},
			},
			{
				Name: "best",
				Doc:  "The record of the lowest cost, or the first of several. Choose a school first, with `where`.",
				Get: func(r *resultSet) starlark.Value {
					return r.wrap(new(bind.Checked(r.Best())))
				},
			},
		},
		Methods: slices.Concat([]bind.Method[*resultSet]{
			{
				Name:   "where",
				Params: "algorithm = None, school = None, **parameters",
				Doc: "Returns the runs of some algorithms on some schools. Each argument is a name or a list of names. " +
					"Any other keyword is a parameter of the algorithms, with a value or a list of values, as in `population = 50`.",
				Example: `len(results.where(algorithm = "ma", school = ["t1", "t4"]))  # => 10`,
				Do:      (*resultSet).where,
			},
			{
				Name:   "renamed",
				Params: "algorithms = None, schools = None",
				Doc: "Returns the results with other names for some algorithms and schools, each from a dict of old names to " +
					"new.",
				Example: `results.renamed(algorithms = {"ma": "memetic"}).algorithms  # => ["ga", "memetic"]`,
				Do:      (*resultSet).renamed,
			},
			{
				Name:    "values",
				Params:  `metric = "soft"`,
				Doc:     "Returns a metric of each run, whether it is feasible or not.",
				Example: `stats.mean(results.where(algorithm = "ma", school = "t1").values("penalty"))`,
				Do: func(r *resultSet, c bind.Call) (starlark.Value, error) {
					m := metricArg(r.Results, c)
					return bind.ListOf(r.Records, func(record core.Record) starlark.Value {
						return metricValue(m, m.OfRun(&record))
					}), nil
				},
			},
		}, withOriginNotes(resultsTables...), withOriginNotes(resultsPlot), []bind.Method[*resultSet]{resultsReport}),
	})
}

func (r *resultSet) wrap(record *core.Record) starlark.Value {
	return finishedRunClass.New(finishedRun{record, r.schools[record.School]})
}

func (r *resultSet) joined(other *resultSet) starlark.Value {
	schools := map[string]*core.School{}
	maps.Copy(schools, r.schools)
	mine := r.Schools()
	for _, name := range other.Schools() {
		a, b := schools[name], other.schools[name]
		if a != nil && b != nil && a.Digest() != b.Digest() && slices.Contains(mine, name) {
			bind.Fail("got two different schools named %s, want a name for each", name)
		}
		schools[name] = b
	}
	all := report.Results{Records: slices.Concat(r.Records, other.Records)}
	bind.Must(all.CheckDistinct())
	fresh := slices.DeleteFunc(slices.Clone(other.Notes), func(note string) bool {
		return slices.Contains(r.Notes, note)
	})
	return newResults(all.Records, schools, slices.Concat(r.Notes, fresh))
}

func (r *resultSet) where(c bind.Call) (starlark.Value, error) {
	filter := func(kind string, known []string) func(string) bool {
		names := c.Strings(kind)
		all := !c.Has(kind)
		for _, name := range names {
			bind.Must(report.CheckName(kind, name, known...))
		}
		return func(name string) bool { return all || slices.Contains(names, name) }
	}
	keepsAlgorithm := filter("algorithm", r.Algorithms())
	keepsSchool := filter("school", r.Schools())
	keepsParameters := r.parameterFilter(c.KeywordEntries())
	var kept []core.Record
	for _, record := range r.Records {
		if keepsAlgorithm(record.Algorithm) && keepsSchool(record.School) && keepsParameters(&record) {
			kept = append(kept, record)
		}
	}
	return newResults(kept, r.schools, r.Notes), nil
}

func (r *resultSet) renamed(c bind.Call) (starlark.Value, error) {
	newNames := func(kind string, known []string) map[string]string {
		names := map[string]string{}
		for _, name := range known {
			names[name] = name
		}
		for _, entry := range c.Dict(kind + "s") {
			bind.Must(report.CheckName(kind, entry.Key, known...))
			names[entry.Key] = bind.ToString("the new name of "+entry.Key, entry.Value)
		}
		return names
	}
	algorithmNames := newNames("algorithm", r.Algorithms())
	schoolNames := newNames("school", r.Schools())
	schools := map[string]*core.School{}
	for _, old := range r.Schools() {
		if _, taken := schools[schoolNames[old]]; taken {
			bind.Fail("two schools would be named %s, want a name for each", schoolNames[old])
		}
		schools[schoolNames[old]] = r.schools[old]
	}
	renamed := report.Results{Records: slices.Clone(r.Records)}
	for i, record := range r.Records {
		renamed.Records[i].Algorithm, renamed.Records[i].School = algorithmNames[record.Algorithm], schoolNames[record.School]
	}
	bind.Must(renamed.CheckDistinct())
	return newResults(renamed.Records, schools, r.Notes), nil
}
