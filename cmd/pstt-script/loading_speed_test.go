package main

import (
	"os"
	"path/filepath"
	"regexp"
	"runtime/debug"
	"strconv"
	"strings"
	"testing"
	"time"

	"pstt-script/core"
	"pstt-script/testdata/needs"
)

const largestArchive = "xhstt/NL-KP-03.xml"

func BenchmarkRatioLoadAndScore(b *testing.B) {
	python, peer := needs.Program(b, "python3"), filepath.Join(needs.Peers(b), "score_xhstt.py")
	school := needs.Shared(b, largestArchive)
	bench := newBench(b, buildProgram(b))
	needs.Ratio(b, "x-score_xhstt.py-time", func() float64 {
		ours := bench.seconds(1, "score", school, "--json")
		began := time.Now()
		bench.command(python, "-B", peer, school).start().wait(0)
		return ours / time.Since(began).Seconds()
	})
}

// copiesOfArchive returns an instance that has the times of an archive's, and all else n times over.
func copiesOfArchive(text string, n int) string {
	between := func(from, to string) string {
		_, rest, _ := strings.Cut(text, from)
		part, _, _ := strings.Cut(rest, to)
		return part
	}
	times, types := between("<Times>", "</Times>"), between("<ResourceTypes>", "</ResourceTypes>")
	resources, events := between("</ResourceTypes>", "</Resources>"), between("<Events>", "<Constraints>")
	resourceGroups, resources, _ := strings.Cut(strings.Replace(resources, "<ResourceGroups>", "", 1), "</ResourceGroups>")
	eventGroups, events, _ := strings.Cut(strings.Replace(events, "<EventGroups>", "", 1), "</EventGroups>")
	names := regexp.MustCompile(`<(Resource|ResourceGroup|Event|EventGroup|Course|\w+Constraint) (Id|Reference)="`)
	copies := func(part string) string {
		var all strings.Builder
		for i := range n {
			all.WriteString(names.ReplaceAllString(part, "${0}"+strconv.Itoa(i)+"-"))
		}
		return all.String()
	}
	return `<HighSchoolTimetableArchive><Instances><Instance Id="copies">` +
		"<Times>" + times + "</Times>" +
		"<Resources><ResourceTypes>" + types + "</ResourceTypes>" +
		"<ResourceGroups>" + copies(resourceGroups) + "</ResourceGroups>" + copies(resources) + "</Resources>" +
		"<Events><EventGroups>" + copies(eventGroups) + "</EventGroups>" +
		copies(strings.Replace(events, "</Events>", "", 1)) + "</Events>" +
		"<Constraints>" + copies(between("<Constraints>", "</Constraints>")) + "</Constraints>" +
		"</Instance></Instances></HighSchoolTimetableArchive>"
}

// Loading is linear if the figure is near 1.
func BenchmarkRatioLoadingTenTimesTheLargest(b *testing.B) {
	b.Run("NL-KP-03", func(b *testing.B) { compareLoads(b, needs.Shared(b, largestArchive), copiesOfArchive) })
	b.Run("huge", func(b *testing.B) { compareLoads(b, schoolFile(b, "huge"), needs.CopiesOfSchool) })
}

// compareLoads times one load of ten copies of a school against ten loads of one copy.
func compareLoads(b *testing.B, path string, copies func(text string, n int) string) {
	l := newLab(b, nil)
	data, err := os.ReadFile(path)
	l.must(err)
	once, tenfold := []byte(copies(string(data), 1)), []byte(copies(string(data), 10))
	seconds := func(data []byte, times int) (sum float64) {
		for range times {
			debug.FreeOSMemory() // Each load pays for its pages, as in a new process.
			began := time.Now()
			_, err := core.ReadSchool(path, data)
			sum += time.Since(began).Seconds()
			l.must(err)
		}
		return sum
	}
	needs.Ratio(b, "x-ten-loads", func() float64 { return seconds(tenfold, 1) / seconds(once, 10) })
}

func BenchmarkRatioMemoryOnXHSTT(b *testing.B) {
	program := buildProgram(b)
	for _, name := range []string{"AU-BG-98", "DK-HG-12", "NL-KP-03", "UK-SP-06"} {
		b.Run(name, func(b *testing.B) {
			bench, school := newBench(b, program), needs.Shared(b, "xhstt/"+name+".xml")
			needs.Ratio(b, "MB", func() float64 {
				return bench.megabytes("solve", school, "--seconds", "3", "-o", "solved.xml")
			})
		})
	}
}
