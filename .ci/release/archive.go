package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"cmp"
	"compress/gzip"
	"io"
	"io/fs"
	"time"
)

// A file is one in an archive, or an archive itself.
type file struct {
	path string
	data []byte
	mode fs.FileMode
}

// pack returns a target's archive, which holds the files in a folder of its own name.
// They have the commit's time and no owner, so the same files always give the same bytes.
func pack(s source, t target, files []file) (file, error) {
	name := s.name() + "-" + t.os + "-" + t.arch
	write, extension := writeTarball, ".tar.gz"
	if t.os == "windows" {
		write, extension = writeZip, ".zip"
	}
	var archive bytes.Buffer
	err := write(&archive, name+"/", files, s.committed)
	return file{path: name + extension, data: archive.Bytes()}, err
}

func writeTarball(out io.Writer, prefix string, files []file, modified time.Time) error {
	compressed := gzip.NewWriter(out)
	archive := tar.NewWriter(compressed)
	for _, f := range files {
		header := tar.Header{Name: prefix + f.path, Size: int64(len(f.data)), Mode: int64(f.mode), ModTime: modified}
		if err := archive.WriteHeader(&header); err != nil {
			return err
		}
		if _, err := archive.Write(f.data); err != nil {
			return err
		}
	}
	return cmp.Or(archive.Close(), compressed.Close())
}

func writeZip(out io.Writer, prefix string, files []file, modified time.Time) error {
	archive := zip.NewWriter(out)
	for _, f := range files {
		header := zip.FileHeader{Name: prefix + f.path, Method: zip.Deflate, Modified: modified}
		header.SetMode(f.mode)
		entry, err := archive.CreateHeader(&header)
		if err != nil {
			return err
		}
		if _, err := entry.Write(f.data); err != nil {
			return err
		}
	}
	return archive.Close()
}
