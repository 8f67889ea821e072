package format_test

import (
	"os"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"pstt-script/core/internal/format"
)

func fixture(name string) string {
	return string(must(os.ReadFile("../../../testdata/schools/" + name)))
}

func read(text string) *format.Document {
	return must(format.Read("f", []byte(text), format.Options{}))
}

// edit replaces the first occurrence of each old text with the new one that follows it.
func edit(t *testing.T, text string, pairs ...string) string {
	t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		if !strings.Contains(text, pairs[i]) {
			t.Fatalf("the fixture has no %q", pairs[i])
		}
		text = strings.Replace(text, pairs[i], pairs[i+1], 1)
	}
	return text
}

// A fault is an edit to a valid file, with the error it causes. In want, … stands for any text.
type fault struct{ old, new, want string }

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	pattern := regexp.MustCompile(strings.ReplaceAll(regexp.QuoteMeta(want), "…", ".*"))
	if err == nil || !pattern.MatchString(err.Error()) {
		t.Errorf("got error %v\nwant %s", err, want)
	}
}

func wantEqual[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s: got %+v, want %+v", what, got, want)
	}
}

func wantSchoolFaults(t *testing.T, text string, faults []fault) {
	t.Helper()
	for _, f := range faults {
		_, err := format.Read("f", []byte(edit(t, text, f.old, f.new)), format.Options{})
		wantError(t, err, f.want)
	}
}

// padded puts spaces round every value of an XHSTT file.
func padded(text string) string {
	text = regexp.MustCompile(`(Id|Reference)="([^"]*)"`).ReplaceAllString(text, `$1=" $2  "`)
	return regexp.MustCompile(`>([^<>\n]+)</`).ReplaceAllString(text, ">\n\t$1 </")
}

func TestFilesThatAreNoSchoolAreSaidToBeWhatTheyAre(t *testing.T) {
	for text, want := range map[string]string{
		"":                              "f: got an empty file, want a school",
		"\uFEFF\r\n":                    "f: got an empty file",
		"name,day\n":                    "f: got neither JSON nor XML",
		"PK\x03\x04":                    "f: got a zip archive",
		"\x1F\x8B\x08":                  "f: got a gzip file",
		"\x89PNG":                       "f: got a file that is not Unicode text",
		"[1]":                           "f:1: got a list, want an object",
		"{}":                            `f:1: the key "format" is missing`,
		fixture("tiny.timetable.json"):  "f: got a timetable (pstt-timetable/1), want a school",
		`<fet version="6"></fet>`:       "f:1: <Days_List> is missing",
		"<html>":                        "f:1: got <html>, want an XHSTT archive",
		"<!-- -->":                      "f:1: got no element",
		"<HighSchoolTimetableArchive/>": "f: the archive holds no instance",
		"<HighSchoolTimetableArchive><SolutionGroups/></HighSchoolTimetableArchive>": "f: got timetables",
	} {
		_, err := format.Read("f", []byte(text), format.Options{})
		wantError(t, err, want)
	}
}

func TestTimetablesOfAnotherFormatOrSchoolAreRefused(t *testing.T) {
	for _, c := range []struct{ school, timetable, want string }{
		{"tiny.json", fixture("split.xml"), "t: got XML, want a pstt-timetable/1 file"},
		{"tiny.json", fixture("tiny.json"), "t: got a school (pstt-instance/1), want a timetable"},
		{"split.xml", fixture("tiny.timetable.json"), "t: got JSON, want an XHSTT archive"},
		{"split.xml", fixture("everything.xml"), `t: no solution of instance "split", only of "everything"`},
		{"split.xml", "<HighSchoolTimetableArchive/>", "t: the archive holds no solution"},
	} {
		_, err := read(fixture(c.school)).ReadSolutions("t", []byte(c.timetable))
		wantError(t, err, c.want)
	}
}

