//go:build !unix

package layout

func hasOtherNames(string) bool { return false }
