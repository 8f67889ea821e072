package study

import (
	"fmt"
	"slices"
	"strings"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/builtins/internal/solve"
	"pstt-script/core"
)

type experiment struct {
	title    string
	entrants []entrant
	schools  []*solve.School
	runs     int
	observe  bool
}

// An entrant is an algorithm of an experiment.
type entrant struct {
	name      string
	algorithm solve.Algorithm
	budget    core.Budget
}

var experimentClass bind.Class[*experiment]

// ExperimentModule declares the section "Experiments" of the reference.
var ExperimentModule = &bind.Module{
	Title: "Experiments",
	Doc:   "A script's top level declares, and its function `main` acts.",
	Funcs: []*bind.Func{
		{
			Name:   "experiment",
			Params: `algorithms, schools, runs, budget, title = "", observe = False`,
			Doc: "Declares `runs` runs of each algorithm on each school. `algorithms` is a list, or a dict that names them; " +
				"each is an algorithm, or what `load_algorithm` takes. `schools` is a list of schools, or of what `load_school` " +
				"takes. `budget` is one for all, or a dict by the algorithms' names. With `observe`, the runs record the " +
				"`acceptance` rate and `temperature` of their walks and searches, and the `diversity` and `spread` of the " +
				"populations that `run.observe` is shown. That changes neither their course nor their effort.",
			Example: `study = experiment(["ga", "ma-vdhc"], ["t4"], runs = 2, budget = budget(evaluations = 2000))
len(study.run())  # => 4`,
			Do: makeExperiment,
		},
		solve.BudgetFunc,
		{
			Name:    "output_format",
			Doc:     "Returns the value of `--format`, so that a script can print less for a program than for a reader.",
			Example: `output_format() in ["csv", "json"]  # => False`,
			Do: func(c bind.Call) (starlark.Value, error) {
				return starlark.String(env.Outside(c).Format()), nil
			},
		},
		threadsFunc,
	},
	Classes: []bind.Documented{&experimentClass, &raceClass},
}

func makeExperiment(c bind.Call) (starlark.Value, error) {
	e := &experiment{title: c.String("title"), runs: c.Int("runs", 1, bind.MaxItems), observe: c.Bool("observe")}
	for _, entry := range algorithmsArg(c) {
		algorithm := solve.AlgorithmFrom(fmt.Sprintf("algorithms[%q]", entry.Key), entry.Value)
		e.entrants = append(e.entrants, entrant{entry.Key, algorithm, budgetFor(c, entry.Key)})
	}
	for _, v := range c.List("schools") {
		s := solve.SchoolFrom(c, "an item of schools", v)
		if slices.ContainsFunc(e.schools, func(other *solve.School) bool {
			return other.Name() == s.Name()
		}) {
			bind.Fail("two schools are called %q; tell them apart with school.with_name", s.Name())
		}
		e.schools = append(e.schools, s)
	}
	if total := len(e.entrants) * len(e.schools) * e.runs; total == 0 || total > bind.MaxItems {
		bind.Fail("got %d algorithms, %d schools and %d runs, want from 1 to %d runs in all",
			len(e.entrants), len(e.schools), e.runs, bind.MaxItems)
	}
	return experimentClass.New(e), nil
}

func algorithmsArg(c bind.Call) []bind.Entry {
	var entries []bind.Entry
	switch v := c.Value("algorithms").(type) {
	case *starlark.Dict:
		entries = c.Dict("algorithms")
	case starlark.String, starlark.Callable:
		entries = []bind.Entry{underOwnName(v)}
	default:
		entries = bind.Map(c.List("algorithms"), underOwnName)
	}
	listed := map[string]bool{}
	for i, entry := range entries {
		if listed[entry.Key] {
			bind.Fail("the algorithm %q is listed twice; a dict can give two of one name their own", entry.Key)
		}
		listed[entry.Key] = true
		if source, ok := entry.Value.(starlark.String); ok {
			entries[i].Value = bind.Checked(env.Outside(c).LoadAlgorithm(string(source)))
		}
	}
	return entries
}

