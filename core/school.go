package core

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"maps"
	"slices"
	"sync"

	"pstt-script/core/internal/board"
	"pstt-script/core/internal/constraint"
	"pstt-script/core/internal/eval"
	"pstt-script/core/internal/format"
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
	"pstt-script/core/suggest"
)

// A School is a timetabling problem, compiled and ready to run on. It never changes.
type School struct {
	name, digest string
	// fileDigest is the digest before any change.
	fileDigest string
	document   *format.Document
	// model is the document's school with the changes that were made to it since.
	model *model.School
	// start is the timetable that runs start from, or nil.
	start model.Timetable

	problem   *eval.Problem
	typeIndex map[string]int
	levels    []Level
	genes     []Gene
	bestKnown func() (Cost, bool)
	twins     func() []int32
	// plan is nil if the school does not fit on a board.
	plan func() *board.Plan
}

// A ConstraintType is one kind of violation in a school.
type ConstraintType struct {
	// Name is unique in the school, such as "S_MINGAP".
	Name string
	// Hard is true if a violation makes a timetable infeasible.
	Hard bool
	// Family names the family of levels that VDHC narrows along for this type.
	Family string
	// Weight multiplies its count in the penalty.
	Weight float64
	// HasClimber is false for the three types that the thesis leaves out, in a school without them.
	HasClimber bool
}

func (s *School) compile(options eval.Options) (err error) {
	s.problem, err = eval.Compile(s.model, constraint.Kinds, options)
	if err != nil {
		return err
	}
	s.typeIndex = map[string]int{}
	for i, t := range s.model.Types {
		s.typeIndex[t.Name] = i
	}
	s.makeLevels()
	s.bestKnown = sync.OnceValues(s.findBestKnown)
	s.twins = sync.OnceValue(s.problem.Twins)
	s.plan = sync.OnceValue(func() *board.Plan { return board.NewPlan(s.problem) })
	return nil
}

// variant returns the school with a change, whose description enters the digest.
func (s *School) variant(description string, change func(*School)) (*School, error) {
	v := *s
	changed := *s.model
	v.model = &changed
	change(&v)
	sum := sha256.Sum256([]byte(s.digest + description))
	v.digest = hex.EncodeToString(sum[:])
	return &v, v.compile(eval.Options{Include: v.start})
}

// Name is what results call the school.
func (s *School) Name() string { return s.name }

// WithName returns the same school under another name.
func (s *School) WithName(name string) *School {
	renamed := *s
	renamed.name = name
	return &renamed
}

// Digest is a hash of the problem that the school poses. It ignores how the file was saved.
func (s *School) Digest() string { return s.digest }

// RunSeed is the seed of a run of an experiment. It depends on the school's file but not on its
// weights or added rules, so that runs pair up across those too.
func (s *School) RunSeed(master int64, run int) int64 {
	const exactEverywhere = 1<<31 - 1 // R has no wider integers
	return int64((random.Derive(uint64(master), s.fileDigest) + uint64(run)) & exactEverywhere)
}

// Format is that of the school's file and of its timetables: "pstt", "xhstt" or "fet".
func (s *School) Format() string { return s.document.Format() }

// Days lists the length of each day. Slots are numbered through the days from 0.
func (s *School) Days() []int { return slices.Clone(s.problem.Hours) }

// Types lists the constraint types.
func (s *School) Types() []ConstraintType {
	used := make([]bool, len(s.model.Types))
	for i := range s.model.Rules {
		used[s.model.Rules[i].Type] = true
	}
	types := make([]ConstraintType, len(used))
	for i, t := range s.model.Types {
		types[i] = ConstraintType{t.Name, t.Hard, s.problem.Families[t.Family].Name, t.Weight, used[i] || !t.Optional}
	}
	return types
}

var shapeNames = map[model.Kind]string{
	constraint.MeetingShape: "meeting", constraint.DayShape: "day", constraint.WeekShape: "week",
	constraint.PairShape: "pair", constraint.SlotsShape: "slots",
}

// ShapeOf returns "meeting", "day", "week", "pair" or "slots" for the type at a place in Types, or "" if its
// rules are of a kind of their own.
func (s *School) ShapeOf(typ int) string { return shapeNames[s.model.Types[typ].Kind] }

// TypeIndex returns the place in Types of the type with a name.
func (s *School) TypeIndex(name string) (int, error) {
	if i, ok := s.typeIndex[name]; ok {
		return i, nil
	}
	known := slices.Sorted(maps.Keys(s.typeIndex))
	return 0, fmt.Errorf("school %s has no constraint type %q%s", s.name, name, suggest.Hint(name, known))
}

// WithWeights returns the school with other weights for some types. The keys "hard" and "soft"
// stand for all types of that kind that are not named.
func (s *School) WithWeights(weights map[string]float64) (*School, error) {
	types := slices.Clone(s.model.Types)
	for i := range types {
		kind := "soft"
		if types[i].Hard {
			kind = "hard"
		}
		if weight, ok := weights[kind]; ok {
			types[i].Weight = weight
		}
	}
	for _, name := range slices.Sorted(maps.Keys(weights)) {
		if name == "hard" || name == "soft" {
			continue
		}
		i, err := s.TypeIndex(name)
		if err != nil {
			return nil, err
		}
		types[i].Weight = weights[name]
	}
	return s.variant(fmt.Sprint("weights", types), func(v *School) { v.model.Types = types })
}
