// Command release builds the archives of a release, and keeps the notices that they carry.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"
)

const usage = `Usage: go run ./.ci/release [flags] [OS/ARCH…]

Builds an archive for each target, by default for all of them, and a file of their checksums.
`

func main() {
	output := flag.String("o", "", "write to `FOLDER` (default dist in the checkout)")
	allowModified := flag.Bool("modified", false,
		"accept uncommitted changes, and mark the archives and binaries if there are any")
	unguided := flag.Bool("unguided", false, "compile without the profile, which takes far less time")
	noticesOnly := flag.Bool("notices", false, "renew "+noticesFile+", and build nothing")
	profileOnly := flag.Bool("profile", false, "renew "+profileFile+", which guides the compiler, and build nothing")
	flag.Usage = func() {
		fmt.Fprint(os.Stderr, usage, "\n")
		flag.PrintDefaults()
	}
	flag.Parse()
	targets, err := chooseTargets(flag.Args())
	if err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(2)
	}

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	root, err := git(ctx, ".", "rev-parse", "--show-toplevel")
	switch {
	case err != nil:
	case *noticesOnly:
		err = renewNotices(ctx, root)
	case *profileOnly:
		err = renewProfile(ctx, root)
	default:
		if *output == "" {
			*output = filepath.Join(root, "dist")
		}
		err = release{
			root: root, output: *output, targets: targets,
			allowModified: *allowModified, unguided: *unguided, log: os.Stdout,
		}.make(ctx)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "release:", errors.Join(context.Cause(ctx), err))
		os.Exit(1)
	}
}
