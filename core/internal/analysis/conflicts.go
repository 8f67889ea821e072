package analysis

import (
	"cmp"
	"fmt"
	"slices"

	"pstt-script/core/internal/model"
)

func pairs(n int) int64 { return int64(n) * int64(n-1) / 2 }

// conflicts counts the pairs of meetings that Table 2.1 counts, without looking at each pair.
// As there, two meetings of one course section conflict, and rooms play no part in a private school.
func (x *index) conflicts() (int64, *Edges) {
	if !x.private {
		return x.sharing(func(int) bool { return true }), nil
	}
	sharingOneOf := func(families ...string) int64 {
		return x.sharing(func(r int) bool {
			return slices.Contains(families, x.Families[x.Resources[r].Family].Name())
		})
	}
	bySection := sharingOneOf(section)
	byInstructor := sharingOneOf(instructor)
	all := sharingOneOf(section, instructor)
	return all, &Edges{OnlyEC1: all - byInstructor, OnlyEC2: all - bySection, Both: bySection + byInstructor - all}
}

// A cohort is the meetings that have the same fixed resources.
type cohort struct {
	resources []int
	size      int
}

// cohorts returns the cohorts that have a resource that counts, and the indices of each resource's cohorts.
func (x *index) cohorts(counts func(resource int) bool) (cohorts []cohort, ofResource [][]int) {
	known := map[string]int{}
	ofResource = make([][]int, len(x.Resources))
	for event, resources := range x.resourcesOf {
		resources = slices.DeleteFunc(slices.Clone(resources), func(r int) bool { return !counts(r) })
		if len(resources) == 0 {
			continue
		}
		key := fmt.Sprint(resources)
		if _, seen := known[key]; !seen {
			known[key] = len(cohorts)
			for _, r := range resources {
				ofResource[r] = append(ofResource[r], len(cohorts))
			}
			cohorts = append(cohorts, cohort{resources: resources})
		}
		cohorts[known[key]].size += meetingCount(&x.Events[event])
	}
	return cohorts, ofResource
}

// sharing counts the pairs of meetings that share one of the resources that count. It adds up the
// neighbours of every cohort. Those that it has through its busiest
// resource are counted once for that resource, so only the lists of its other ones are walked.
func (x *index) sharing(counts func(resource int) bool) int64 {
	cohorts, ofResource := x.cohorts(counts)
	byBusiest := make([][]int, len(x.Resources))
	for c, cohort := range cohorts {
		busiest := slices.MaxFunc(cohort.resources, func(a, b int) int {
			return cmp.Compare(len(ofResource[a]), len(ofResource[b]))
		})
		byBusiest[busiest] = append(byBusiest[busiest], c)
	}
	lastResource := slices.Repeat([]int{model.None}, len(cohorts))
	lastCohort := slices.Repeat([]int{model.None}, len(cohorts))
	var twice int64
	for busiest, mine := range byBusiest {
		common := 0
		for _, c := range ofResource[busiest] {
			lastResource[c] = busiest
			common += cohorts[c].size
		}
		for _, c := range mine {
			neighbours := common - 1
			for _, r := range cohorts[c].resources {
				if r == busiest {
					continue
				}
				for _, other := range ofResource[r] {
					if lastResource[other] != busiest && lastCohort[other] != c {
						lastCohort[other] = c
						neighbours += cohorts[other].size
					}
				}
			}
			twice += int64(cohorts[c].size) * int64(neighbours)
		}
	}
	return twice / 2
}
