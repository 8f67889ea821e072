package pstt

import (
	"encoding/json"
	"strings"
)

// Marshal returns the instance as a pstt-instance/1 file with one entry a line.
// It fills in Format and checks nothing: Read does.
func (in *Instance) Marshal() []byte {
	whole := *in
	whole.Format = InstanceFormat
	s := &source{text: oneLine(whole)}
	var members []string
	for key, at := range s.children(s.root()) {
		value := s.text[at:s.end(at)]
		if strings.HasPrefix(value, "[{") {
			var entries []string
			for _, entry := range s.children(at) {
				entries = append(entries, s.text[entry:s.end(entry)])
			}
			value = "[\n    " + strings.Join(entries, ",\n    ") + "\n  ]"
		}
		members = append(members, oneLine(key)+": "+value)
	}
	return []byte("{\n  " + strings.Join(members, ",\n  ") + "\n}\n")
}

// oneLine returns JSON with a space after each comma and colon.
func oneLine[T string | []int | Instance](value T) string {
	var indented strings.Builder
	encoder := json.NewEncoder(&indented)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "\t")
	_ = encoder.Encode(value) // These types always encode.
	return unfold.Replace(indented.String())
}

// unfold cannot touch strings, in which JSON escapes tabs and line ends.
var unfold = strings.NewReplacer(",\n", ", ", "\n", "", "\t", "")
