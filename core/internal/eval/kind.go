package eval

import (
	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
)

// A Kind implements one kind of rule.
type Kind struct {
	// Bind declares the rule's point, unless the domains keep it true anyway.
	Bind func(b *Binder, rule *model.Rule)
	// Restrict, if set, narrows the domains by a hard rule.
	Restrict func(l *Limits, rule *model.Rule)
	// Slider, if set, makes the passes of the kind's climber in the schools that fit a Sketch.
	Slider Slider
	// Ordered is true if the count depends on the order of the rule's Events.
	Ordered bool
	// ReadsSplit is true if the count can depend on how busy hours are cut into meetings.
	ReadsSplit bool
	// WantsTime is true if leaving the rule's event without a time is a violation.
	WantsTime bool
	// WantsResource is true if leaving the rule's role empty is a violation.
	WantsResource bool
	// GuardsHours is true if giving the rule's resource an hour that is not free is a violation.
	GuardsHours bool
}

// A Point is a rule, bound to the tracks and genes of a problem. It keeps no state.
type Point interface {
	// Count is the rule's count, worked out from the workspace as it stands.
	Count(w *Workspace) int
	// Blame is how much of the count a gene takes part in.
	Blame(w *Workspace, gene *Gene) int
	// Repair is the hill climbing move: it tries to lower the gene's blame, inside the domains.
	Repair(w *Workspace, rng *random.Stream, gene *Gene)
	// Explain describes a positive count.
	Explain(w *Workspace) []Fault
}

// A DayPoint is a point whose count is a sum over the days.
type DayPoint interface {
	Point
	CountDay(w *Workspace, day int) int
}

// An Improver is a point that can tell whether its move would lower a gene's blame, and makes it only then.
type Improver interface {
	Improve(w *Workspace, rng *random.Stream, gene *Gene) (blamed, improved bool)
}

// A Fault is one violation in words.
type Fault struct {
	Sentence string
	// Slots are the slots to mark in a timetable.
	Slots []int
}

type point struct {
	Point
	rule, typ int32
	// parts is about how many days of tracks and how many meetings a count reads.
	parts int32
	// rows are the ledger's rows that include the count.
	rows []int32
	// genes are those that always take part in it.
	genes []int32
	// sum is set, with its track, if the count is one. plain is true if it is left out of Demands.
	sum   *DaySum
	track int32
	plain bool
}
