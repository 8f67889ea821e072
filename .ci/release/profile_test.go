package main

import (
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime/pprof"
	"testing"
)

func TestAProfileKeepsItsFunctionsAndLosesItsPaths(t *testing.T) {
	var recorded bytes.Buffer
	must(t, pprof.Lookup("goroutine").WriteTo(&recorded, 0))
	profile, err := withoutPaths(recorded.Bytes())
	must(t, err)

	reader, err := gzip.NewReader(bytes.NewReader(profile))
	must(t, err)
	message, err := io.ReadAll(reader)
	must(t, err)
	if bytes.Contains(message, []byte("release/profile_test.go")) {
		t.Error("got the folder of this file, want only its name")
	}
	path := filepath.Join(t.TempDir(), "cpu.pgo")
	must(t, os.WriteFile(path, profile, 0o666))
	printed, err := exec.CommandContext(t.Context(), "go", "tool", "pprof", "-raw", path).CombinedOutput()
	if err != nil || !bytes.Contains(printed, []byte(t.Name()+" profile_test.go")) {
		t.Errorf("got %v and %s, want a profile with this test in it", err, printed)
	}
}
