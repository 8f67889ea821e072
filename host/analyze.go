package host

import (
	"context"
	"io"

	"pstt-script/core"
	"pstt-script/core/table"
)

// AnalyzeOptions say what to analyse.
type AnalyzeOptions struct {
	SchoolOptions
	// JSON prints one object instead of a table.
	JSON bool
}

// Analyze prints the sizes of a school, its conflict density and any causes of certain infeasibility.
func (h *Host) Analyze(_ context.Context, o AnalyzeOptions) error {
	school, err := h.openSchool(o.SchoolOptions)
	if err != nil {
		return err
	}
	analysis := school.Analyze()
	if !o.JSON {
		return writeAnalysis(h.Out, school.Name(), analysis, "No cause of certain infeasibility was found, which does not prove that a feasible timetable exists.")
	}
	fields := map[string]any{"name": school.Name(), "causes": analysis.Causes}
	for _, figure := range analysis.Figures {
		fields[figure.Key] = figure.Value
	}
	return writeJSON(h.Out, fields)
}

func writeAnalysis(out io.Writer, name string, analysis core.Analysis, ifNoCause string) error {
	t := &table.Table{Title: "Analysis of " + name, Columns: []string{"figure", "value"}}
	for _, figure := range analysis.Figures {
		value := table.Int(int64(figure.Value))
		if !figure.Whole {
			value = table.Float(figure.Value, 2)
			if figure.Value > 0 && figure.Value < 1 {
				value = table.Float(figure.Value, 4)
			}
		}
		t.Rows = append(t.Rows, []table.Cell{table.Text(figure.Label), value})
	}
	t.Notes = []string{ifNoCause}
	if len(analysis.Causes) > 0 {
		t.Notes = []string{"No timetable of this school can be feasible:"}
	}
	for _, cause := range analysis.Causes {
		t.Notes = append(t.Notes, "- "+cause)
	}
	return t.Write(out, table.Terminal)
}