// underOwnName names an algorithm by its source, its function or its settings.
func underOwnName(v starlark.Value) bind.Entry {
	if source, ok := v.(starlark.String); ok {
		return bind.Entry{Key: string(source), Value: v}
	}
	algorithm := solve.AlgorithmFrom("an item of algorithms", v)
	return bind.Entry{Key: strings.TrimSuffix(algorithm.String(), "()"), Value: v}
}

func budgetFor(c bind.Call, name string) core.Budget {
	v := c.Value("budget")
	if budgets, isDict := v.(*starlark.Dict); isDict {
		var found bool
		v, found, _ = budgets.Get(starlark.String(name))
		if !found {
			bind.Fail("budget has no entry for the algorithm %q", name)
		}
	}
	return solve.BudgetClass.From("budget", v)
}

// jobs lists the runs of some entrants with the numbers from first to last, in the order of the results.
func (e *experiment) jobs(seed int64, entrants []entrant, first, last int) []solve.Job {
	algorithms := bind.Map(entrants, func(en entrant) starlark.Value { return en.algorithm.Frozen() })
	jobs := make([]solve.Job, 0, len(e.schools)*len(entrants)*(last-first+1))
	for _, s := range e.schools {
		for i, en := range entrants {
			for number := first; number <= last; number++ {
				options := core.RunOptions{Seed: s.RunSeed(seed, number), Budget: en.budget, Observe: e.observe}
				jobs = append(jobs, s.Job(en.name, algorithms[i], number, options))
			}
		}
	}
	return jobs
}

func (e *experiment) results(seed int64, records []core.Record, notes ...string) starlark.Value {
	schools := map[string]*core.School{}
	for _, s := range e.schools {
		schools[s.Name()] = s.School
	}
	return newResults(records, schools, append([]string{e.setting(seed)}, notes...))
}

// setting says how the runs were made.
func (e *experiment) setting(seed int64) string {
	setting := fmt.Sprintf("Seed %d; a run has %s", seed, e.entrants[0].budget)
	if slices.ContainsFunc(e.entrants, func(en entrant) bool {
		return en.budget != e.entrants[0].budget
	}) {
		setting = fmt.Sprintf("Seed %d", seed)
		for _, en := range e.entrants {
			setting += fmt.Sprintf("; a run of %s has %s", en.name, en.budget)
		}
	}
	return setting + "."
}

func init() {
	experimentClass.Define(bind.Spec[*experiment]{
		Name: "experiment",
		Doc:  "Algorithms × schools × runs.",
		Methods: []bind.Method[*experiment]{{
			Name:   "run",
			Params: "only = None",
			Doc: "Does the runs that the result store lacks, on all cores, and returns the results of all. `only` " +
				"chooses some of the runs, as a list of `(algorithm, school, number)` with the names of the first two. " +
				"They are done as one batch, and returned in that order. Only `main` may call it.",
			Example: `study = experiment(["ga"], ["t4"], 3, budget(generations = 2))
study.run().algorithms  # => ["ga"]
[record.run for record in study.run(only = [("ga", "t4", 3), ("ga", "t4", 1)])]  # => [3, 1]`,
			Do: func(e *experiment, c bind.Call) (starlark.Value, error) {
				seed := env.Outside(c).Seed
				runJobs := runnerOf(c)
				var jobs []solve.Job
				if c.Has("only") {
					jobs = e.chosenJobs(seed, c.List("only"))
				} else {
					jobs = e.jobs(seed, e.entrants, 1, e.runs)
				}
				return e.results(seed, bind.Checked(runJobs(e.title, jobs))), nil
			},
		}, experimentRace},
	})
}

var threadsFunc = &bind.Func{
	Name: "threads",
	Doc: "Returns how many runs of an experiment are done at once: the value of `--jobs`, or else the number of " +
		"cores.",
	Example: `threads() >= 1  # => True`,
	Do: func(c bind.Call) (starlark.Value, error) {
		return starlark.MakeInt(env.Outside(c).Threads()), nil
	},
}
