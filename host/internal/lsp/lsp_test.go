package lsp

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"pstt-script/host/internal/script"
	"pstt-script/scripts"
)

const parts = `"""Parts of a study."""
def shake(run,  # the run
          times = 2):
    """Shakes.

    Args:
        times: how often.
    """
LIMIT = 3
_hidden = 1
broken = (
`

// editing opens a text beside the file parts.star, with the cursor in the place of its ‸.
func editing(t *testing.T, text string) (*server, *cursor) {
	t.Helper()
	folder := t.TempDir()
	for _, variable := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(variable, filepath.Join(folder, ".cache"))
	}
	if err := os.WriteFile(filepath.Join(folder, "parts.star"), []byte(parts), 0o600); err != nil {
		t.Fatal(err)
	}
	before, after, _ := strings.Cut(text, "‸")
	d := newDocument(uriOf(filepath.Join(folder, "my ölçü.star")), before+after)
	s := &server{documents: map[protocol.DocumentUri]*document{d.uri: d}, markup: protocol.MarkupKindMarkdown}
	return s, newCursor(d, len(newDocument("", before).text))
}

const loadMemetic = "load(\"@pstt/memetic.star\", \"memetic\")\n"

func TestCompletionInHalfTypedScripts(t *testing.T) {
	// A name after ! must not be offered, and a lone ! means that nothing may be.
	for text, want := range map[string]string{
		"‸":                             "experiment, climb, len, def, !*",
		"climb.‸":                       "vdhc, !len",
		"def f(run):\n    run.random.‸": "choice",
		"def f(run):\n    w = run.walk(run.best)\n    if w.in‸\n":  "go, apply",
		"def f(a):\n    b = 1\n    ‸\ndef g(c): pass":              "a, b, f, g, !c, !_",
		"def f(a):\n    b = 1\n‸":                                  "f, !a, !b",
		"x = (1,\ndef f(a):\n    b = [a,\n    print(‸\ny = 2":      "a, b, x, y",
		"import os\n  z = 1\nx = 'open\nx = f\"{}\"\ny = x‸":       "x, y",
		"def f(run):\n\tfor gene in run.school.genes:\n\t\tgene.‸": "name",
		"climb.vdhc(on_failure = lambda step: step.‸":              "narrower",
		"print([item for item in [] if it‸":                        "item",
		"(experiment([], [], 1, None)\n    .run()\n    .‸)":        "summary",
		`"ö.🙂".‸`:                     "format",
		"unknown.‸":                   "!",
		"x = 1.‸":                     "!",
		"x = 1 # climb.‸":             "!",
		`print("a"‸`:                  "!",
		`print("climb.‸`:              "!",
		"experiment([], ‸, runs = 2)": "schools =, budget =, !algorithms =, !runs =",
		"budget(seconds = ‸":          "len, !effort =",
		"budget(sec‸ = 1)":            "seconds, !seconds =",
		"def budget(‸":                "!seconds =",
		loadMemetic + "memetic(\n    population = 9,\n    ‸": "mutation =, !population =, !run =",
		loadMemetic + `memetic(mutation = "VD‸`:              "VD_GRADE_MT, !named, !I_UX",
		loadMemetic + `grid(memetic(), selection = ["‸"])`:   "tournament",
		`configure(load_algorithm("ga"), ‸`:                  "crossover =",
		`experiment(["ga", "ma-‸`:                            "ma-vdhc, !t1, !memetic",
		`experiment([], ["‸"], 1)`:                           "t1, large",
		`load("‸`:                                            "@pstt/memetic.star, parts.star",
		`load("parts.star", "‸`:                              "shake, LIMIT, broken, !_hidden",
		"load(\"parts.star\", stir = \"shake\")\nstir(1, ‸":  "stir, times =, !run =",
	} {
		s, c := editing(t, text)
		items, _ := s.complete(c)
		var labels []string
		for _, item := range items {
			labels = append(labels, item.Label)
		}
		for name := range strings.SplitSeq(want, ", ") {
			name, unwanted := strings.CutPrefix(name, "!")
			if slices.Contains(labels, name) == unwanted || name == "" && labels != nil {
				t.Errorf("%q: got %q, want %s", text, labels, want)
				break
			}
		}
	}
}

