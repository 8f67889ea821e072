// Package early prepares the process for the initialisation of the interpreter, which reserves 4 GiB of addresses
// to make integers faster, and logs a complaint if `ulimit -v` does not allow that.
//
// Go initialises packages in the order of their paths, each as soon as its imports are done. This one comes before
// the interpreter because it imports so little. TestALimitOnMemoryIsMetInSilence fails if that changes.
package early

import (
	"io"
	"log"
	"os"
)

var releaseAddresses func()

func init() {
	log.SetOutput(io.Discard)
	releaseAddresses = withholdAddresses()
}

// Finish undoes the preparations. The main package calls it, since it is initialised last.
func Finish() {
	releaseAddresses()
	log.SetOutput(os.Stderr)
}
