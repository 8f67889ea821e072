// Package needs lets a test ask for what a checkout may lack: the shared data and peer programs.
// The test is skipped without them, unless PSTT_REQUIRE_PEERS is set, in which case it fails.
package needs

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

const requireVariable = "PSTT_REQUIRE_PEERS"

// startFolder is read before any test can change the working folder.
var startFolder, _ = os.Getwd()

// Shared returns the absolute path of a file or folder under the checkout's ../shared.
func Shared(t testing.TB, name string) string {
	t.Helper()
	path := filepath.Join(checkout(t), "..", "shared", filepath.FromSlash(name))
	if _, err := os.Stat(path); err != nil {
		missing(t, "../shared/"+name, err)
	}
	return path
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
