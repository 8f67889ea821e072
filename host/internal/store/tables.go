package store

import "pstt-script/core"

// This file says which field goes in which column. Reading, writing and the checksums all follow it.

func setupColumns(s *Setup) []column {
	return []column{
		plain("fingerprint", &s.Fingerprint),
		plain("version", &s.Version),
		plain("core_digest", &s.CoreDigest),
		plain("code_digest", &s.CodeDigest),
		plain("code", &s.Code),
		plain("school", &s.School),
		plain("school_digest", &s.SchoolDigest),
		optional("max_generations", &s.Budget.Generations),
		optional("max_evaluations", &s.Budget.Evaluations),
		optional("max_seconds", &s.Budget.Seconds),
		optional("job", &s.Job).sinceSchema2(),
		optional("parameters", &s.Parameters).sinceSchema2(),
		optional("max_effort", &s.Budget.Effort).sinceSchema2(),
		optional("observed", &s.Observed).sinceSchema2(),
	}
}

// An outcomeRow is an outcome as its table holds it.
type outcomeRow struct {
	Outcome
	setup int64
	// feasible stands for Outcome.Feasible, if isFeasible is true.
	feasible   core.Moment
	isFeasible bool
}

func (r *outcomeRow) columns() []column {
	return []column{
		plain("setup", &r.setup),
		plain("seed", &r.Seed),
		plain("hard", &r.End.Hard),
		plain("soft", &r.End.Soft),
		plain("penalty", &r.End.Penalty),
		plain("evaluations", &r.End.Evaluations),
		plain("generations", &r.End.Generation),
		plain("seconds", &r.End.Seconds),
		onlyIf(&r.isFeasible, "evaluations_to_feasible", &r.feasible.Evaluations),
		onlyIf(&r.isFeasible, "generations_to_feasible", &r.feasible.Generation),
		onlyIf(&r.isFeasible, "seconds_to_feasible", &r.feasible.Seconds),
		plain("finished", &r.Finished),
		optional("cpu_seconds", &r.CPUSeconds).sinceSchema2(),
		optional("threads", &r.Threads).sinceSchema2(),
		optional("processor", &r.Processor).sinceSchema2(),
		optional("effort", &r.End.Effort).sinceSchema2(),
		optional("effort_to_feasible", &r.feasible.Effort).sinceSchema2(),
	}
}

func labelColumns(outcome *int64, l *Label) []column {
	return []column{
		plain("outcome", outcome),
		plain("algorithm", &l.Algorithm),
		plain("run", &l.Run),
		plain("master_seed", &l.MasterSeed),
	}
}

func timetableColumns(outcome *int64, d *core.Details) []column {
	return []column{plain("outcome", outcome), plain("timetable", &d.Timetable)}
}

// A list is a table that has rows in order for each outcome.
type list[T any] struct {
	table   string
	columns func(*T) []column
}

var violationList = list[core.Violation]{"violations", func(v *core.Violation) []column {
	return []column{
		plain("name", &v.Constraint),
		plain("type", &v.Type),
		plain("is_hard", &v.Hard),
		plain("count", &v.Count),
	}
}}

var traceList = list[core.Moment]{"trace", func(m *core.Moment) []column {
	return []column{
		plain("evaluations", &m.Evaluations),
		plain("generation", &m.Generation),
		plain("seconds", &m.Seconds),
		plain("hard", &m.Hard),
		plain("soft", &m.Soft),
		plain("penalty", &m.Penalty),
		optional("effort", &m.Effort).sinceSchema2(),
	}
}}

var climberList = list[core.ClimberCount]{"climbers", func(c *core.ClimberCount) []column {
	return []column{plain("name", &c.Name), plain("attempts", &c.Attempts), plain("successes", &c.Successes)}
}}

var sampleList = list[core.Sample]{"samples", func(s *core.Sample) []column {
	return []column{
		plain("name", &s.Name),
		plain("evaluations", &s.Evaluations),
		plain("generation", &s.Generation),
		onlyIf(new(s.JSON == ""), "number", &s.Number),
		optional("json", &s.JSON),
		optional("effort", &s.Effort).sinceSchema2(),
		optional("seconds", &s.Seconds).sinceSchema2(),
	}
}}
