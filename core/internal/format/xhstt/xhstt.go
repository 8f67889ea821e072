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
	f.School = &model.School{Name: f.instance.ID}
	f.roles = map[roleKey]int{}
	if err := a.Try(f.readInstance); err != nil {
		return nil, err
	}
	f.Digest = f.instance.Digest("MetaData")
	// Only the solutions are needed from here on, so the rest of the tree can be freed.
	for instance := range f.instance.Parent.All("Instance") {
		instance.First = nil
	}
	return f, nil
}

func (a *archive) choose(id string) (*element, error) {
	var instances []*element
	var hasSolutions bool
	known := newIDTable("instance")
	err := a.Try(func() {
		allow(a.Root, "MetaData", "Instances", "SolutionGroups")
		instances = slices.Collect(itemsOf(a.Root, "Instance"))
		for _, instance := range instances {
			known.define(instance)
		}
		hasSolutions = a.Root.Child("SolutionGroups") != nil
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
			a.Name)
	case len(instances) == 0:
		return nil, fmt.Errorf("%s: the archive holds no instance", a.Name)
	case id != "":
		hint := ""
		if suggest.Nearest(id, known.ids) != "" {
			hint = suggest.Hint(id, known.ids)
		}
		return nil, fmt.Errorf("%s: no instance %q%s; --instance takes one of %s", a.Name, id, hint, quoted(known.ids))
	case len(instances) > 1:
		return nil, fmt.Errorf("%s: the archive holds %d instances; choose one with --instance: %s",
			a.Name, len(instances), quoted(known.ids))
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
		rules:         quota{What: "points at which constraints apply", Limit: maxRules},
		members:       quota{What: "uses of group members", Limit: maxMembers},
		hours:         quota{What: "hours in all events", Limit: maxHours},
		candidates:    quota{What: "candidates for open roles", Limit: maxCandidates},
		involvements:  quota{What: "events under constraints on their resources", Limit: maxInvolvements},
		lessons:       quota{What: "lessons, counting each once more for each of its resources", Limit: maxLessons},
	}
	allow(f.instance, "MetaData", "Times", "Resources", "Events", "Constraints")
	r.readTimes(f.instance.Need("Times"))
	r.readResources(f.instance.Child("Resources"))
	r.readEvents(f.instance.Need("Events"))
	r.readConstraints(f.instance.Child("Constraints"))
	f.solutionCells = solutionOverhead + ruleCells*(len(f.School.Rules)+len(f.School.Resources)+len(f.School.Events)) +
		f.School.Slots() + pieceCells*r.hours.Used + r.lessons.Used + r.candidates.Used + r.involvements.Used
}
