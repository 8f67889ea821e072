package solve

import "pstt-script/builtins/internal/bind"

// Parameters returns the value of each parameter of the job's algorithm as a short text, whether it was set or is
// the default.
func (j Job) Parameters() map[string]string {
	algorithm, ok := algorithmClass.Is(j.Algorithm)
	if !ok {
		return nil
	}
	parameters := map[string]string{}
	signature := bind.SignatureOf(algorithm.function)
	for i, name := range signature.Names {
		// The first parameter is the run.
		if i > 0 && signature.Defaults[i] != nil {
			parameters[name] = bind.PlainText(signature.Defaults[i])
		}
	}
	for _, setting := range algorithm.settings {
		parameters[setting.Key] = bind.PlainText(setting.Value)
	}
	return parameters
}
