package search

// Descend accepts every move that does not raise the energy.
func (m *Method) Descend() { m.keepTo(Threshold(0)) }
