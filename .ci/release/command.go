package main

import (
	"context"
	"fmt"
	"os/exec"
	"strings"
)

func git(ctx context.Context, folder string, args ...string) (string, error) {
	return outputOf(ctx, folder, nil, "git", args...)
}

func goFor(ctx context.Context, t target, folder string, args ...string) (string, error) {
	return outputOf(ctx, folder, t.environment(), "go", args...)
}

// outputOf runs a program in a folder, and returns what it printed without the last line break.
func outputOf(ctx context.Context, folder string, environment []string, name string, args ...string) (string, error) {
	var complaints strings.Builder
	command := exec.CommandContext(ctx, name, args...)
	command.Dir, command.Stderr = folder, &complaints
	command.Env = append(command.Environ(), environment...)
	printed, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("%s %s: %w\n%s", name, args[0], err, strings.TrimSpace(complaints.String()))
	}
	return strings.TrimSuffix(string(printed), "\n"), nil
}
