package main

import (
	"fmt"
	"slices"
)

// A target is a platform that a release has an archive for.
type target struct{ os, arch string }

var allTargets = []target{
	{"darwin", "amd64"}, {"darwin", "arm64"},
	{"linux", "amd64"}, {"linux", "arm64"},
	{"windows", "amd64"}, {"windows", "arm64"},
}

func (t target) String() string { return t.os + "/" + t.arch }

// chooseTargets returns the named targets in a fixed order, or all if none is named.
func chooseTargets(names []string) ([]target, error) {
	for _, name := range names {
		if !slices.ContainsFunc(allTargets, func(t target) bool { return t.String() == name }) {
			return nil, fmt.Errorf("got target %q, want one of %v, after any flags", name, allTargets)
		}
	}
	return slices.DeleteFunc(slices.Clone(allTargets), func(t target) bool {
		return len(names) > 0 && !slices.Contains(names, t.String())
	}), nil
}

// environment fixes the settings that change a binary, so that the builder's own do not.
func (t target) environment() []string {
	// The go command takes an empty variable as unset and reads the user's file, so each has a value.
	return []string{
		"GOOS=" + t.os, "GOARCH=" + t.arch, "CGO_ENABLED=0", "GOFLAGS=-trimpath -buildvcs=false",
		"GOAMD64=v1", "GOARM64=v8.0", "GOFIPS140=off", "GOWORK=off",
	}
}

func (t target) binaryName() string {
	if t.os == "windows" {
		return program + ".exe"
	}
	return program
}
