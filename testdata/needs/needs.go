// Package needs lets a test ask for what a checkout may lack: the shared data and peer programs.
// The test is skipped without them, unless PSTT_REQUIRE_PEERS is set, in which case it fails.
package needs

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

const (
	requireVariable = "PSTT_REQUIRE_PEERS"
	dataVariable    = "PSTT_DATA"
	defaultData     = "../shared"
)

// startFolder is read before any test can change the working folder.
var startFolder, _ = os.Getwd()

// Shared returns the absolute path of a file or folder in the data that is not part of the project,
// such as "xhstt/Hdtt4.xml". PSTT_DATA names the folder of that data, which is ../shared by default.
func Shared(t testing.TB, name string) string {
	t.Helper()
	folder := fromCheckout(t, cmp.Or(os.Getenv(dataVariable), defaultData))
	path := filepath.Join(folder, filepath.FromSlash(name))
	if _, err := os.Stat(path); err != nil {
		missing(t, name+" in the folder that "+dataVariable+" names", err)
	}
	return path
}

// Peers returns the absolute path of the folder with the scorers and the baseline in Python.
func Peers(t testing.TB) string {
	t.Helper()
	return fromCheckout(t, "testdata/peers")
}

// PythonWith returns the path of a Python that can import a package.
func PythonWith(t testing.TB, name string) string {
	t.Helper()
	var err error
	// Debian's packages serve only its own Python, which another may hide on PATH.
	for _, python := range []string{"python3", "/usr/bin/python3"} {
		err = exec.Command(python, "-c", "import "+name).Run()
		if err == nil {
			return Program(t, python)
		}
	}
	missing(t, "Python with the package "+name, err)
	return ""
}

// Program returns the path of a program on PATH.
func Program(t testing.TB, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		missing(t, "the program "+name, err)
	}
	return path
}

func missing(t testing.TB, what string, cause error) {
	t.Helper()
	if os.Getenv(requireVariable) != "" {
		t.Fatalf("needs %s, and %s is set: %v", what, requireVariable, cause)
	} else {
		t.Skipf("needs %s: %v", what, cause)
	}
}

// fromCheckout makes a path absolute. A relative one starts at the root of the checkout.
func fromCheckout(t testing.TB, path string) string {
	t.Helper()
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(checkout(t), filepath.FromSlash(path))
}

func checkout(t testing.TB) string {
	t.Helper()
	for folder := startFolder; ; folder = filepath.Dir(folder) {
		if _, err := os.Stat(filepath.Join(folder, "go.mod")); err == nil {
			return folder
		}
		if folder == filepath.Dir(folder) {
			missing(t, "a checkout around "+startFolder, os.ErrNotExist)
			return folder
		}
	}
}
