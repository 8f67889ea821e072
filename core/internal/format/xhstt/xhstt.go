// Package xhstt reads and writes XHSTT, the XML format of the high-school timetabling benchmark.
//
// parse.go turns a file into elements, and the files named read_*.go turn those into a school and its
// timetables. kinds.go has the table of constraint types. The files named write*.go write a timetable
// beside its instance, and those named export*.go put a private school into XHSTT.
package xhstt

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pstt-script/core/internal/model"
	"pstt-script/core/suggest"
)

const rootTag = "HighSchoolTimetableArchive"

// A File is one instance of an archive.
type File struct {
	// School is named by the instance's Id.
	School *model.School
	// Digest is a hash of the instance without its layout and metadata.
	Digest [sha256.Size]byte

	archive                  *archive
	instance                 *element
	times, resources, events *grouping
	// roles holds the position in its event of every role that has a name.
	roles map[roleKey]int
	// solutionCells is the size of a solution with the compiled school that prices it, however few
	// of the events it mentions.
	solutionCells int
}

// Read reads the instance that has an Id, or the only one if the Id is empty. The name is for messages.
func Read(name string, data []byte, instanceID string) (*File, error) {
	a, err := parse(name, data)
	if err != nil {
		return nil, err
	}
	f := &File{archive: a, times: newGrouping("Time"), resources: newGrouping("Resource"), events: newGrouping("Event")}
	f.instance, err = a.choose(strings.TrimSpace(instanceID))
	if err != nil {
		return nil, err
	}
	f.School, f.roles = &model.School{Name: f.instance.id}, map[roleKey]int{}
	if err := a.try(f.readInstance); err != nil {
		return nil, err
	}
	f.Digest = digestOf(f.instance)
	// Only the solutions are needed from here on, so the rest of the tree can be freed.
	for instance := range f.instance.parent.all("Instance") {
		instance.first = nil
	}
	return f, nil
}

func (a *archive) choose(id string) (*element, error) {
	var instances []*element
	var hasSolutions bool
	known := newIDTable("instance")
	err := a.try(func() {
		a.root.allow("MetaData", "Instances", "SolutionGroups")
		instances = slices.Collect(a.root.list("Instance"))
		for _, instance := range instances {
			known.define(instance)
		}
		hasSolutions = a.root.child("SolutionGroups") != nil
	})
	i, found := known.index[id]
	switch {
	case err != nil:
		return nil, err
	case found:
		return instances[i], nil
	case len(instances) == 0 && hasSolutions:
		return nil, fmt.Errorf(
			"%s: got timetables (an archive with solutions but no instance), want a school; `score SCHOOL TIMETABLE` checks a timetable",
			a.name)
	case len(instances) == 0:
		return nil, fmt.Errorf("%s: the archive holds no instance", a.name)
	case id != "":
		hint := ""
		if suggest.Nearest(id, known.ids) != "" {
			hint = suggest.Hint(id, known.ids)
		}
		return nil, fmt.Errorf("%s: no instance %q%s; --instance takes one of %s", a.name, id, hint, quoted(known.ids))
	case len(instances) > 1:
		return nil, fmt.Errorf("%s: the archive holds %d instances; choose one with --instance: %s",
			a.name, len(instances), quoted(known.ids))
	}
	return instances[0], nil
}

func quoted(ids []string) string {
	const most = 100
	var list []string
	for _, id := range ids[:min(len(ids), most)] {
		list = append(list, strconv.Quote(id))
	}
	if len(ids) > most {
		list = append(list, fmt.Sprintf("and %d more", len(ids)-most))
	}
	return strings.Join(list, ", ")
}

// A reader holds what is needed only while an instance is read.
type reader struct {
	*File
	resourceTypes *idTable
	// families gives the family of each resource type.
	families []int
	// familySizes counts the resources of each family, and fixedIn the roles that each resource is fixed in.
	familySizes, fixedIn                                     []int
	rules, members, hours, lessons, candidates, involvements quota
	// costBound is a rough measure of the most that the rules so far can cost.
	costBound float64
}

type roleKey struct {
	event int
	name  string
}

func (f *File) readInstance() {
	r := &reader{
		File:          f,
		resourceTypes: newIDTable("resource type"),
		rules:         quota{what: "points at which constraints apply", limit: maxRules},
		members:       quota{what: "uses of group members", limit: maxMembers},
		hours:         quota{what: "hours in all events", limit: maxHours},
		candidates:    quota{what: "candidates for open roles", limit: maxCandidates},
		involvements:  quota{what: "events under constraints on their resources", limit: maxInvolvements},
		lessons:       quota{what: "lessons, counting each once more for each of its resources", limit: maxLessons},
	}
	f.instance.allow("MetaData", "Times", "Resources", "Events", "Constraints")
	r.readTimes(f.instance.need("Times"))
	r.readResources(f.instance.child("Resources"))
	r.readEvents(f.instance.need("Events"))
	r.readConstraints(f.instance.child("Constraints"))
	f.solutionCells = solutionOverhead + ruleCells*(len(f.School.Rules)+len(f.School.Resources)+len(f.School.Events)) +
		f.School.Slots() + pieceCells*r.hours.used + r.lessons.used + r.candidates.used + r.involvements.used
}
