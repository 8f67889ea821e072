package fet

// MayBeSoft returns every supported type, with whether its weight may be below 100%.
func MayBeSoft() map[string]bool {
	types := map[string]bool{}
	for name, t := range constraintTypes {
		types[name] = t.traits&maybeSoft != 0
	}
	return types
}
