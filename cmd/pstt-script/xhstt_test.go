package main

import (
	"encoding/json"
	"flag"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"pstt-script/testdata/needs"
)

var everyPair = flag.Bool("every-pair", false, "solve every shared XHSTT file by every algorithm, which takes minutes")

// rescore prints the reference scorer's cost of each archive, and then the cost that its report states.
const rescore = `
import collections, json, sys, xml.etree.ElementTree as ET
sys.path.insert(0, sys.argv[1])
import score_xhstt
for path in sys.argv[2:]:
    archive = ET.parse(path).getroot()
    [score] = score_xhstt.score_archive(archive, archive)
    assert all(archive.findtext("SolutionGroups/SolutionGroup/MetaData/" + tag)
               for tag in ("Contributor", "Date", "Description"))
    report, costs = archive.find(".//Report"), collections.Counter()
    for c in report.iter("Constraint"):
        costs[c.get("Reference")] += int(c.findtext("Cost"))
    print(json.dumps(score))
    print(json.dumps({"hard": int(report.findtext("InfeasibilityValue")),
                      "soft": int(report.findtext("ObjectiveValue")),
                      "violations": costs}))
`

type archiveCost struct {
	Hard, Soft int64
	Violations map[string]int64
}

func sharedArchives(tb testing.TB) []string {
	current, _ := filepath.Glob(needs.Shared(tb, "xhstt") + "/*.xml") // The patterns are valid.
	legacy, _ := filepath.Glob(needs.Shared(tb, "xhstt/legacy") + "/*.xml")
	return append(current, legacy...)
}

// algorithms lists the bundled ones.
func (l lab) algorithms() (names []string) {
	list, _ := l.run("scripts")
	for _, row := range regexp.MustCompile(`(?m)^│ (\S+) +│ algorithm `).FindAllStringSubmatch(list, -1) {
		names = append(names, row[1])
	}
	if len(names) == 0 {
		l.t.Fatalf("no algorithm is listed in\n%s", list)
	}
	return names
}

// Small files meet every algorithm. The others meet one each, in turn.
func TestEveryAlgorithmWritesArchivesThatThePeerScoresAlike(t *testing.T) {
	const small = 100_000
	python := needs.Program(t, "python3")
	l := newLab(t, nil)
	algorithms := l.algorithms()
	var outputs []string
	var ours []archiveCost
	for i, school := range sharedArchives(t) {
		info, err := os.Stat(school)
		l.must(err)
		for j, algorithm := range algorithms {
			if !*everyPair && info.Size() > small && i%len(algorithms) != j {
				continue
			}
			output := fmt.Sprintf("%d-%s-%s", i, algorithm, info.Name())
			line, _ := l.run("solve", school, "--algorithm", algorithm, "--evaluations", "300", "--json", "-o", output)
			var cost archiveCost
			l.must(json.Unmarshal([]byte(line), &cost))
			outputs = append(outputs, output)
			ours = append(ours, cost)
		}
	}
	lines, _ := l.command(python,
		append([]string{"-B", "-c", rescore, needs.Peers(t)}, outputs...)...).start().wait(0)
	decoder := json.NewDecoder(strings.NewReader(lines))
	for i, want := range ours {
		for _, source := range []string{"the peer", "the report"} {
			var got archiveCost
			l.must(decoder.Decode(&got))
			if got.Hard != want.Hard || got.Soft != want.Soft || !maps.Equal(got.Violations, want.Violations) {
				t.Errorf("%s: %s has %v, want %v", outputs[i], source, got, want)
			}
		}
	}
	t.Logf("%d runs of %d algorithms", len(ours), len(algorithms))
}
