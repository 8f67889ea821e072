package core

import (
	"bytes"
	"encoding/json"
	"fmt"
	"html"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pstt-script/core/internal/model"
	"pstt-script/core/internal/random"
	"pstt-script/testdata/needs"
)

// peerDriver scores pairs of files by the scorers of testdata/peers, in one process.
const peerDriver = `
import functools, json, sys, xml.etree.ElementTree as ET
sys.path.insert(0, sys.argv[1])
import score, score_xhstt
parse = functools.lru_cache(2)(lambda path: ET.parse(path).getroot())
load = lambda path: json.load(open(path, encoding="utf-8"))
for school, solutions in zip(sys.argv[2::2], sys.argv[3::2]):
    if school.endswith(".json"):
        print(json.dumps(score.score(load(school), load(solutions)["starts"])))
    else:
        for line in score_xhstt.score_archive(parse(school), parse(solutions)):
            print(json.dumps(line))
`

type peerScore struct {
	Hard, Soft int64
	Violations map[string]int64
}

// A peerCheck gathers files for the peer, with our scores of the solutions in them.
type peerCheck struct {
	*testing.T
	python    string
	arguments []string
	names     []string
	ours      []peerScore
}

func newPeerCheck(t *testing.T) *peerCheck {
	arguments := []string{"-B", "-c", peerDriver, needs.Peers(t)}
	return &peerCheck{T: t, python: needs.Program(t, "python3"), arguments: arguments}
}

// add queues a file of solutions. If schoolPath is "", the file holds its own school.
func (c *peerCheck) add(name, schoolPath string, data []byte, solutions ...*Solution) {
	path := filepath.Join(c.TempDir(), "solutions")
	if err := os.WriteFile(path, data, 0o600); err != nil {
		c.Fatal(err)
	}
	if schoolPath == "" {
		schoolPath = path
	}
	c.arguments = append(c.arguments, schoolPath, path)
	for _, s := range solutions {
		score := peerScore{s.Cost().Hard, s.Cost().Soft, map[string]int64{}}
		for _, v := range s.Violations() {
			score.Violations[v.Constraint] += v.Count
		}
		c.names = append(c.names, name+" "+s.Name())
		c.ours = append(c.ours, score)
	}
}

func (c *peerCheck) addEncoded(name, schoolPath string, s *Solution) {
	data, err := s.Encode("a test")
	if err != nil {
		c.Fatal(err)
	}
	c.add(name, schoolPath, data, s)
}

func (c *peerCheck) compare() {
	command := exec.Command(c.python, c.arguments...)
	var problems bytes.Buffer
	command.Stderr = &problems
	out, err := command.Output()
	if err != nil {
		c.Fatalf("%v: %s", err, &problems)
	}
	decoder := json.NewDecoder(bytes.NewReader(out))
	for i, ours := range c.ours {
		var theirs peerScore
		if err := decoder.Decode(&theirs); err != nil {
			c.Fatalf("%s: %v", c.names[i], err)
		}
		maps.DeleteFunc(theirs.Violations, func(_ string, count int64) bool { return count == 0 })
		if ours.Hard != theirs.Hard || ours.Soft != theirs.Soft || !maps.Equal(ours.Violations, theirs.Violations) {
			c.Errorf("%s: got %v, want %v", c.names[i], ours, theirs)
		}
	}
}

