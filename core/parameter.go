package core

import (
	"encoding/json"
	"fmt"
	"math"
	"strconv"
	"strings"
)

// A Parameter is a setting of an algorithm, with the value that it had in a run.
type Parameter struct {
	Name string
	// Value is nil, a bool, an int64, a float64 or a string.
	Value any
}

// ParseParameters reads the JSON object of Origin.Parameters, in its order. It skips what it cannot read, since
// parameters only describe a run.
func ParseParameters(object string) (parameters []Parameter) {
	decoder := json.NewDecoder(strings.NewReader(object))
	if open, _ := decoder.Token(); open != json.Delim('{') {
		return nil
	}
	for decoder.More() {
		name, _ := decoder.Token() // A failure shows in the value too.
		var raw json.RawMessage
		if decoder.Decode(&raw) != nil {
			break
		}
		parameters = append(parameters, Parameter{Name: fmt.Sprint(name), Value: scalarOf(raw)})
	}
	return parameters
}

func scalarOf(raw json.RawMessage) any {
	if whole, err := strconv.ParseInt(string(raw), 10, 64); err == nil {
		return whole
	}
	var value any
	if raw[0] == '{' || raw[0] == '[' || json.Unmarshal(raw, &value) != nil {
		return string(raw)
	}
	return value
}

// Number returns the value, if it is a number.
func (p Parameter) Number() (float64, bool) {
	if whole, ok := p.Value.(int64); ok {
		return float64(whole), true
	}
	number, ok := p.Value.(float64)
	return number, ok
}

// Text returns the value as a script would write it, without quotes. Twelve digits hide the rounding errors of a
// value such as 0.1 * 3.
func (p Parameter) Text() string {
	switch value := p.Value.(type) {
	case nil:
		return "None"
	case bool:
		if value {
			return "True"
		}
		return "False"
	case float64:
		return strconv.FormatFloat(value, 'g', 12, 64)
	default:
		return fmt.Sprint(value)
	}
}

// Matches reports whether a text stands for the value.
func (p Parameter) Matches(text string) bool {
	wanted, err := strconv.ParseFloat(text, 64)
	number, isNumber := p.Number()
	return text == p.Text() || err == nil && isNumber && math.Abs(number-wanted) <= 1e-12*math.Abs(number)
}
