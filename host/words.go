package host

import "fmt"

// quantity is a number with its noun, such as "2 files".
func quantity[N int | int64](n N, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

func countOfRuns(n int) string { return quantity(n, "run") }
