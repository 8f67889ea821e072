package xhstt

import (
	"crypto/sha256"
	"encoding/binary"
)

// digestOf hashes all of an instance that the reader can see. It leaves out the metadata, which is not read.
func digestOf(instance *element) [sha256.Size]byte {
	hash := sha256.New()
	var record []byte
	var visit func(e *element, depth byte)
	visit = func(e *element, depth byte) {
		record = append(record[:0], depth)
		for _, field := range [...]string{e.tag, e.id, e.reference, e.text} {
			record = binary.AppendUvarint(record, uint64(len(field)))
			record = append(record, field...)
		}
		hash.Write(record)
		for child := e.first; child != nil; child = child.next {
			if child.tag != "MetaData" {
				visit(child, depth+1)
			}
		}
	}
	visit(instance, 0)
	return [sha256.Size]byte(hash.Sum(nil))
}
