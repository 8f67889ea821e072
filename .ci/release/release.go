package main

import (
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
)

const (
	program      = "pstt-script"
	mainPackage  = "./cmd/" + program
	citationFile = "CITATION.cff"
)

// A release is an order for the archives of a checkout.
type release struct {
	root, output  string
	targets       []target
	allowModified bool
	// unguided leaves out the profile.
	unguided bool
	// log is told the path of each file that is written.
	log io.Writer
}

// make writes the archives and their checksums, once all of them are built.
func (r release) make(ctx context.Context) error {
	scratch, err := os.MkdirTemp("", program+"-release-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	s, err := copySource(ctx, r.root, filepath.Join(scratch, "source"))
	if err != nil {
		return err
	}
	if s.modified() && !r.allowModified {
		return fmt.Errorf("the checkout has uncommitted changes; commit them, or pass -modified:\n%s", s.changes)
	}
	documents, err := documentsOf(s)
	if err != nil {
		return err
	}
	if err := checkNotices(ctx, s.folder); err != nil {
		return err
	}
	// A folder that cannot be made is better found before minutes of compiling.
	if err := os.MkdirAll(r.output, 0o777); err != nil {
		return err
	}

	var results []file
	var checksums []byte
	for _, t := range r.targets {
		binary, err := r.compile(ctx, s, t, scratch)
		if err != nil {
			return fmt.Errorf("%s: %w", t, err)
		}
		archive, err := pack(s, t, append([]file{binary}, documents...))
		if err != nil {
			return fmt.Errorf("%s: %w", t, err)
		}
		results = append(results, archive)
		checksums = fmt.Appendf(checksums, "%x  %s\n", sha256.Sum256(archive.data), archive.path)
	}
	for _, result := range append(results, file{path: s.name() + "-checksums.txt", data: checksums}) {
		path := filepath.Join(r.output, result.path)
		if err := writeWhole(path, result.data); err != nil {
			return err
		}
		fmt.Fprintln(r.log, path)
	}
	return nil
}

// documentsOf returns what every archive holds besides the binary.
func documentsOf(s source) (documents []file, err error) {
	paths := []string{"README.md", "LICENSE", noticesFile, citationFile}
	for _, path := range s.paths {
		if strings.HasPrefix(path, "docs/") {
			paths = append(paths, path)
		}
	}
	for _, path := range paths {
		data, err := os.ReadFile(filepath.Join(s.folder, path))
		if err != nil {
			return nil, err
		}
		documents = append(documents, file{path, data, 0o644})
	}
	return documents, nil
}

// compile gives the commit to the linker. The go command's own record of it would also hold a
// version made from the tags at hand, so that two clones of one commit could give different bytes.
func (r release) compile(ctx context.Context, s source, t target, scratch string) (file, error) {
	path := filepath.Join(scratch, "binary")
	linker := fmt.Sprintf("-s -w -X %[1]s.releaseCommit=%[2]s -X %[1]s.releaseModified=%[3]t",
		program+"/host", s.commit, s.modified())
	profile := profileFile
	if r.unguided {
		profile = "off"
	}
	_, err := goFor(ctx, t, s.folder, "build", "-pgo", profile, "-ldflags", linker, "-o", path, mainPackage)
	if err != nil {
		return file{}, err
	}
	data, err := os.ReadFile(path)
	return file{t.binaryName(), data, 0o755}, err
}
