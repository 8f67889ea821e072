package generate

import (
	"bytes"
	"math"
	"strings"
	"testing"

	"pstt-script/core/internal/analysis"
)

func TestSizedPresetsHaveTheTablesSizesWithEverySeed(t *testing.T) {
	exact := map[string]bool{"meetings": true, "section_count": true, "instructor_count": true, "branches": true}
	for _, preset := range sizedPresets {
		want := columns[strings.Replace(preset.name, "test", "t", 1)]
		var previous []byte
		for seed := range uint64(6) {
			r := must(Generate(preset.name, preset.parameters(), seed))
			if bytes.Equal(r.Timetable(), previous) {
				t.Errorf("%s: seeds %d and %d plant the same timetable", preset.name, seed-1, seed)
			}
			previous = r.Timetable()
			for i, row := range analysis.AnalyzeDocument(read(r)).Summary() {
				tolerance := 0.17
				switch {
				case exact[row.Key]:
					tolerance = 0
				case seed != 1:
					continue
				}
				if math.Abs(row.Value/want[i]-1) > tolerance {
					t.Errorf("%s, seed %d: got %s %.4g, want %v", preset.name, seed, row.Key, row.Value, want[i])
				}
			}
		}
	}
}

func TestOnlyANewWholeParameterFreesTheSizeOfAPreset(t *testing.T) {
	with := func(name string, value float64) *Result {
		p := must(Preset("test4"))
		if err := p.Set(name, value); err != nil {
			t.Fatal(err)
		}
		return must(Generate("test4", p, 1))
	}
	bundled := with("max_section_no", 2)
	if len(bundled.plan.instructors) != 8 {
		t.Errorf("got %d instructors, want 8", len(bundled.plan.instructors))
	}
	if !bytes.Equal(with("course_section_preset_probability", 1).Timetable(), bundled.Timetable()) {
		t.Error("a probability changed the planted timetable")
	}
	if got := len(with("max_section_no", 200).plan.instructors); got <= 8 {
		t.Errorf("got %d instructors for many more sections", got)
	}
}
