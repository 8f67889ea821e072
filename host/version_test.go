package host

import (
	"os"
	"regexp"
	"runtime/debug"
	"testing"
)

const someCommit = "0123456789abcdef0123456789abcdef01234567"

func TestAReleaseBuildGivesItsVersionAndCommit(t *testing.T) {
	t.Cleanup(func() { releaseCommit, releaseModified = "", "" })
	for modified, want := range map[string]string{
		"false": release + " (commit 0123456789ab)",
		"true":  release + " (commit 0123456789ab, modified)",
	} {
		releaseCommit, releaseModified = someCommit, modified
		if got := Version(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestABuildFromSourceClaimsOnlyWhatItKnows(t *testing.T) {
	stamped := func(module, modified string) *debug.BuildInfo {
		return &debug.BuildInfo{
			Main: debug.Module{Path: module},
			Settings: []debug.BuildSetting{
				{Key: "vcs.revision", Value: someCommit}, {Key: "vcs.modified", Value: modified},
			},
		}
	}
	for _, c := range []struct {
		name string
		info *debug.BuildInfo
		want string
	}{
		{"a clone", stamped("pstt-script", "false"), "commit 0123456789ab"},
		{"an edited clone", stamped("pstt-script", "true"), "commit 0123456789ab, modified"},
		{"a copy without git", &debug.BuildInfo{Main: debug.Module{Path: "pstt-script"}}, "commit unknown"},
		{"another program", stamped("example.com/lab", "true"), "commit unknown"},
		{"no record", nil, "commit unknown"},
	} {
		got := sourceBuild(c.info).String()
		want := release + " (" + c.want + ", built from source)"
		if got != want {
			t.Errorf("%s: got %q, want %q", c.name, got, want)
		}
	}
}

func TestTheCitationNamesThisRelease(t *testing.T) {
	citation, err := os.ReadFile("../CITATION.cff")
	if err != nil {
		t.Fatal(err)
	}
	got := string(regexp.MustCompile(`(?m)^version: \S+`).Find(citation))
	want := "version: " + release
	if got != want {
		t.Errorf("CITATION.cff: got %q, want %q", got, want)
	}
}
