//go:build !race

package guard

import "time"

// patience is how long a cancelled thread may stay in one operation of the interpreter.
const patience = 40 * time.Millisecond
