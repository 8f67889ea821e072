package core

import "pstt-script/core/internal/analysis"

// An Analysis describes a school.
type Analysis struct {
	// Figures begins with the rows of the thesis's Table 10.1 that apply to the school.
	Figures []Figure
	// Causes says in plain words why no timetable can be feasible. It is empty if no such cause is known.
	Causes []string
	// Tightest lists, tightest first, the few resources of each family with the least time to spare.
	Tightest []Demand
	// Text is the figures in the layout of the thesis's appendix.
	Text string
}

// A Demand sets the hours of a resource's lessons against those that are open to them.
type Demand struct {
	// Family and Name are those of the resource.
	Family, Name string
	// Available counts the hours that at least one of its lessons may take, up to its daily maximum.
	Needed, Available int
}

// A Figure is one number about a school.
type Figure struct {
	// Key names it in JSON, and Label for a reader.
	Key, Label string
	// Value is not rounded.
	Value float64
	// Whole is true for a count, and Summary for a row of Table 10.1.
	Whole, Summary bool
}

// Analyze describes the school as its file has it.
func (s *School) Analyze() Analysis {
	a := analysis.AnalyzeDocument(s.document)
	result := Analysis{Causes: a.Causes, Text: a.Text()}
	summary := len(a.Summary())
	for i, row := range a.Rows() {
		result.Figures = append(result.Figures, Figure{row.Key, row.Label, row.Value, row.Whole, i < summary})
	}
	for _, demand := range a.Tightest {
		result.Tightest = append(result.Tightest, Demand(demand))
	}
	return result
}

// Causes is the part of Analyze of that name, for less work.
func (s *School) Causes() []string { return analysis.Causes(s.document.School) }