func climbed(t *testing.T, r *Run, s *Solution, steps int) *Solution {
	t.Helper()
	s, err := (&VDHC{Strategy: RandomImprovement, MaxFailures: steps, MaxSuccesses: steps}).Improve(r, s)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// addRandomAndSolved queues two random timetables of a JSON school, and what climbing makes of them.
func (c *peerCheck) addRandomAndSolved(path string) {
	school := open(c.T, path)
	r := endless(school, 1)
	for range 2 {
		s := r.RandomSolution()
		c.addEncoded(school.name+" random", path, s)
		c.addEncoded(school.name+" solved", path, climbed(c.T, r, s, 200))
	}
}

func TestOurOwnSchoolsScoreAsThePeersDo(t *testing.T) {
	check := newPeerCheck(t)
	for _, name := range append(Presets(), "testdata/schools/tiny.json") {
		check.addRandomAndSolved(schoolFile(t, name))
	}
	check.addPerturbedAndClimbed(filepath.Join("..", "testdata", "schools", "everything.xml"))
	check.compare()
}

func TestThesisSchoolsScoreAsThePeerDoesTypeByType(t *testing.T) {
	check := newPeerCheck(t)
	for _, name := range sharedFiles(t, "schools/*.planted.json") {
		path := needs.Shared(t, strings.Replace(name, ".planted", "", 1))
		school := open(t, path)
		data, err := os.ReadFile(needs.Shared(t, name))
		if err != nil {
			t.Fatal(err)
		}
		planted, err := school.ReadSolutions(name, data)
		if err != nil {
			t.Fatal(err)
		}
		check.add(name, path, data, planted...)
		check.addRandomAndSolved(path)
	}
	check.compare()
}

// solutionsXML writes timetables without the product's writer, so that its faults cannot hide the reader's.
func solutionsXML(school *model.School, timetables []model.Timetable) []byte {
	var b bytes.Buffer
	id := html.EscapeString
	b.WriteString("<HighSchoolTimetableArchive><SolutionGroups>")
	for i, timetable := range timetables {
		fmt.Fprintf(&b, `<SolutionGroup Id="perturbed %d"><Solution Reference="%s"><Events>`, i, id(school.Name))
		for event, meetings := range timetable {
			for _, m := range meetings {
				fmt.Fprintf(&b, `<Event Reference="%s">`, id(school.Events[event].Name))
				fmt.Fprintf(&b, `<Duration>%d</Duration>`, m.Length)
				if m.Start != model.None {
					fmt.Fprintf(&b, `<Time Reference="%s"/>`, id(school.SlotNames[m.Start]))
				}
				b.WriteString("<Resources>")
				for j, role := range school.Events[event].Roles {
					if role.Resource == model.None && m.Resources[j] != model.None {
						fmt.Fprintf(&b, `<Resource Reference="%s">`, id(school.Resources[m.Resources[j]].Name))
						fmt.Fprintf(&b, `<Role>%s</Role></Resource>`, id(role.Name))
					}
				}
				b.WriteString("</Resources></Event>")
			}
		}
		b.WriteString("</Events></Solution></SolutionGroup>")
	}
	b.WriteString("</SolutionGroups></HighSchoolTimetableArchive>")
	return b.Bytes()
}

// addPerturbedAndClimbed queues damaged copies of an XHSTT school's first solution, and a timetable of our own.
func (c *peerCheck) addPerturbedAndClimbed(path string) {
	school, rng := open(c.T, path), random.New(1)
	r := endless(school, 1)
	published := r.RandomSolution().timetable()
	if stored, _ := school.document.Stored(); len(stored) > 0 {
		published = stored[0].Timetable
	}
	shares := []float64{0.3, 0.02, 0.1, 1}
	if len(school.model.Events) > 500 {
		shares = shares[:1]
	}
	var timetables []model.Timetable
	for _, share := range shares {
		timetables = append(timetables, perturbed(rng, school.model, published, share))
	}
	data := solutionsXML(school.model, timetables)
	solutions, err := school.ReadSolutions("perturbed", data)
	if err != nil {
		c.Fatalf("%s: %v", path, err)
	}
	c.add(school.name, path, data, solutions...)
	c.addEncoded(school.name+" climbed", "", climbed(c.T, r, r.RandomSolution(), 15))
}

func TestXHSTTSchoolsScoreAsThePeerDoesConstraintByConstraint(t *testing.T) {
	check := newPeerCheck(t)
	for _, name := range slices.Concat(sharedFiles(t, "xhstt/*.xml"), sharedFiles(t, "xhstt/legacy/*.xml")) {
		check.addPerturbedAndClimbed(needs.Shared(t, name))
	}
	check.compare()
}

func TestPublishedSolutionsHaveTheirExpectedCosts(t *testing.T) {
	table, err := os.ReadFile(needs.Shared(t, "xhstt/expected.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	rows := map[string][]string{}
	for _, row := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		file, rest, _ := strings.Cut(row, "\t")
		rows[file] = append(rows[file], rest)
	}
	for file, want := range rows {
		solutions, err := sharedSchool(t, "xhstt/"+file).OwnSolutions()
		if err != nil {
			t.Errorf("%s: %v", file, err)
		}
		var got []string
		for _, s := range solutions {
			got = append(got, fmt.Sprintf("%s\t%d\t%d", s.Name(), s.Cost().Hard, s.Cost().Soft))
		}
		slices.Sort(got)
		slices.Sort(want)
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", file, got, want)
		}
	}
}
