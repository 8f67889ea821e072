package host

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pstt-script/core"
)

// A namesake is what the rows of several versions have in common. They differ in their code, in
// the school's content, the build or in being observed, and so in their fingerprints.
type namesake struct {
	algorithm, school string
	budget            core.Budget
}

func (r storedRow) namesake() namesake { return namesake{r.Algorithm, r.Setup.School, r.Setup.Budget} }

// latestRows keeps the rows of the version of each namesake that finished a run last.
func latestRows(rows []storedRow) []storedRow {
	last := map[namesake]storedRow{}
	for _, row := range rows {
		known, ok := last[row.namesake()]
		if !ok || cmp.Or(cmp.Compare(row.Finished, known.Finished), cmp.Compare(row.place, known.place)) > 0 {
			last[row.namesake()] = row
		}
	}
	return slices.DeleteFunc(rows, func(row storedRow) bool {
		return row.Setup.Fingerprint != last[row.namesake()].Setup.Fingerprint
	})
}

// warnOfVersions names the algorithms whose rows would be taken for one sample, and are not.
func (h *Host) warnOfVersions(rows []storedRow) {
	fingerprints := map[namesake]string{}
	var mixed []string
	for _, row := range rows {
		if known, ok := fingerprints[row.namesake()]; ok && known != row.Setup.Fingerprint {
			mixed = append(mixed, strconv.Quote(row.Algorithm))
		}
		fingerprints[row.namesake()] = row.Setup.Fingerprint
	}
	if mixed != nil {
		fmt.Fprintf(h.Err, "warning: the rows of %s mix versions that differ in code, school or build, "+
			"or in being observed; tell them apart by fingerprint, or keep the last with --latest\n",
			strings.Join(slices.Compact(mixed), ", "))
	}
}
