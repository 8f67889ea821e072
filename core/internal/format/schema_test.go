package format_test

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"pstt-script/core/internal/format"
	"pstt-script/core/internal/format/pstt"
	"pstt-script/core/internal/generate"
)

const docs = "../../../docs/"

// schemas are compiled, which checks them against their draft.
func schemas() map[string]*jsonschema.Schema {
	return map[string]*jsonschema.Schema{
		pstt.InstanceFormat:  jsonschema.NewCompiler().MustCompile(docs + "schema/pstt-instance-1.json"),
		pstt.TimetableFormat: jsonschema.NewCompiler().MustCompile(docs + "schema/pstt-timetable-1.json"),
	}
}

func wantValid(t *testing.T, files map[string][]byte) {
	t.Helper()
	byFormat := schemas()
	for name, data := range files {
		var head struct{ Format string }
		if err := json.Unmarshal(data, &head); err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		if err := byFormat[head.Format].Validate(must(jsonschema.UnmarshalJSON(bytes.NewReader(data)))); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func contents(paths []string) map[string][]byte {
	files := map[string][]byte{}
	for _, path := range paths {
		files[path] = must(os.ReadFile(path))
	}
	return files
}

func TestSchemasAcceptFixturesAndPresets(t *testing.T) {
	files := contents(must(filepath.Glob("../../../testdata/schools/*.json")))
	for _, name := range generate.Presets() {
		result := must(generate.Generate(name, must(generate.Preset(name)), 1))
		files[name] = result.Instance.Marshal()
		files[name+" planted"] = result.Timetable()
	}
	wantValid(t, files)
}

func TestSchemasAcceptSharedFiles(t *testing.T) {
	wantValid(t, contents(sharedFiles(t, "schools/*.json")))
}

func TestTheManualsExampleIsASchoolWithItsTimetable(t *testing.T) {
	var blocks [][]byte
	for _, rest := range strings.Split(string(must(os.ReadFile(docs+"formats.md"))), "```json")[1:] {
		block, _, _ := strings.Cut(rest, "```")
		blocks = append(blocks, []byte(block))
	}
	wantValid(t, map[string][]byte{"school": blocks[0], "timetable": blocks[1]})
	doc := read(string(blocks[0]))
	wantEqual(t, "the second day", doc.School.Days[1].Name, "Tuesday")
	wantEqual(t, "timetables", len(must(doc.ReadSolutions("t", blocks[1]))), 1)
}

func TestInstanceSchemaHasExactlyTheReadersKeys(t *testing.T) {
	wantKeysOf(t, "school", schemas()[pstt.InstanceFormat], reflect.TypeFor[pstt.Instance]())
}

func wantKeysOf(t *testing.T, place string, schema *jsonschema.Schema, typ reflect.Type) {
	if schema.Ref != nil {
		schema = schema.Ref
	}
	switch typ.Kind() {
	case reflect.Slice:
		wantKeysOf(t, place, schema.Items2020, typ.Elem())
	case reflect.Map:
		wantKeysOf(t, place, schema.AdditionalProperties.(*jsonschema.Schema), typ.Elem())
	case reflect.Struct:
		wantEqual(t, place+": number of keys", len(schema.Properties), typ.NumField())
		wantEqual(t, place+": other keys", schema.AdditionalProperties, any(false))
		for field := range typ.Fields() {
			key, _, optional := strings.Cut(field.Tag.Get("json"), ",")
			if schema.Properties[key] == nil {
				t.Fatalf("%s: the schema lacks %q", place, key)
			}
			wantEqual(t, place+"."+key+" is required", slices.Contains(schema.Required, key), !optional)
			wantKeysOf(t, place+"."+key, schema.Properties[key], field.Type)
		}
	default:
	}
}

// The reader lists the keys that it knows when it meets one that is like none of them.
func TestTimetableSchemaHasExactlyTheReadersKeys(t *testing.T) {
	schema := schemas()[pstt.TimetableFormat]
	_, err := read(fixture("tiny.json")).ReadSolutions("t", []byte(`{"zzzzzzzzzzzz": 1}`))
	_, list, _ := strings.Cut(strings.TrimSuffix(err.Error(), ")"), "known: ")
	keys := strings.Split(list, ", ")
	wantEqual(t, "number of keys", len(schema.Properties), len(keys))
	for _, key := range keys {
		wantEqual(t, key+" is in the schema", schema.Properties[key] != nil, true)
	}
	wantEqual(t, "other keys", schema.AdditionalProperties, any(false))
}

func TestDayNamesAndMeetingsAreChecked(t *testing.T) {
	tiny := fixture("tiny.json")
	wantSchoolFaults(t, tiny, []fault{
		{`"hours"`, `"day_names": ["Mo"], "hours"`, "day_names: got a list of 1, want 3"},
		{`"hours"`, `"day_names": ["Mo", " ", "We"], "hours"`, "day_names[1]: got an empty string"},
		{`"hours"`, `"day_names": ["Mo", "Tu", "Mo"], "hours"`, "day_names[2]: duplicate name"},
	})
	many := numbered(2049, `{"name": "c#", "section": "10-B", "instructor": "I3", "meetings": [1]},`)
	crowded := edit(t, tiny, `"course_sections": [`, `"course_sections": [`+many)
	_, err := format.Read("f", []byte(crowded), format.Options{})
	wantError(t, err, `section "10-B" has more than the limit of 2048 meetings`)
}
