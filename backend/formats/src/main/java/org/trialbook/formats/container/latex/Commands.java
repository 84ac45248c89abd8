package org.trialbook.formats.container.latex;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the usual commands in a table print. Names are given without their backslash. */
final class Commands {
  /** Rules, colours, spacing and notes, with the signatures of {@link Tokens#skip}. */
  private static final Map<String, String> SILENT =
      table(
          """
          - hline hdashline morecmidrules centering raggedright raggedleft arraybackslash strut
          - bf it em rm sf tt sc sl bfseries itshape mdseries upshape scshape normalfont boldmath
          - unboldmath tiny scriptsize footnotesize small normalsize large Large displaystyle
          - textstyle scriptstyle left right big Big relax protect noindent hfill hfil xspace
          - selectfont unskip ignorespaces pagebreak nopagebreak newpage ! / - ( ) [ ]
          - mathbf mathrm mathit mathsf mathtt mathcal mathbb boldsymbol bm pmb text mbox hbox fbox
          - textbf textit textrm textsf texttt textsc textup textmd textnormal emph underline uline
          - ensuremath operatorname hl llap rlap
          o toprule midrule bottomrule addlinespace bigstrut footnotemark makecell shortstack thead
          m cline cdashline hhline noalign label phantom hphantom vphantom tnote Xhline
          om rowcolor cellcolor color arrayrulecolor footnote textcolor colorbox rotatebox
          opm cmidrule
          sm hspace vspace ref eqref
          oom cite citep citet
          omm rule
          mm setlength fontsize Xcline
          mmm specialrule
          smm resizebox
          mo scalebox
          moo raisebox
          oo makebox
          ooom parbox
          """);

  private static final Map<String, String> SYMBOLS =
      table(
          """
          ± pm textpm
          ≈ approx simeq thickapprox approxeq
          ~ sim thicksim textasciitilde texttildelow
          × times cdot texttimes
          ∞ infty
          † dagger dag textdagger
          ‡ ddagger ddag textdaggerdbl
          § S
          * ast star textasteriskcentered
          - textminus
          – textendash
          — textemdash
          ↑ uparrow
          ↓ downarrow
          ≤ le leq
          ≥ ge geq
          < textless
          > textgreater
          \\ textbackslash backslash
          | textbar
          ^ textasciicircum
          { { textbraceleft
          } } textbraceright
          _ _ textunderscore
          % %
          & &
          # #
          $ $
          ß ss
          ø o
          ł l
          ı i
          λ lambda
          ε varepsilon
          φ varphi
          """);

  private static final Map<String, String> ACCENTS =
      table("\u0300 `\n\u0301 '\n\u0302 ^\n\u0303 ~\n\u0308 \"\n\u030A r\n\u030C v\n\u0327 c");

  private static final Set<String> SPACES =
      Set.of(" ", ",", ";", ":", "\\", "quad", "qquad", "enspace", "thinspace", "newline", "par");

  private static final Set<String> GREEK =
      Set.of(
          ("alpha beta gamma delta epsilon zeta eta theta kappa mu nu xi pi rho sigma tau phi chi"
                  + " psi omega")
              .split(" "));

  private Commands() {}

  /** The arguments to pass over, if the command itself prints nothing. */
  static Optional<String> silentSignature(String name) {
    return Optional.ofNullable(SILENT.get(name)).map(signature -> signature.replace("-", ""));
  }

  static Optional<String> symbol(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (GREEK.contains(lower)) {
      String letter = name.equals(lower) ? "GREEK SMALL LETTER " : "GREEK CAPITAL LETTER ";
      return Optional.of(Character.toString(Character.codePointOf(letter + name)));
    }
    return SPACES.contains(name) ? Optional.of(" ") : Optional.ofNullable(SYMBOLS.get(name));
  }

  /** Whether it makes another number of its argument, or strikes it out. */
  static boolean changesValue(String name) {
    return name.matches("sqrt|log|lg|ln|exp|neg|sout|st|cancel");
  }

  /** The combining mark that the command puts on its argument. */
  static Optional<String> accent(String name) {
    return Optional.ofNullable(ACCENTS.get(name));
  }

  /** Reads lines that give a value and then the commands that have it. */
  private static Map<String, String> table(String lines) {
    Map<String, String> table = new HashMap<>();
    for (String line : lines.strip().split("\n")) {
      String[] words = line.strip().split(" ");
      for (int index = 1; index < words.length; index++) {
        table.put(words[index], words[0]);
      }
    }
    return Map.copyOf(table);
  }
}
