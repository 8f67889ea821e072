package main

import (
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

var thisTarget = target{runtime.GOOS, runtime.GOARCH}

// smallProject has the shape of pstt-script, and compiles in a moment. Only Windows links its one module.
var smallProject = map[string]string{
	"go.mod": "module pstt-script\n\ngo 1.26\n\nrequire example.com/console v1.0.0\n\n" +
		"replace example.com/console => ./console\n",
	".gitignore":   "*.db\n",
	"README.md":    "Read me.\n",
	"LICENSE":      "Our licence.\n",
	"CITATION.cff": "cff-version: 1.2.0\nversion: 3.4.5\n",

	profileFile: "",

	"docs/install.md":         "Unpack it.\n",
	"docs/schema/school.json": "{}\n",

	"host/host.go": "package host\n\nvar releaseCommit, releaseModified string\n\n" +
		"func Version() string { return releaseCommit + \" \" + releaseModified }\n",
	"cmd/pstt-script/main.go": "package main\n\nimport \"pstt-script/host\"\n\n" +
		"func main() { print(host.Version()) }\n",
	"cmd/pstt-script/main_windows.go": "package main\n\nimport _ \"example.com/console/colour\"\n",

	"console/go.mod":           "module example.com/console\n",
	"console/LICENSE":          "The console's licence.\n",
	"console/colour/colour.go": "package colour\n",
}

// A checkout is the folder of a repository that holds smallProject.
type checkout struct {
	t    *testing.T
	root string
}

func newCheckout(t *testing.T) checkout {
	t.Helper()
	// Git sets such variables for its hooks, and they would lead these tests to the real repository.
	for _, variable := range os.Environ() {
		if name, _, _ := strings.Cut(variable, "="); strings.HasPrefix(name, "GIT_") {
			t.Setenv(name, "")
			must(t, os.Unsetenv(name))
		}
	}
	t.Setenv("GIT_CONFIG_GLOBAL", os.DevNull)
	t.Setenv("GIT_CONFIG_NOSYSTEM", "1")
	c := checkout{t, t.TempDir()}
	for path, text := range smallProject {
		c.write(path, text)
	}
	must(t, renewNotices(t.Context(), c.root))
	c.git("init")
	c.git("add", ".")
	c.git("-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "Begin")
	return c
}

func (c checkout) write(path, text string) {
	c.t.Helper()
	must(c.t, writeWhole(filepath.Join(c.root, path), []byte(text)))
}

func (c checkout) git(args ...string) string {
	c.t.Helper()
	printed, err := git(c.t.Context(), c.root, args...)
	must(c.t, err)
	return printed
}

// release orders the archive for this machine, in a folder that is not there yet.
func (c checkout) release() release {
	return release{
		root: c.root, output: filepath.Join(c.t.TempDir(), "dist"), targets: []target{thisTarget}, log: io.Discard,
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got error %v, want one with %q", err, want)
	}
}

func read(t *testing.T, path ...string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	must(t, err)
	return data
}
