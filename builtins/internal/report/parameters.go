package report

import (
	"fmt"

	"pstt-script/core"
	"pstt-script/core/table"
)

// Parameters are those of the algorithms of some runs.
type Parameters struct {
	// Names lists them in order of first appearance.
	Names []string
	// parsed has the parameters of each JSON object, which many runs share.
	parsed map[string][]core.Parameter
	// values has the different values of each name.
	values map[string][]core.Parameter
}

// Parameters reads those of the runs.
func (r Results) Parameters() Parameters {
	p := Parameters{parsed: map[string][]core.Parameter{}, values: map[string][]core.Parameter{}}
	seen := map[[2]string]bool{}
	for i := range r.Records {
		object := r.Records[i].Origin.Parameters
		if _, known := p.parsed[object]; known {
			continue
		}
		p.parsed[object] = core.ParseParameters(object)
		for _, parameter := range p.parsed[object] {
			if p.values[parameter.Name] == nil {
				p.Names = append(p.Names, parameter.Name)
			}
			if key := [2]string{parameter.Name, parameter.Text()}; !seen[key] {
				seen[key] = true
				p.values[parameter.Name] = append(p.values[parameter.Name], parameter)
			}
		}
	}
	return p
}

// check fails unless some run has a parameter.
func (p Parameters) check(name string) error {
	if len(p.Names) == 0 {
		return fmt.Errorf("unknown parameter %q: these algorithms have none, or the first release stored their runs", name)
	}
	return CheckName("parameter", name, p.Names...)
}

// Of returns a parameter of one of the runs, if its algorithm has it.
func (p Parameters) Of(record *core.Record, name string) (core.Parameter, bool) {
	for _, parameter := range p.parsed[record.Origin.Parameters] {
		if parameter.Name == name {
			return parameter, true
		}
	}
	return core.Parameter{}, false
}

// Values lists the different values that the runs have of a parameter, in order of first appearance.
func (p Parameters) Values(name string) []core.Parameter { return p.values[name] }

// varies reports whether two of the runs that have a parameter differ in it.
func (p Parameters) varies(name string) bool { return len(p.values[name]) > 1 }

// cell is empty if the run's algorithm lacks the parameter.
func (p Parameters) cell(record *core.Record, name string) table.Cell {
	parameter, has := p.Of(record, name)
	if !has {
		return table.Cell{}
	}
	switch value := parameter.Value.(type) {
	case int64:
		return table.Int(value)
	case float64:
		return table.Float(value, -1)
	default:
		return table.Text(parameter.Text())
	}
}
