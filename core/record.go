package core

// A Record is one finished run of an experiment. It is small; the rest is fetched on demand.
type Record struct {
	// Algorithm and School are the names that the experiment gave them.
	Algorithm, School string
	// Run counts from 1. Runs of one number on one school have the same seed, so they pair up.
	Run int
	// Seed is the run's own, from School.RunSeed.
	Seed int64
	// End is the best cost and all that the run spent.
	End Moment
	// Feasible is when the hard cost first reached zero, or nil.
	Feasible *Moment
	// Origin says how the run was made.
	Origin Origin
	// Details fetches the rest.
	Details func() (*Details, error)
}

// An Origin is how a run was made: under which settings, by which build and on which machine.
type Origin struct {
	// MasterSeed and Budget are those of the experiment.
	MasterSeed int64
	Budget     Budget
	// Parameters are those of the algorithm, for ParseParameters. The first release stored none.
	Parameters string
	// Observed is RunOptions.Observe.
	Observed bool
	// SchoolDigest is the Digest of the school.
	SchoolDigest string
	// Build names the program that did the run. OtherBuild is true if that is not the one that is running.
	Build      string
	OtherBuild bool
	// CPUSeconds is the processor time of the run, and Processor the kind that it ran on. Either may be unknown,
	// which is the zero value.
	CPUSeconds float64
	Processor  string
}

// Details is what a run leaves besides its Record.
type Details struct {
	// Violations are those of the best timetable.
	Violations []Violation
	// Trace and Climbers are as in Outcome.
	Trace    []Moment
	Climbers []ClimberCount
	// Samples of one name are in the order in which they were recorded.
	Samples []Sample
	// Timetable is the best one, for School.ParseCompact.
	Timetable string
}

// A Sample is a value that a script recorded.
type Sample struct {
	// Name is that of its series.
	Name string
	// Evaluations and Generation say when it was recorded.
	Evaluations, Generation int64
	// Effort and Seconds say so too. They are 0 in runs that the first release stored.
	Effort  int64
	Seconds float64
	// Number is the value, unless JSON is set.
	Number float64
	// JSON holds the value if it is not a number.
	JSON string
}
