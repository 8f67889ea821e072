package host

// ballast is never touched, so it takes no real memory. It makes the collector wait for some
// garbage: with a heap of a few megabytes it would otherwise run hundreds of times a second.
var ballast []byte

func init() { ballast = make([]byte, 24<<20) }
