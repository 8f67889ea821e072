package core

import "sync"

// inParallel calls do on so many goroutines of their own. If one panics, it calls stop and hands the panic
// to its caller.
func inParallel(threads int, stop func(), do func(thread int)) {
	var group sync.WaitGroup
	causes := make(chan any, threads)
	for thread := range threads {
		group.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					causes <- cause
					stop()
				}
			}()
			do(thread)
		})
	}
	group.Wait()
	if len(causes) > 0 {
		panic(<-causes)
	}
}
