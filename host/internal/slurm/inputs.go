package slurm

import (
	"bytes"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
)

// An Invocation is all, besides earlier results, that decides what a script does.
type Invocation struct {
	Script    string
	Args      []string
	Seed      int64
	Threads   int
	Format    string
	MaxMemory uint64
	Inputs    Inputs
	// Store is the name under which Inputs has the script's own store, if the script read that.
	Store string
}

// Inputs are the answers that a script got when it read files, in order, since it may write a file
// between two reads. Refusals count too: a school that is not a file is a bundled one.
type Inputs struct {
	// Folder is where relative paths start.
	Folder   string
	Answers  map[string][]answer
	Contents [][]byte
}

type answer struct {
	Content int
	Refusal string
}

func (in *Inputs) key(path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	return in.Folder + string(filepath.Separator) + path
}

// Recording returns a function that reads as read does, and notes the answers.
func (in *Inputs) Recording(read func(path string) ([]byte, error)) func(path string) ([]byte, error) {
	in.Answers = map[string][]answer{}
	return func(path string) ([]byte, error) {
		data, err := read(path)
		a := answer{Content: slices.IndexFunc(in.Contents, func(known []byte) bool { return bytes.Equal(known, data) })}
		if err != nil {
			a.Refusal = err.Error()
		} else if a.Content < 0 {
			a.Content = len(in.Contents)
			in.Contents = append(in.Contents, bytes.Clone(data))
		}
		in.Answers[in.key(path)] = append(in.Answers[in.key(path)], a)
		return data, err
	}
}

// Replay gives the next answer for a path, or the last one again.
func (in *Inputs) Replay(path string) ([]byte, error) {
	answers := in.Answers[in.key(path)]
	if len(answers) == 0 {
		return nil, fmt.Errorf("%s was not read before the submission; %w", path, errDiverged)
	}
	if len(answers) > 1 {
		in.Answers[in.key(path)] = answers[1:]
	}
	if answers[0].Refusal != "" {
		return nil, errors.New(answers[0].Refusal)
	}
	return bytes.Clone(in.Contents[answers[0].Content]), nil
}
