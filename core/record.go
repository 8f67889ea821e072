package core

// A Record is one finished run of an experiment. It is small; the rest is fetched on demand.
type Record struct {
	Algorithm, School string
	// Run counts from 1. Runs of one number on one school have the same seed, so they pair up.
	Run  int
	Seed int64
	// End is the best cost and all that the run spent.
	End Moment
	// Feasible is when the hard cost first reached zero, or nil.
	Feasible *Moment
	Details  func() (*Details, error)
}

// Details is what a run leaves besides its Record.
type Details struct {
	Violations []Violation
	Trace      []Moment
	Climbers   []ClimberCount
	Samples    []Sample
	// Timetable is the best one, for School.UnpackSolution.
	Timetable string
}

// A Sample is a value that a script recorded.
type Sample struct {
	Name                    string
	Evaluations, Generation int64
	Number                  float64
	// JSON holds the value if it is not a number.
	JSON string
}
