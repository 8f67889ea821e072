package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// sameRequest is how long a repeated signal counts as the first one. `timeout` sends its signal twice.
const sameRequest = time.Second

// untilStopped returns a context that ends at one of some signals, at a hangup, or at a write to a pipe that nobody
// reads. The command can then save its work. If one of the given signals comes again later, it ends the process.
func untilStopped(parent context.Context, signals ...os.Signal) context.Context {
	requests := make(chan os.Signal, 1)
	signal.Notify(requests, signals...)
	// Nobody asks for these, so they stay caught however often they come.
	losses := make(chan os.Signal, 1)
	signal.Notify(losses, syscall.SIGPIPE)
	if !startedUnderNohup {
		signal.Notify(losses, syscall.SIGHUP)
	}
	ctx, cancel := context.WithCancel(parent)
	go func() {
		defer signal.Stop(requests)
		select {
		case <-requests:
			cancel()
		case <-losses:
			cancel()
			<-requests
		}
		time.Sleep(sameRequest)
	}()
	return ctx
}

var startedUnderNohup = signal.Ignored(syscall.SIGHUP)

// watchPipes returns a function to call once, which tells whether the process has written to a pipe that nobody reads.
func watchPipes() (broken func() bool) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, syscall.SIGPIPE)
	return func() bool {
		// Stop waits for a signal that is on its way.
		signal.Stop(signals)
		return len(signals) > 0
	}
}
