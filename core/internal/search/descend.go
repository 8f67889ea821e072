package search

// Descend accepts every move that does not raise the energy.
func (w *Walk) Descend() { w.run(nil, func() { w.try(0) }) }
