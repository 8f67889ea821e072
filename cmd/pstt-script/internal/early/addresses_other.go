//go:build !linux

package early

func withholdAddresses() (release func()) { return func() {} }