func TestHoverExplainsWhatTheCursorIsOn(t *testing.T) {
	for text, want := range map[string]string{
		"select.tourna‸ment(":                       "```python\nselect.tournament(size = 4)\n```\n\nSelects",
		"mutate.‸VD_GRADE_MT":                       "mutate.VD_GRADE_MT",
		"def f(work):\n  work.kee‸p(":               "workspace.keep()",
		"def f(wo‸rk): pass":                        "work: workspace",
		"[].app‸end":                                "spec.md#listappend",
		"load('parts.star', 'sha‸ke')":              "shake(run, times = 2)\n```\n\nShakes.",
		"load('par‸ts.star', 'shake')":              "Parts of a study.",
		"load('parts.star', 'LIMIT')\nprint(LIMIT‸": "LIMIT = 3",
		loadMemetic + "memetic(popu‸lation = 2)":    "population = 50\n```\n\nthe number of members.",
		"def sum(a): pass\nsu‸m":                    "sum(a)",
		"# su‸m":                                    "",
		"print('su‸m')":                             "",
		"noth‸ing":                                  "",
	} {
		s, c := editing(t, text)
		got := ""
		if hover, _ := s.hover(c); hover != nil {
			got = hover.Contents.(protocol.MarkupContent).Value
		}
		if !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestSignaturesMarkTheParameterAtTheCursor(t *testing.T) {
	for text, want := range map[string]string{
		"experiment(['a,b', (1, 2)], ‸":            "experiment: schools",
		"experiment(runs = len([]), title = '‸":    `experiment: title = ""`,
		"print(budget(seconds = [(‸":               "budget: seconds = None",
		"budget(‸":                                 "budget: ",
		"mutate.VD_GRADE_MT(run, ‸)":               "mutation: solution",
		"def f(ö = '🙂', b = (1, 2)): pass\nf(1, ‸": "f: b = (1, 2)",
		loadMemetic + "memetic(improve = ‸":        "memetic: improve = climb.vdhc()",
		"budget()‸":                                "",
	} {
		s, c := editing(t, text)
		got := ""
		if help, _ := s.signature(c); help != nil {
			info := help.Signatures[0]
			got = info.Label[:strings.Index(info.Label, "(")] + ": "
			if help.ActiveParameter != nil {
				at := info.Parameters[*help.ActiveParameter].Label.([2]protocol.UInteger)
				label := newDocument("", info.Label)
				offset := func(i int) int { return label.offsetOf(protocol.Position{Character: at[i]}) }
				got += info.Label[offset(0):offset(1)]
			}
		}
		if got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func shown(r protocol.Range) string {
	return fmt.Sprintf("%d:%d-%d:%d", r.Start.Line, r.Start.Character, r.End.Line, r.End.Character)
}

func TestDefinitionsAreFoundAcrossLoads(t *testing.T) {
	for text, want := range map[string]string{
		"x = '🙂'; σ = 1\r\nprint(‸σ":                     "my ölçü.star 0:10-0:11",
		"\uFEFFx = 1\nx‸":                                "my ölçü.star 0:1-0:2",
		"def f(x):\n  return [x‸ for x in x]":            "my ölçü.star 1:16-1:17",
		"load('parts.star', stir = 'shake')\nst‸ir(":     "parts.star 1:4-1:9",
		"load('parts.star', 'shake')\nshake(ti‸mes = 1)": "parts.star 2:10-2:15",
		"load('pa‸rts.star', 'shake')":                   "parts.star 0:0-0:0",
		"load('go‸ne.star', 'shake')":                    "",
		"bud‸get()":                                      "",
	} {
		s, c := editing(t, text)
		at, err := s.definition(c)
		got := ""
		if at != nil {
			got = filepath.Base(pathOf(at.URI)) + " " + shown(at.Range)
		}
		if got != want || err != nil {
			t.Errorf("%q: got %q, %v, want %q", text, got, err, want)
		}
	}
}

func TestADefinitionInTheLibraryIsAFileThatIsKeptTrue(t *testing.T) {
	s, c := editing(t, loadMemetic+"meme‸tic()")
	for range 2 {
		at, err := s.definition(c)
		if err != nil {
			t.Fatal(err)
		}
		path := pathOf(at.URI)
		data, err := os.ReadFile(path)
		if err != nil || !strings.HasPrefix(strings.Split(string(data), "\n")[at.Range.Start.Line], "def memetic(") {
			t.Fatalf("got %s in %s, %v", shown(at.Range), path, err)
		}
		if os.Remove(path) != nil || os.WriteFile(path, []byte("changed"), 0o400) != nil {
			t.Fatal("cannot change the copy")
		}
	}
}

func TestFaultsFollowTheEditorsTextAndColumns(t *testing.T) {
	s, c := editing(t, "\uFEFFprint('数学🙂', lenn)\r\nload('parts.star', 'stir')\r\nload_school('t9')")
	expect := func(want ...string) {
		t.Helper()
		var got []string
		for _, list := range s.findFaults() {
			line := filepath.Base(pathOf(list.URI))
			for _, fault := range list.Diagnostics {
				line += " " + shown(fault.Range)
			}
			got = append(got, line)
		}
		if !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	expect("my ölçü.star 0:15-0:19 1:19-1:25 2:12-2:16", "parts.star 11:0-11:0")
	other := uriOf(filepath.Join(filepath.Dir(c.document.path), "parts.star"))
	s.documents[other] = newDocument(other, "stir = 1")
	expect("my ölçü.star 0:15-0:19 2:12-2:16", "parts.star")
	clear(s.documents)
	expect("my ölçü.star")
	expect()
}

func TestFormattingEditsOnlyTheLinesThatChange(t *testing.T) {
	for text, want := range map[string]string{
		"a = 1\r\nb='ö'\r\nc = 3\r\n": `1:0-2:0 "b = \"ö\"\r\n"`,
		"\uFEFFa='🙂'":                 `0:1-0:7 "a = \"🙂\"\n"`,
		"a = 1\n\n\n":                 `1:0-3:0 ""`,
		"a = 1\n":                     "",
		"a=(":                         "error",
	} {
		s, c := editing(t, text)
		var params protocol.DocumentFormattingParams
		params.TextDocument.URI = c.document.uri
		edits, err := s.format(params)
		got := ""
		for _, edit := range edits {
			got += fmt.Sprintf("%s %q", shown(edit.Range), edit.NewText)
		}
		if err != nil {
			got += "error"
		}
		if got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
}

func TestScriptsWithAHalfTypedLineAreMendedAndAnswered(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	splinters := []string{"", "", "", "(", ")", "]", `"`, `"""`, "\n", "é", ".", ",", ":", "\\", "\t", "lambda "}
	for i := range 200 {
		text := []rune(scripts.All()[i%len(scripts.All())].Source)
		at := random.IntN(len(text))
		_, rest, _ := strings.Cut(string(text[at:]), "\n")
		typed := string(text[:at]) + splinters[random.IntN(len(splinters))]
		s, c := editing(t, typed+"‸\n"+rest)
		if _, err := script.Parse("", mend(c.text)); err != nil {
			t.Errorf("%v, after:\n%s", err, typed[max(0, len(typed)-200):])
		}
		_, completion := s.complete(c)
		_, signature := s.signature(c)
		_, hover := s.hover(c)
		if completion != nil || signature != nil || hover != nil {
			t.Errorf("got %v, %v and %v", completion, signature, hover)
		}
	}
}
