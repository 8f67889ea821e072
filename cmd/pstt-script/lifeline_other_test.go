//go:build !unix

package main

func endWithTheTests() {}
