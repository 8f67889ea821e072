package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

// unpack returns by path the files of this machine's archive, in the release of the given name.
func unpack(t *testing.T, folder, name string) map[string]file {
	t.Helper()
	if thisTarget.os == "windows" {
		t.Skip("this test reads tarballs")
	}
	name += "-" + thisTarget.os + "-" + thisTarget.arch
	compressed, err := gzip.NewReader(bytes.NewReader(read(t, folder, name+".tar.gz")))
	must(t, err)
	files := map[string]file{}
	for archive := tar.NewReader(compressed); ; {
		header, err := archive.Next()
		if errors.Is(err, io.EOF) {
			return files
		}
		must(t, err)
		data, err := io.ReadAll(archive)
		must(t, err)
		path, inside := strings.CutPrefix(header.Name, name+"/")
		if !inside {
			t.Errorf("got %s, want a path in %s", path, name)
		}
		files[path] = file{path, data, fs.FileMode(header.Mode)}
	}
}

func wantPrinted(t *testing.T, binary file, want string) {
	t.Helper()
	path := filepath.Join(t.TempDir(), binary.path)
	must(t, os.WriteFile(path, binary.data, binary.mode))
	got, err := exec.Command(path).CombinedOutput()
	must(t, err)
	if string(got) != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAnArchiveHoldsTheDocumentsAndABinaryThatKnowsItsCommit(t *testing.T) {
	c := newCheckout(t)
	c.write("docs/ignored.db", "")
	r := c.release()
	must(t, r.make(t.Context()))
	files := unpack(t, r.output, "pstt-script-3.4.5")
	want := []string{
		"CITATION.cff", "LICENSE", "NOTICES.txt", "README.md", "docs/install.md",
		"docs/schema/school.json", "pstt-script",
	}
	if got := slices.Sorted(maps.Keys(files)); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	wantPrinted(t, files[program], c.git("rev-parse", "HEAD")+" false")
	if !bytes.Contains(files[program].data, []byte("-pgo=cpu.pgo")) {
		t.Error("got a binary that was built without the profile")
	}

	name := "pstt-script-3.4.5-" + thisTarget.os + "-" + thisTarget.arch + ".tar.gz"
	line := fmt.Sprintf("%x  %s\n", sha256.Sum256(read(t, r.output, name)), name)
	if got := string(read(t, r.output, "pstt-script-3.4.5-checksums.txt")); got != line {
		t.Errorf("got checksums %q, want %q", got, line)
	}
}

func TestAnotherCloneWithOtherSettingsGivesTheSameBytes(t *testing.T) {
	c := newCheckout(t)
	first := c.release()
	second := c.release()
	must(t, first.make(t.Context()))

	second.root = t.TempDir()
	c.git("clone", ".", second.root)
	checkout{t, second.root}.git("tag", "v1.2.3")
	t.Setenv("GOFLAGS", "-tags=other")
	t.Setenv("GOAMD64", "v2")
	t.Setenv("CGO_ENABLED", "1")
	must(t, second.make(t.Context()))

	const checksums = "pstt-script-3.4.5-checksums.txt"
	got := read(t, second.output, checksums)
	want := read(t, first.output, checksums)
	if !bytes.Equal(got, want) {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestUncommittedChangesAreRefusedOrMarked(t *testing.T) {
	c := newCheckout(t)
	c.write("docs/new.md", "New.\n")
	must(t, os.Remove(filepath.Join(c.root, "docs/install.md")))
	r := c.release()
	wantError(t, r.make(t.Context()), "docs/new.md")

	r.allowModified = true
	must(t, r.make(t.Context()))
	files := unpack(t, r.output, "pstt-script-3.4.5-modified")
	wantPrinted(t, files[program], c.git("rev-parse", "HEAD")+" true")
	if _, kept := files["docs/install.md"]; kept || string(files["docs/new.md"].data) != "New.\n" {
		t.Errorf("got %q, want the docs as they are in the checkout", slices.Sorted(maps.Keys(files)))
	}
}

func TestAFaultyCheckoutGivesAnErrorAndNoFile(t *testing.T) {
	for _, fault := range []struct{ path, text, want string }{
		{"console/LICENSE", "Another licence.\n", "NOTICES.txt is out of date"},
		{"CITATION.cff", "cff-version: 1.2.0\n", "CITATION.cff: got no version"},
		{"host/host.go", "package host\n", "undefined: host.Version"},
	} {
		c := newCheckout(t)
		c.write(fault.path, fault.text)
		r := c.release()
		r.allowModified = true
		wantError(t, r.make(t.Context()), fault.want)
		if written, _ := os.ReadDir(r.output); len(written) > 0 {
			t.Errorf("%s: got %v, want no file", fault.path, written)
		}
	}
}

func TestWindowsGetsAnExeInAZipWithTheTimeOfTheCommit(t *testing.T) {
	windows := target{"windows", "arm64"}
	s := source{version: "3.4.5", committed: time.Unix(1_700_000_000, 0).UTC()}
	packed, err := pack(s, windows, []file{{windows.binaryName(), []byte("code"), 0o755}})
	must(t, err)
	if want := "pstt-script-3.4.5-windows-arm64.zip"; packed.path != want {
		t.Errorf("got %s, want %s", packed.path, want)
	}
	archive, err := zip.NewReader(bytes.NewReader(packed.data), int64(len(packed.data)))
	must(t, err)
	data, err := fs.ReadFile(archive, "pstt-script-3.4.5-windows-arm64/pstt-script.exe")
	must(t, err)
	if got := archive.File[0].Modified; string(data) != "code" || !got.Equal(s.committed) {
		t.Errorf("got %q of %v, want \"code\" of %v", data, got, s.committed)
	}
}

func TestTargetsAreAllOrThoseNamed(t *testing.T) {
	for names, want := range map[string]string{
		"": "[darwin/amd64 darwin/arm64 linux/amd64 linux/arm64 windows/amd64 " +
			"windows/arm64]",
		"windows/arm64 linux/amd64 linux/amd64": "[linux/amd64 windows/arm64]",
	} {
		got, err := chooseTargets(strings.Fields(names))
		must(t, err)
		if fmt.Sprint(got) != want {
			t.Errorf("%q: got %v, want %s", names, got, want)
		}
	}
	_, err := chooseTargets([]string{"linux"})
	wantError(t, err, `got target "linux"`)
}
