//go:build unix

package textfile

import (
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
	"testing"
)

func TestWriteFollowsLinksAndKeepsTheMode(t *testing.T) {
	dir := t.TempDir()
	link := filepath.Join(dir, "link")
	target := filepath.Join(dir, "target")
	check(t, os.Symlink("target", link))
	check(t, Write(link, []byte("new")))
	wantContent(t, target, "new")
	check(t, os.Chmod(target, 0o662))
	check(t, Write(link, []byte("newer")))
	wantContent(t, target, "newer")
	for path, want := range map[string]fs.FileMode{link: fs.ModeSymlink, target: 0o662} {
		if info, err := os.Lstat(path); err != nil || info.Mode()&want != want {
			t.Errorf("%s: got %v and error %v, want mode %v", path, info, err, want)
		}
	}
}

func TestWriteDoesNotReplaceAPipe(t *testing.T) {
	path := filepath.Join(t.TempDir(), "pipe")
	check(t, syscall.Mkfifo(path, 0o600))
	reader, err := os.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK, 0)
	check(t, err)
	check(t, Write(path, []byte("through")))
	if got, err := io.ReadAll(reader); err != nil || string(got) != "through" {
		t.Errorf("got %q and error %v", got, err)
	}
	check(t, reader.Close())
}

func TestWriteToRedirectedOutputKeepsWhatWasPrinted(t *testing.T) {
	log, err := os.Create(filepath.Join(t.TempDir(), "log"))
	check(t, err)
	defer func(old *os.File) { os.Stdout = old }(os.Stdout)
	os.Stdout = log
	_, err = log.WriteString("printed, ")
	check(t, err)
	check(t, Write(log.Name(), []byte("written")))
	check(t, log.Close())
	wantContent(t, log.Name(), "printed, written")
}

func TestFailedWriteKeepsTheOldContent(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "f")
	check(t, Write(path, []byte("old")))
	var limit syscall.Rlimit
	check(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit))
	check(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 1 << 20, Max: limit.Max}))
	err := Write(path, make([]byte, 2<<20))
	check(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit))
	wantError(t, err, "f: cannot write: file too large")
	wantContent(t, path, "old")
	if entries, _ := os.ReadDir(dir); len(entries) != 1 {
		t.Errorf("got %v, want one file", entries)
	}
}
