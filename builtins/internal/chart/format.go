package chart

import (
	"fmt"
	"path/filepath"
	"strings"
)

// Encode returns the content of a file in the format of the path's extension.
func (f *Figure) Encode(path string) ([]byte, error) {
	extension := filepath.Ext(path)
	switch strings.ToLower(extension) {
	case ".svg":
		return []byte(f.SVG()), nil
	case ".pdf":
		return paint(f, newPDF).bytes()
	case ".png":
		return f.png()
	default:
		return nil, fmt.Errorf("%s: got extension %q, want .svg, .pdf or .png", path, extension)
	}
}
