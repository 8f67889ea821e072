package store

import (
	"bytes"
	"encoding/gob"
	"errors"
)

// Snapshot returns all the runs of a store, for OpenSnapshot of the same program on another machine.
func (o Opener) Snapshot(path string) ([]byte, error) {
	s, err := o.OpenExisting(path)
	if err != nil {
		return nil, err
	}
	runs, err := wholeRuns(s)
	if err := errors.Join(err, s.Close()); err != nil {
		return nil, err
	}
	var data bytes.Buffer
	err = gob.NewEncoder(&data).Encode(runs)
	return data.Bytes(), err
}

// OpenSnapshot returns a temporary store with the runs of a snapshot, under the name of the store that had them.
func OpenSnapshot(path string, snapshot []byte) (*Store, error) {
	var runs []Run
	if err := gob.NewDecoder(bytes.NewReader(snapshot)).Decode(&runs); err != nil {
		return nil, err
	}
	s, err := openTemporary(path)
	if err != nil {
		return nil, err
	}
	if err := s.Add(runs); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}
