package table

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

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
	'§': `\S{}`, '¶': `\P{}`, '£': `\pounds{}`, '€': `\texteuro{}`, '©': `\copyright{}`, '•': `\textbullet{}`,
	'¡': `\textexclamdown{}`, '¿': `\textquestiondown{}`, '№': `\textnumero{}`, 'ĳ': `ij`, 'Ĳ': `IJ`,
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

// accentsAbove and accentsBelow hold the commands for combining marks.
var (
	accentsAbove = map[rune]string{
		'\u0300': "\\`", '\u0301': `\'`, '\u0302': `\^`, '\u0303': `\~`, '\u0304': `\=`, '\u0306': `\u`,
		'\u0307': `\.`, '\u0308': `\"`, '\u030a': `\r`, '\u030b': `\H`, '\u030c': `\v`,
	}
	accentsBelow = map[rune]string{
		'\u0323': `\d`, '\u0326': `\textcommabelow`, '\u0327': `\c`, '\u0328': `\k`, '\u0331': `\b`,
	}
)

const ogonek = '\u0328'

// latexT1 spells the characters that pdfLaTeX has only in the font encoding T1, which needs no package.
var latexT1 = map[rune]string{
	'đ': `\dj`, 'Đ': `\DJ`, 'ð': `\dh`, 'Ð': `\DH`, 'þ': `\th`, 'Þ': `\TH`, 'ŋ': `\ng`, 'Ŋ': `\NG`,
	'«': `\guillemotleft`, '»': `\guillemotright`, '‹': `\guilsinglleft`, '›': `\guilsinglright`,
	'„': `\quotedblbase`, '‚': `\quotesinglbase`,
}

// greekAsLatin holds the Greek capitals that TeX writes with the Latin letters of the same shape.
var greekAsLatin = map[rune]rune{
	'Α': 'A', 'Β': 'B', 'Ε': 'E', 'Ζ': 'Z', 'Η': 'H', 'Ι': 'I', 'Κ': 'K',
	'Μ': 'M', 'Ν': 'N', 'Ο': 'O', 'Ρ': 'P', 'Τ': 'T', 'Χ': 'X',
}

var mathsAccents = map[rune]string{'\u0301': `\acute`, '\u0308': `\ddot`}

// escapeLaTeX returns source that prints the text and compiles whatever it holds.
func escapeLaTeX(text string) string {
	var out strings.Builder
	var previous rune
	for _, r := range composed(text) {
		if r == previous && strings.ContainsRune("-',", r) {
			out.WriteString("{}") // Such pairs are ligatures.
		}
		source, _ := spellInLaTeX(r)
		out.WriteString(source)
		previous = r
	}
	return out.String()
}

func composed(text string) string { return norm.NFC.String(terminal.Printable(text)) }

// spellInLaTeX returns the source of a character, and whether pdfLaTeX prints it and not its code.
func spellInLaTeX(r rune) (source string, prints bool) {
	if sign, ok := latexSigns[r]; ok {
		return sign, true
	}
	if r <= '~' {
		return string(r), true
	}
	if maths, ok := latexMaths[r]; ok {
		return "$" + maths + "$", true
	}
	if command, ok := latexT1[r]; ok {
		return inT1(r, command), true
	}
	parts := []rune(norm.NFD.String(string(r)))
	letter, marks := parts[0], parts[1:]
	if latin, ok := greekAsLatin[letter]; ok {
		letter = latin
	}
	if maths, ok := latexMaths[letter]; ok {
		return accentedMaths(r, maths, marks)
	}
	source, ok := accentedLetter(letter, marks)
	switch {
	case !ok:
		return unprintable(r), false
	case slices.Contains(marks, ogonek):
		return inT1(r, source), true
	default:
		return source, true
	}
}

func accentedMaths(r rune, maths string, marks []rune) (source string, prints bool) {
	for _, mark := range marks {
		accent, ok := mathsAccents[mark]
		if !ok {
			return unprintable(r), false
		}
		maths = accent + "{" + maths + "}"
	}
	return "$" + maths + "$", true
}

// accentedLetter sets up to two accents above a Latin letter, and any below it.
func accentedLetter(letter rune, marks []rune) (source string, ok bool) {
	if letter > 'z' || !unicode.IsLetter(letter) {
		return "", false
	}
	var above, below []string
	for _, mark := range marks {
		switch {
		case accentsAbove[mark] != "":
			above = append(above, accentsAbove[mark])
		case accentsBelow[mark] != "":
			below = append(below, accentsBelow[mark])
		default:
			return "", false
		}
	}
	source = string(letter)
	if len(above) > 0 {
		if letter == 'i' || letter == 'j' {
			source = `\` + source // An accent takes the place of the dot.
		}
		source = above[0] + "{" + source + "}"
	}
	if len(above) > 1 {
		// TeX cannot put an accent on an accent, so the second is raised and laid over the letter.
		rise := "0.5ex"
		if unicode.IsUpper(letter) {
			rise = "1.1ex"
		}
		source = `\rlap{\phantom{` + string(letter) + `}\llap{\raisebox{` + rise + "}{" + above[1] + "{}}}}" + source
		source = `\mbox{` + source + "}"
	}
	for _, accent := range below {
		source = accent + "{" + source + "}"
	}
	return source, true
}

func inT1(r rune, source string) string { return byEngine(r, `\fontencoding{T1}\selectfont`+source) }

func unprintable(r rune) string { return byEngine(r, fmt.Sprintf("[%U]", r)) }

// byEngine gives Unicode engines, which define \Umathchar, the character itself, and pdfLaTeX the source.
func byEngine(r rune, source string) string {
	return fmt.Sprintf(`{\ifdefined\Umathchar %c\else%s\fi}`, r, source)
}
