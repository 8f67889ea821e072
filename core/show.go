package core

import (
	"bytes"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"pstt-script/core/internal/view"
)

// GridOptions say which week grids to draw.
type GridOptions struct {
	// Families and Resources keep the resources that are in both lists. An empty list keeps all.
	Families, Resources []string
	// Width is that of the terminal that Show draws for, or 0 if it is not known.
	Width int
	// OnlyViolations makes Show list the explanations without the grids.
	OnlyViolations bool
}

// Show draws week grids for a terminal, with each violation marked and explained.
func (s *Solution) Show(out io.Writer, o GridOptions) error {
	grids, err := s.view(o)
	if err != nil {
		return err
	}
	if o.OnlyViolations {
		return grids.WriteFaults(out)
	}
	return grids.WriteTerminal(out, o.Width)
}

var gridWriters = map[string]func(*view.View, io.Writer) error{
	".csv":  (*view.View).WriteCSV,
	".html": (*view.View).WriteHTML,
	".txt":  (*view.View).WriteText,
	".xlsx": (*view.View).WriteWorkbook,
}

// GridExtensions lists the kinds of file that Grids makes, such as ".html".
func GridExtensions() []string { return slices.Sorted(maps.Keys(gridWriters)) }

// Grids returns what Show draws, as a file with one of GridExtensions.
func (s *Solution) Grids(extension string, o GridOptions) ([]byte, error) {
	write := gridWriters[extension]
	if write == nil {
		return nil, fmt.Errorf("got the extension %q, want one of %s", extension, strings.Join(GridExtensions(), ", "))
	}
	grids, err := s.view(o)
	if err != nil {
		return nil, err
	}
	var file bytes.Buffer
	if err := write(grids, &file); err != nil {
		return nil, err
	}
	return file.Bytes(), nil
}

func (s *Solution) view(o GridOptions) (*view.View, error) {
	filter := view.Filter{Families: o.Families, Resources: o.Resources}
	grids, err := view.Build(s.school.model, s.timetable(), s.faults(), filter)
	if err != nil {
		return nil, err
	}
	cost := s.Cost()
	verdict := "feasible"
	if cost.Hard > 0 {
		verdict = "not feasible"
	}
	grids.School = s.school.name
	grids.Verdict = fmt.Sprintf("The timetable is %s: hard %d, soft %d.", verdict, cost.Hard, cost.Soft)
	return grids, nil
}

func (s *Solution) faults() []view.Fault {
	var faults []view.Fault
	w := s.workspace()
	school := s.school.model
	for _, v := range w.ViolatedRules() {
		rule := &school.Rules[v.Rule]
		t := school.Types[rule.Type]
		for _, fault := range v.Point.Explain(w) {
			faults = append(faults, view.Fault{
				Type: t.Name, Hard: t.Hard, Resource: rule.Resource, Events: rule.Events,
				Slots: fault.Slots, Sentence: fault.Sentence,
			})
		}
	}
	return faults
}
