package report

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
	Evaluations, Generation int64
	// Items has the keys of a dict as its names. A plain value is one item, and IsDict is false.
	Items  []core.Sample
	IsDict bool
}

// Entries gathers the samples called name or name/key.
func Entries(samples []core.Sample, name string) []Entry {
	var entries []Entry
	keys := map[string]bool{}
	prefix := name + "/"
	for _, s := range samples {
		key, isItem := strings.CutPrefix(s.Name, prefix)
		if !isItem && s.Name != name {
			continue
		}
		s.Name = key
		last := len(entries) - 1
		if !isItem || last < 0 || !entries[last].IsDict || keys[key] ||
			entries[last].Evaluations != s.Evaluations || entries[last].Generation != s.Generation {
			entries = append(entries, Entry{Evaluations: s.Evaluations, Generation: s.Generation, IsDict: isItem})
			last = last + 1
			clear(keys)
		}
		entries[last].Items = append(entries[last].Items, s)
		keys[key] = true
	}
	return entries
}

// SeriesNames is a set of the names that samples were recorded under.
type SeriesNames map[string]bool

// Add takes in the names of samples, without their keys.
func (known SeriesNames) Add(samples []core.Sample) {
	for _, s := range samples {
		name, _, _ := strings.Cut(s.Name, "/")
		known[name] = true
	}
}

// Missing is the error for a name that is not in the set. It lists those that are.
func (known SeriesNames) Missing(name string) error {
	const mostListed = 20
	names := each(slices.Sorted(maps.Keys(known)), strconv.Quote)
	if len(names) == 0 {
		return fmt.Errorf("nothing was recorded as %q, or under any other name; "+
			"an algorithm records with run.record", name)
	}
	if len(names) > mostListed {
		names = append(names[:mostListed], "…")
	}
	return fmt.Errorf("nothing was recorded as %q; what was recorded is %s", name, strings.Join(names, ", "))
}

// entries reads what a run recorded under a name, and takes in the names that it used.
func (known SeriesNames) entries(record *core.Record, name string) ([]Entry, error) {
	details, err := DetailsOf(record)
	if err != nil {
		return nil, err
	}
	known.Add(details.Samples)
	return Entries(details.Samples, name), nil
}
