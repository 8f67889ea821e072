package eval

import "slices"

// SameLayout reports whether the alleles of one problem mean the same in another of the same school.
func (p *Problem) SameLayout(other *Problem) bool {
	return p == other || slices.EqualFunc(p.Genes, other.Genes, func(a, b Gene) bool {
		return a.End == b.End && slices.Equal(a.Events, b.Events)
	})
}