func TestAnInstanceIsChosenByItsId(t *testing.T) {
	split := fixture("split.xml")
	second := split[strings.Index(split, "<Instance "):strings.Index(split, "</Instances>")]
	both := []byte(edit(t, fixture("everything.xml"), "</Instances>", second+"</Instances>"))
	for id, solutions := range map[string]int{"everything": 2, "split": 0} {
		doc := must(format.Read("f", both, format.Options{InstanceID: id}))
		wantEqual(t, id, doc.School, read(fixture(id+".xml")).School)
		wantEqual(t, "stored solutions", len(must(doc.Stored())), solutions)
	}
	_, err := format.Read("f", both, format.Options{})
	wantError(t, err, `f: the archive holds 2 instances; choose one with --instance: "everything", "split"`)
	_, err = format.Read("f", both, format.Options{InstanceID: "splat"})
	wantError(t, err, `f: no instance "splat" (did you mean "split"?); --instance takes one of "everything", "split"`)
	_, err = format.Read("f", []byte(fixture("tiny.json")), format.Options{InstanceID: "other"})
	wantError(t, err, `f: no instance "other": the file holds only "tiny"`)
}

func TestASchoolIsTheSameHoweverItWasSaved(t *testing.T) {
	encodings := []encoding.Encoding{
		unicode.UTF8BOM,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
	}
	names := strings.NewReplacer("I1", "Öğretmen", "T1", "Öğretmen", "Lab", "实验室", "Math", "Μαθηματικά")
	for name, pad := range map[string]func(string) string{
		"everything.xml": padded,
		"tiny.json": func(text string) string {
			return regexp.MustCompile(`"([^"]*)"`).ReplaceAllString(text, `" $1 "`)
		},
	} {
		text := names.Replace(fixture(name))
		want := read(text)
		for _, e := range encodings {
			got := read(must(e.NewEncoder().String(strings.ReplaceAll(pad(text), "\n", "\r\n"))))
			wantEqual(t, name, got.School, want.School)
			wantEqual(t, name, must(got.Stored()), must(want.Stored()))
		}
	}
}

func TestADeclaredEncodingIsFollowedAndWrittenAsUTF8(t *testing.T) {
	for _, c := range []struct {
		label, name string
		encoding    encoding.Encoding
	}{
		{"windows-1254", "Öğretmen", charmap.Windows1254},
		{"ISO-8859-7", "Δάσκαλος", charmap.ISO8859_7},
		{"IBM850", "Müller", charmap.CodePage850},
		{"GB2312", "老师", simplifiedchinese.GBK},
		{"utf-16", "Öğretmen", unicode.UTF8},
		{"windows-1254", "Öğretmen", unicode.UTF8BOM},
	} {
		text := strings.ReplaceAll(fixture("split.xml"), "T1", c.name)
		got := read(must(c.encoding.NewEncoder().String(edit(t, text, "UTF-8", c.label))))
		wantEqual(t, c.label, got.School, read(text).School)
		wantEqual(t, c.label, read(string(roundTrip(t, got, must(got.Stored())[0]))).School, got.School)
	}
}

func FuzzAcceptedFilesSurviveWriting(f *testing.F) {
	f.Add(fixture("tiny.json"), fixture("tiny.timetable.json"))
	f.Add(`{"format":"pstt-instance/1","days":1,"hours":2,"sections":[{"name":"s"}],"instructors":[{"name":"i"}],`+
		`"course_sections":[{"name":"c","section":"s","instructor":"i","meetings":[1]}]}`,
		`{"format":"pstt-timetable/1","starts":{"c":[1]}}`)
	f.Add(archive(`<Time Id="t"/>`, "", `<Event Id="e"><Duration>1</Duration></Event>`, ""),
		`<HighSchoolTimetableArchive><SolutionGroups><SolutionGroup Id="g"><Solution Reference="i"><Events>`+
			`<Event Reference="e"><Time Reference="t"/></Event></Events></Solution></SolutionGroup></SolutionGroups></HighSchoolTimetableArchive>`)
	f.Add(fixture("everything.xml"), "")
	f.Fuzz(func(t *testing.T, school, timetable string) {
		doc, err := format.Read("f", []byte(school), format.Options{})
		if err != nil {
			if !strings.HasPrefix(err.Error(), "f:") {
				t.Errorf("the error does not name the file: %v", err)
			}
			return
		}
		if in := doc.Instance(); in != nil {
			wantEqual(t, "marshalled school", read(string(in.Marshal())).School, doc.School)
		}
		stored, _ := doc.Stored()
		given, _ := doc.ReadSolutions("t", []byte(timetable))
		for _, solution := range append(stored, given...) {
			roundTrip(t, doc, solution)
		}
	})
}
