package layout

import (
	"io/fs"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"pstt-script/host/internal/script"
	"pstt-script/scripts"
)

func TestOnlyTheLayoutChanges(t *testing.T) {
	for name, c := range map[string]struct{ text, want string }{
		"spaces":  {"x=f(a=1,b = [1,2])#why\n\n\n\ny=x", "x = f(a = 1, b = [1, 2])  #why\n\ny = x\n"},
		"nothing": {"", ""},
		"order": {
			"print(1)\nload('z','b','a')\nload('a',c='c')\nload('z','d')\n# keep sorted\nx=['b','a','b']\n",
			"print(1)\n\nload(\"z\", \"b\", \"a\")\nload(\"a\", c = \"c\")\nload(\"z\", \"d\")\n\n" +
				"# keep sorted\nx = [\"b\", \"a\", \"b\"]\n",
		},
		"numbers": {"x=[1.0e0,.5,1E+06,0b11,0xfF,1.]", "x = [1.0e0, .5, 1E+06, 0b11, 0xfF, 1.]\n"},
		"strings": {
			`x=['Öğle 数学 🙂','say "hi"','it\'s',b'\xff',r'\d',rb'\d','','\u00e9','''a'b''','#if']`,
			`x = ["Öğle 数学 🙂", 'say "hi"', "it\'s", b"\xff", r"\d", rb"\d", "", "\u00e9", """a'b""", "#if"]` + "\n",
		},
		"names": {"load('a','ölçü')\nσ=ölçü", "load(\"a\", \"ölçü\")\n\nσ = ölçü\n"},
		"while": {
			"if a:\n  pass\nelse:\n  while b if c else d:\n    if e: break\n",
			"if a:\n    pass\nelse:\n    while b if c else d:\n        if e:\n            break\n",
		},
		"elif": {
			"if a: pass\nelif b: pass\nelse:\n  if c: pass\n",
			"if a:\n    pass\nelif b:\n    pass\nelse:\n    if c:\n        pass\n",
		},
		"tabs": {
			"def f():\n\t'''Does.\n\n\tArgs:\n\t'''\n\tif x:\n\t\treturn '''a\n\tb '''\n",
			"def f():\n    \"\"\"Does.\n\n    Args:\n    \"\"\"\n    if x:\n        return \"\"\"a\n\tb \"\"\"\n",
		},
	} {
		got, err := Format(name, c.text)
		if err != nil || got != c.want {
			t.Errorf("%s: got %q, %v, want %q", name, got, err, c.want)
		}
		if again, err := Format(name, c.want); err != nil || again != c.want {
			t.Errorf("%s, a second time: got %q, %v", name, again, err)
		}
	}
}

func TestBundledScriptsAndTheirTestsStayAsTheyAre(t *testing.T) {
	folder := os.DirFS("../../../scripts")
	paths, _ := fs.Glob(folder, "*/*.star") // The pattern is valid.
	if len(paths) < len(scripts.All()) {
		t.Fatalf("found only %d scripts", len(paths))
	}
	for _, path := range paths {
		data, err := fs.ReadFile(folder, path)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := Format(path, string(data)); err != nil || got != string(data) {
			t.Errorf("%s is not formatted: %v", path, err)
		}
	}
}

func TestAChangeOfMeaningOrALostCommentWouldBeFound(t *testing.T) {
	before, err := script.Parse("a.star", "x = 1\ny = a[1:]\n")
	if err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]int{"x=1;y=a[1:]": 0, "x=1\ny=a[:1]": 2, "x=1": 1, "x=(": 1} {
		if got := firstChange(before, text); got != want {
			t.Errorf("%q: got line %d, want %d", text, got, want)
		}
	}
	for text, want := range map[string]int{"# a\n# a\n": 0, "x # a # a\n": 0, "# a\n'# a'": 2} {
		if got := firstLostComment("# a\nx # a  \n", text); got != want {
			t.Errorf("%q: got line %d, want %d", text, got, want)
		}
	}
}

func TestScriptsWithStraySpacesAndCommentsAreFormatted(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	splinters := []string{" ", "\t", "\n", "\n\n", " # é\n", "\n# é\n", " \\\n", ","}
	valid, refused := 0, 0
	for i := range 150 {
		text := scripts.All()[i%len(scripts.All())].Source
		at := random.IntN(len(text))
		at += max(0, strings.IndexAny(text[at:], " ()[],\n"))
		text = text[:at] + splinters[random.IntN(len(splinters))] + text[at:]
		if _, err := script.Parse("a.star", text); err != nil {
			continue
		}
		valid++
		if _, err := Format("a.star", text); err != nil {
			refused++
			t.Logf("%v\n%s", err, text[max(0, at-60):min(len(text), at+60)])
		}
	}
	// Buildifier cannot place a comment everywhere, such as on a line of its own in an index.
	if valid < 50 || refused > valid/20 {
		t.Errorf("%d of the scripts parse, and %d of those were refused", valid, refused)
	}
}
