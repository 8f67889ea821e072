package host

import (
	"context"
	"fmt"
	"io"
	"strings"
	"unicode"

	"pstt-script/core"
	"pstt-script/core/table"
)

// AnalyzeOptions say what to analyse.
type AnalyzeOptions struct {
	SchoolOptions
	// JSON prints one object instead of a table.
	JSON bool
}

// Analyze prints the causes of certain infeasibility that it finds in a school, its tightest resources and its sizes.
func (h *Host) Analyze(_ context.Context, o AnalyzeOptions) error {
	h = h.withStreams()
	school, err := h.openSchool(o.SchoolOptions)
	if err != nil {
		return err
	}
	analysis := school.Analyze()
	if !o.JSON {
		return writeAnalysis(h.Out, school.Name(), analysis)
	}
	tightest := []map[string]any{}
	for _, d := range analysis.Tightest {
		tightest = append(tightest, map[string]any{
			"family": d.Family, "name": d.Name, "needed": d.Needed, "available": d.Available,
		})
	}
	fields := map[string]any{"name": school.Name(), "causes": analysis.Causes, "tightest": tightest}
	for _, figure := range analysis.Figures {
		fields[figure.Key] = figure.Value
	}
	return writeJSON(h.Out, fields)
}

const impossible = "No timetable of this school can be feasible:"

func listCauses(causes []string) string {
	var list strings.Builder
	for _, cause := range causes {
		list.WriteString("\n- " + strings.Map(spaceForControl, cause))
	}
	return impossible + list.String()
}

// spaceForControl keeps the names in a file from steering the terminal.
func spaceForControl(r rune) rune {
	if unicode.IsControl(r) {
		return ' '
	}
	return r
}

func writeAnalysis(out io.Writer, name string, analysis core.Analysis) error {
	verdict := "No cause of certain infeasibility was found, which does not prove that a feasible timetable exists."
	if len(analysis.Causes) > 0 {
		verdict = listCauses(analysis.Causes)
	}
	fmt.Fprintf(out, "%s\n\n", verdict)
	t := &table.Table{
		Title: "Tightest resources", Columns: []string{"family", "resource", "hours needed", "hours available"},
	}
	for _, d := range analysis.Tightest {
		t.Rows = append(t.Rows, []table.Cell{
			table.Text(d.Family), table.Text(d.Name), table.Int(int64(d.Needed)), table.Int(int64(d.Available)),
		})
	}
	if len(t.Rows) > 0 {
		if err := t.Write(out, table.Terminal); err != nil {
			return err
		}
		fmt.Fprintln(out)
	}
	return figureTable(name, analysis.Figures).Write(out, table.Terminal)
}

func figureTable(name string, figures []core.Figure) *table.Table {
	t := &table.Table{Title: "Analysis of " + name, Columns: []string{"figure", "value"}}
	for _, figure := range figures {
		value := table.Int(int64(figure.Value))
		if !figure.Whole {
			value = table.Float(figure.Value, 2)
			if figure.Value > 0 && figure.Value < 1 {
				value = table.Float(figure.Value, 4)
			}
		}
		t.Rows = append(t.Rows, []table.Cell{table.Text(figure.Label), value})
	}
	return t
}
