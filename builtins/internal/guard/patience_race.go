//go:build race

package guard

import "time"

// Under the race detector a thread can be so slow to stop that it seems stuck, and the look at it has no lock.
const patience = 5 * time.Second
