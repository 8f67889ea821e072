package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// A source is a copy of a checkout without the files that git ignores. The program embeds whole
// folders, so in the checkout itself a forgotten profile or store would end up in the binary.
type source struct {
	folder string
	// paths are the files, sorted and with slashes.
	paths           []string
	version, commit string
	committed       time.Time
	// changes lists what is not committed.
	changes string
}

var citedVersion = regexp.MustCompile(`(?m)^version: (\d+\.\d+\.\d+[\w.-]*)\r?$`)

// copySource copies the checkout at root to a folder.
func copySource(ctx context.Context, root, folder string) (s source, err error) {
	s.folder = folder
	s.commit, s.committed, err = head(ctx, root)
	if err != nil {
		return s, err
	}
	s.changes, err = git(ctx, root, "--no-optional-locks", "status", "--porcelain", "--untracked-files=normal")
	if err != nil {
		return s, err
	}
	s.paths, err = copyFiles(ctx, root, folder)
	if err != nil {
		return s, err
	}
	citation, err := os.ReadFile(filepath.Join(root, citationFile))
	if err != nil {
		return s, err
	}
	match := citedVersion.FindSubmatch(citation)
	if match == nil {
		return s, fmt.Errorf("%s: got no version, want a line like \"version: 1.2.3\"", citationFile)
	}
	s.version = string(match[1])
	return s, nil
}

func head(ctx context.Context, root string) (commit string, committed time.Time, err error) {
	line, err := git(ctx, root, "log", "-1", "--no-show-signature", "--format=%H %ct")
	if err != nil {
		return "", time.Time{}, err
	}
	commit, stamp, _ := strings.Cut(line, " ")
	seconds, err := strconv.ParseInt(stamp, 10, 64)
	return commit, time.Unix(seconds, 0).UTC(), err
}

func copyFiles(ctx context.Context, root, folder string) (copied []string, err error) {
	listed, err := git(ctx, root, "ls-files", "-z", "--cached", "--others", "--exclude-standard")
	if err != nil {
		return nil, err
	}
	paths := strings.FieldsFunc(listed, func(r rune) bool { return r == 0 })
	slices.Sort(paths)
	for _, path := range slices.Compact(paths) {
		data, err := os.ReadFile(filepath.Join(root, path))
		// Git still lists a deleted file, and lists a repository inside this one as a folder.
		if errors.Is(err, fs.ErrNotExist) || strings.HasSuffix(path, "/") {
			continue
		} else if err != nil {
			return nil, err
		}
		if err := writeWhole(filepath.Join(folder, path), data); err != nil {
			return nil, err
		}
		copied = append(copied, path)
	}
	return copied, nil
}

// writeWhole writes a file whole or not at all, and makes its folder.
func writeWhole(path string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	partial := path + ".partial"
	defer func() { _ = os.Remove(partial) }()
	if err := os.WriteFile(partial, data, 0o666); err != nil {
		return err
	}
	return os.Rename(partial, path)
}

func (s source) modified() bool { return s.changes != "" }

// name begins the name of every file of the release.
func (s source) name() string {
	if s.modified() {
		return program + "-" + s.version + "-modified"
	}
	return program + "-" + s.version
}
