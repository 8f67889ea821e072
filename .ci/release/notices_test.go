package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestTheNoticesOfThisCheckoutAreUpToDate(t *testing.T) {
	must(t, checkNotices(t.Context(), "../.."))
}

func TestNoticesCoverGoAndAModuleThatOnlyOneSystemLinks(t *testing.T) {
	text := string(read(t, newCheckout(t).root, noticesFile))
	for _, want := range []string{
		"\nGo\n", "The Go Authors", "\nexample.com/console v1.0.0\n", "The console's licence.",
	} {
		if !strings.Contains(text, want) {
			t.Errorf("got no %q in the notices", want)
		}
	}
}

func TestAModuleWithoutALicenceIsAnError(t *testing.T) {
	c := newCheckout(t)
	must(t, os.Rename(filepath.Join(c.root, "console/LICENSE"), filepath.Join(c.root, "console/NOTICE")))
	wantError(t, checkNotices(t.Context(), c.root), "example.com/console: got no licence")
}

func TestEveryLicenceBesideOrAboveALinkedPackageIsFound(t *testing.T) {
	want := []string{
		"COPYING", "LICENSE-3RD-PARTY.md", "License.txt", "MIT-LICENSE", "NOTICE", "THIRD_PARTY_LICENSES/sun",
		"a/LICENSE", "a/b/PATENTS",
	}
	d := dependency{folder: t.TempDir(), packages: []string{"a/b"}}
	for _, path := range append([]string{
		"README.md", "license.go", "testdata/LICENSE", "a/b/unlinked/LICENSE",
	}, want...) {
		must(t, writeWhole(filepath.Join(d.folder, path), nil))
	}
	got, err := d.licenceFiles()
	must(t, err)
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestLicencesBecomeUTF8WithUnixLineBreaks(t *testing.T) {
	for _, licence := range []string{"© a\r\nb", "\xa9 a\nb"} {
		got := plainText([]byte(licence))
		want := "© a\nb"
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
