package study

import (
	"fmt"
	"slices"
	"strings"

	"go.starlark.net/starlark"

	"pstt-script/builtins/internal/bind"
	"pstt-script/builtins/internal/env"
	"pstt-script/builtins/internal/report"
	"pstt-script/builtins/internal/solve"
	"pstt-script/core"
)

// A StoreReader returns the runs in some result stores, or in the script's own if none is named. It keeps those
// that match each COLUMN=VALUE, and with latest only those of the last version of each algorithm.
type StoreReader func(stores, where []string, latest bool) ([]core.Record, error)

const storeReaderKey = "pstt.stores"

// AttachStores makes a thread's load_results use a reader.
func AttachStores(thread *starlark.Thread, read StoreReader) { thread.SetLocal(storeReaderKey, read) }

var loadResultsFunc = &bind.Func{
	Name:   "load_results",
	Params: "stores = None, where = None, latest = False, schools = None",
	Doc: "Returns the runs in result stores as results, whichever build made them. `stores` is a file or a list of " +
		"files, and by default the script's own store. `where` is a dict from columns of `results --format csv` to " +
		"the value that each must have, and `latest` keeps only the last version of each algorithm. Runs of one " +
		"name that are no one sample get names that say how they differ, such as `ga (seed 2)`. A store does not " +
		"hold its schools, so `record.solution` and the best known costs need them in `schools`.",
	Example: `experiment({"mine": "ga"}, ["t4"], 2, budget(generations = 1)).run()
stored = load_results(where = {"algorithm": "mine"}, schools = ["t4"])
len(stored)  # => 2`,
	Do: loadResults,
}

func loadResults(c bind.Call) (starlark.Value, error) {
	env.Outside(c)
	stores := c.Strings("stores")
	if c.Has("stores") && len(stores) == 0 {
		bind.Fail("stores: got an empty list, want at least one file")
	}
	where := bind.Map(c.Dict("where"), func(e bind.Entry) string {
		return e.Key + "=" + solve.ParameterText(e.Value)
	})
	read := c.Thread.Local(storeReaderKey).(StoreReader)
	records := bind.Checked(read(stores, where, c.Bool("latest")))
	bind.Must(report.Results{Records: records}.CheckDistinct())
	return newResults(records, schoolsOf(c, records), settingsOf(records)), nil
}

// schoolsOf finds the schools of stored runs among those of the argument, by their content.
func schoolsOf(c bind.Call, records []core.Record) map[string]*core.School {
	schools := map[string]*core.School{}
	if !c.Has("schools") {
		return schools
	}
	for _, v := range c.List("schools") {
		school := solve.SchoolFrom(c, "an item of schools", v).School
		found := false
		for _, record := range records {
			if record.Origin.SchoolDigest == school.Digest() {
				schools[record.School] = school
				found = true
			}
		}
		if !found {
			bind.Fail("schools: none of the runs was on %s with this content, these weights and these rules",
				school.Name())
		}
	}
	return schools
}

// settingsOf says how stored runs were made, as experiment.setting does.
func settingsOf(records []core.Record) (notes []string) {
	type setting struct {
		seed   int64
		budget core.Budget
	}
	var settings []setting
	algorithms := map[setting][]string{}
	for _, record := range records {
		s := setting{record.Origin.MasterSeed, record.Origin.Budget}
		if algorithms[s] == nil {
			settings = append(settings, s)
		}
		if !slices.Contains(algorithms[s], record.Algorithm) {
			algorithms[s] = append(algorithms[s], record.Algorithm)
		}
	}
	for _, s := range settings {
		whose := ""
		if len(settings) > 1 {
			whose = " of " + strings.Join(algorithms[s], ", ")
		}
		notes = append(notes, fmt.Sprintf("Seed %d; a run%s has %s.", s.seed, whose, s.budget))
	}
	return notes
}
