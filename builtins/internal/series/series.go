// Package series reads back what a run recorded. Reports use it, and so does a run that reads its own samples.
package series

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"pstt-script/core"
)

// An Entry is what a run recorded under one name at one time: a value, or the items of a dict.
type Entry struct {
	// When has the run's clocks at that time, and no cost.
	When core.Moment
	// Items has the keys of a dict as its names. A plain value is one item, and IsDict is false.
	Items  []core.Sample
	IsDict bool
}

// Entries gathers the samples called name or name/key.
func Entries(samples []core.Sample, name string) []Entry {
	var entries []Entry
	keys := map[string]bool{}
	prefix := name + "/"
	for _, sample := range samples {
		key, isItem := strings.CutPrefix(sample.Name, prefix)
		if !isItem && sample.Name != name {
			continue
		}
		sample.Name = key
		continues := isItem && !keys[key] && len(entries) > 0 && entries[len(entries)-1].isDictAt(sample)
		if !continues {
			entries = append(entries, Entry{When: momentOf(sample), IsDict: isItem})
			clear(keys)
		}
		last := &entries[len(entries)-1]
		last.Items = append(last.Items, sample)
		keys[key] = true
	}
	return entries
}

func momentOf(s core.Sample) core.Moment {
	return core.Moment{Evaluations: s.Evaluations, Generation: s.Generation, Effort: s.Effort, Seconds: s.Seconds}
}

// isDictAt reports whether the entry is a dict that was recorded at the time of a sample.
func (e Entry) isDictAt(sample core.Sample) bool {
	// The seconds go on between the items of one dict, but the other clocks do not.
	sameCounts := e.When.Evaluations == sample.Evaluations && e.When.Generation == sample.Generation
	return e.IsDict && sameCounts
}

// Names is a set of the names that samples were recorded under.
type Names map[string]bool

// Add takes in the names of samples, without their keys.
func (known Names) Add(samples []core.Sample) {
	for _, sample := range samples {
		name, _, _ := strings.Cut(sample.Name, "/")
		known[name] = true
	}
}

// Observed lists the names under which an observed run records by itself.
var Observed = []string{"diversity", "spread", "acceptance", "temperature"}

// Missing is the error for a name that is not in the set. It lists those that are.
func (known Names) Missing(name string) error {
	const mostListed = 20
	if slices.Contains(Observed, name) {
		return fmt.Errorf("nothing was recorded as %q; that takes an experiment with observe = True, and an algorithm "+
			"that calls run.observe for diversity and spread, or that walks for acceptance and temperature", name)
	}
	if dict, key, _ := strings.Cut(name, "/"); key != "" && known[dict] {
		return fmt.Errorf("no run recorded the key %q under %q; results.recorded(%q) shows what is there", key, dict, dict)
	}
	var names []string
	for _, other := range slices.Sorted(maps.Keys(known)) {
		names = append(names, strconv.Quote(other))
	}
	if len(names) == 0 {
		return fmt.Errorf("nothing was recorded as %q, or under any other name; an algorithm records with run.record", name)
	}
	if len(names) > mostListed {
		names = append(names[:mostListed], "…")
	}
	return fmt.Errorf("nothing was recorded as %q; what was recorded is %s", name, strings.Join(names, ", "))
}
