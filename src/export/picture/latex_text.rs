//! Escapes text for LaTeX, so that any name from a user is printed and never run as a command.

/// The lines that a document's preamble needs in order to use the output of [`escape`].
pub(crate) const PREAMBLE: &str = r##"\usepackage{amssymb, graphicx, iftex}
% \regretchar prints a character that pdfLaTeX's fonts lack, as its Unicode number. LuaLaTeX and XeLaTeX print the
% character itself if the font has it. To choose such a font, add \usepackage{fontspec}\setmainfont{DejaVu Serif}.
\providecommand{\regretcode}[1]{\scalebox{0.5}[0.8]{\scriptsize\texttt{[#1]}}}
\iftutex
\providecommand{\regretchar}[1]{\iffontchar\font"#1 \char"#1\relax\else\regretcode{#1}\fi}
\else
\providecommand{\regretchar}[1]{\regretcode{#1}}
\fi"##;

/// The letters in the Unicode block Latin Extended-A that LaTeX cannot print with its default fonts.
const MISSING_LETTERS: &str = "ĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų";

/// The math commands for the small Greek letters, in Unicode order from α to ω.
const GREEK: [&str; 25] = [
    "\\alpha",
    "\\beta",
    "\\gamma",
    "\\delta",
    "\\epsilon",
    "\\zeta",
    "\\eta",
    "\\theta",
    "\\iota",
    "\\kappa",
    "\\lambda",
    "\\mu",
    "\\nu",
    "\\xi",
    "o",
    "\\pi",
    "\\rho",
    "\\varsigma",
    "\\sigma",
    "\\tau",
    "\\upsilon",
    "\\phi",
    "\\chi",
    "\\psi",
    "\\omega",
];

/// Returns the math-mode code for a capital Greek letter or a symbol such as `≤`. Returns `None` for any other
/// character.
///
/// Greek capitals that look like Latin letters have no command, so the Latin letter is used.
fn math_for(character: char) -> Option<String> {
    const SIGNS: &str = "Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Υ\\Upsilon Φ\\Phi Ψ\\Psi Ω\\Omega ≠\\neq ≤\\leq ≥\\geq ✓\\checkmark ✗\\times ✂\\dagger ↺\\circlearrowleft ←\\leftarrow ⁰^0 ⁴^4 ⁵^5 ⁶^6 ⁷^7 ⁸^8 ⁹^9 °^\\circ ±\\pm µ\\mu ·\\cdot ÷\\div ¬\\neg ¹^1 ²^2 ³^3 «\\ll »\\gg §\\mathsection ¶\\mathparagraph £\\mathsterling";
    let latin = || {
        "ΑΒΕΖΗΙΚΜΝΟΡΤΧ"
            .chars()
            .zip("ABEZHIKMNOPTX".chars())
            .find(|pair| pair.0 == character)
            .map(|pair| format!("\\mathrm{{{}}}", pair.1))
    };
    SIGNS
        .split(' ')
        .filter(|_| !character.is_ascii())
        .find_map(|entry| entry.strip_prefix(character))
        .map(str::to_owned)
        .or_else(latin)
}

/// Returns LaTeX code that prints `text`.
///
/// pdfLaTeX stops with an error at a character that its fonts lack. Such characters are written with the macro
/// `\regretchar`, which a document can redefine.
pub(crate) fn escape(text: &str) -> String {
    let as_text = |character: char| match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
        '\\' => "\\textbackslash{}".to_owned(),
        '~' => "$\\sim$".to_owned(),
        '^' => "\\textasciicircum{}".to_owned(),
        '`' => "\\`{}".to_owned(),
        '"' => "\\texttt{\"}".to_owned(),
        '-' => "{-}".to_owned(),
        '<' | '>' | '|' => format!("${character}$"),
        '∞' => "$\\infty$".to_owned(),
        '★' => "$\\bigstar$".to_owned(),
        // Without braces, LaTeX would read `[` or `*` after `\\` or `\item` as an option of that command.
        '[' | ']' | '*' => format!("{{{character}}}"),
        '–' => "\\textendash{}".to_owned(),
        '—' => "\\textemdash{}".to_owned(),
        '‘' => "{`}".to_owned(),
        '’' => "{'}".to_owned(),
        '€' => "\\texteuro{}".to_owned(),
        'Ā'..='ž' if !MISSING_LETTERS.contains(character) => character.to_string(),
        '→' => "$\\to$".to_owned(),
        '−' => "$-$".to_owned(),
        '“' => "``".to_owned(),
        '”' => "''".to_owned(),
        '\u{a0}' => "~".to_owned(),
        '×' => "$\\times$".to_owned(),
        '′' => "$'$".to_owned(),
        '…' => "\\dots{}".to_owned(),
        '¿' => "\\textquestiondown{}".to_owned(),
        '¡' => "\\textexclamdown{}".to_owned(),
        'α'..='ω' => format!("${}$", GREEK[character as usize - 'α' as usize]),
        ' '..='~' | 'À'..='Ï' | 'Ñ'..='Ý' | 'ß'..='ï' | 'ñ'..='ý' | 'ÿ' => character.to_string(),
        _ => format!("\\regretchar{{{:04X}}}", u32::from(character)),
    };
    text.chars()
        .map(|character| math_for(character).map_or_else(|| as_text(character), |math| format!("${math}$")))
        .collect()
}
