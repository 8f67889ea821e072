package table

import (
	"fmt"
	"strings"

	"golang.org/x/text/unicode/norm"

	"pstt-script/core/internal/terminal"
)

// latexSigns spells characters in ways that need no package and hold in any font encoding.
// The brackets and the star are braced because \\ would take them for its arguments.
var latexSigns = map[rune]string{
	'#': `\#`, '$': `\$`, '%': `\%`, '&': `\&`, '_': `\_`, '{': `\{`, '}': `\}`,
	'[': `{[}`, ']': `{]}`, '*': `{*}`, '`': "\\`{}", '"': `\texttt{\char34}`,
	'\\': `\textbackslash{}`, '~': `\textasciitilde{}`, '^': `\textasciicircum{}`,
	'<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`,
	'ı': `\i{}`, 'ß': `\ss{}`, 'æ': `\ae{}`, 'Æ': `\AE{}`, 'œ': `\oe{}`, 'Œ': `\OE{}`,
	'ø': `\o{}`, 'Ø': `\O{}`, 'ł': `\l{}`, 'Ł': `\L{}`, 'ª': `\textsuperscript{a}`, 'º': `\textsuperscript{o}`,
	'–': `\textendash{}`, '—': `\textemdash{}`, '…': `\dots{}`, '\u00a0': `~`,
	'‘': `\textquoteleft{}`, '’': `\textquoteright{}`, '“': `\textquotedblleft{}`, '”': `\textquotedblright{}`,
}

// latexMaths spells the characters that pdfLaTeX has in its maths fonts only.
var latexMaths = map[rune]string{
	'α': `\alpha`, 'β': `\beta`, 'γ': `\gamma`, 'δ': `\delta`, 'ε': `\varepsilon`, 'ζ': `\zeta`,
	'η': `\eta`, 'θ': `\theta`, 'ι': `\iota`, 'κ': `\kappa`, 'λ': `\lambda`, 'μ': `\mu`, 'µ': `\mu`,
	'ν': `\nu`, 'ξ': `\xi`, 'ο': `o`, 'π': `\pi`, 'ρ': `\rho`, 'ς': `\varsigma`, 'σ': `\sigma`,
	'τ': `\tau`, 'υ': `\upsilon`, 'φ': `\varphi`, 'χ': `\chi`, 'ψ': `\psi`, 'ω': `\omega`,
	'Γ': `\Gamma`, 'Δ': `\Delta`, 'Θ': `\Theta`, 'Λ': `\Lambda`, 'Ξ': `\Xi`, 'Π': `\Pi`,
	'Σ': `\Sigma`, 'Υ': `\Upsilon`, 'Φ': `\Phi`, 'Ψ': `\Psi`, 'Ω': `\Omega`,
	'±': `\pm`, '×': `\times`, '−': `-`, '·': `\cdot`, '≤': `\leq`, '≥': `\geq`, '≠': `\neq`,
	'≈': `\approx`, '∞': `\infty`, '→': `\rightarrow`, '←': `\leftarrow`, '↑': `\uparrow`,
	'↓': `\downarrow`, '†': `\dagger`, '‡': `\ddagger`, '°': `^\circ`, '²': `^2`, '³': `^3`,
	'₁': `_1`, '₂': `_2`,
}

// latexAccents holds the commands for combining marks.
var latexAccents = map[rune]string{
	'\u0300': "\\`", '\u0301': `\'`, '\u0302': `\^`, '\u0303': `\~`, '\u0304': `\=`, '\u0306': `\u`,
	'\u0307': `\.`, '\u0308': `\"`, '\u030a': `\r`, '\u030b': `\H`, '\u030c': `\v`, '\u0323': `\d`,
	'\u0327': `\c`,
}

// escapeLaTeX returns source that prints the text and compiles whatever it holds.
func escapeLaTeX(text string) string {
	var out strings.Builder
	var previous rune
	for _, r := range norm.NFC.String(terminal.Printable(text)) {
		if r == previous && strings.ContainsRune("-',", r) {
			out.WriteString("{}") // Such pairs are ligatures.
		}
		out.WriteString(spellInLaTeX(r))
		previous = r
	}
	return out.String()
}

func spellInLaTeX(r rune) string {
	if sign, ok := latexSigns[r]; ok {
		return sign
	}
	if r <= '~' {
		return string(r)
	}
	if maths, ok := latexMaths[r]; ok {
		return "$" + maths + "$"
	}
	if parts := []rune(norm.NFD.String(string(r))); len(parts) == 2 && parts[0] >= 'A' && parts[0] <= 'z' {
		if accent, ok := latexAccents[parts[1]]; ok {
			if parts[0] == 'i' && parts[1] < '\u0323' {
				return accent + `{\i}`
			}
			return accent + "{" + string(parts[0]) + "}"
		}
	}
	// Unicode engines, which define \Umathchar, get the character. pdfLaTeX would stop at it.
	return fmt.Sprintf(`{\ifdefined\Umathchar %c\else[%U]\fi}`, r, r)
}
