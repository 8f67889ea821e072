package main

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"pstt-script/testdata/needs"
)

// TestNeovimEditsAScriptWithTheManualsSetUp runs testdata/neovim.lua, which says what it expects.
func TestNeovimEditsAScriptWithTheManualsSetUp(t *testing.T) {
	neovim := needs.Program(t, "nvim")
	page, err := os.ReadFile("../../docs/editors.md")
	if err != nil {
		t.Fatal(err)
	}
	session, err := os.ReadFile("testdata/neovim.lua")
	if err != nil {
		t.Fatal(err)
	}
	folder := t.TempDir()
	for name, text := range map[string][]byte{
		"init.lua":    regexp.MustCompile("(?s)```lua(.*?)```").FindSubmatch(page)[1],
		"session.lua": session,
	} {
		if err := os.WriteFile(filepath.Join(folder, name), text, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	defer cancel()
	editor := exec.CommandContext(ctx, neovim, "--headless", "-n", "-i", "NONE", "-u", "init.lua",
		"-c", "luafile session.lua", "-c", "qall!")
	editor.Dir = folder
	editor.Env = os.Environ()
	for _, variable := range []string{"HOME", "XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"} {
		editor.Env = append(editor.Env, variable+"="+folder)
	}
	out, err := editor.CombinedOutput()
	if err != nil || !strings.Contains(string(out), "the session went as expected") {
		t.Errorf("%v\n%s", err, out)
	}
}
