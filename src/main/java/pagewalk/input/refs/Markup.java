package pagewalk.input.refs;

import java.util.regex.Pattern;

/** Strips LaTeX, Markdown and HTML from pasted text, leaving a table's rows as lines. */
final class Markup {
  private static final Pattern SIGN = Pattern.compile("[$\\\\&|*_<]");

  private Markup() {}

  static String strip(String text) {
    if (!SIGN.matcher(text).find()) {
      return text;
    }
    // Some assemblers write hex as $1F, so only matched pairs of dollar signs are removed.
    return text.replaceAll("\\${1,3}([^$]++)\\${1,3}+(?![\\p{L}\\p{N}])", " $1 ")
        .replaceAll("\\\\(?:begin|end)\\{\\w+\\*?}(?:\\{[|lcr *\\d{}]{1,200}})?", " ")
        .replaceAll("\\\\\\\\", "\n")
        .replaceAll("\\\\[lc]?dots[bc]?", "...")
        .replaceAll("\\\\(?:to|(?:long)?[rR]ightarrow)(?![a-z])", ",")
        .replaceAll("\\\\(?:text|math)[a-z]{0,4}\\{([^{}]{0,200})}", " $1 ")
        .replaceAll("\\\\(?:hline|(?:top|mid|bottom)rule|q?quad|[lr]angle|left|right)\\b", " ")
        .replaceAll("\\\\[,;:! ()\\[\\]{}]|&nbsp;|~(?<=[,&]~)", " ")
        .replaceAll("(?i)</tr>|<br ?/?>", "\n")
        .replaceAll("(?i)</?(?:t[dhr]|table|tbody|code|pre|em|strong)>", " ")
        .replaceAll("(?<=\\p{L})_\\{?(\\d++)}?", "$1")
        .replaceAll("\\\\omega\\b", "ω")
        .replaceAll("(?<![\\p{L}\\p{N}])_\\{?([rRwW])\\b}?", "$1")
        .replaceAll("(?<=[\\p{L}\\p{N}])[_^]\\{?([rRwW])\\b}?", ":$1")
        .replaceAll("(?<=[\\d,] )\\*\\*(\\w{1,3})\\*\\*", "($1)")
        .replaceAll("(?<![\\p{L}\\p{N}*])\\*\\*([^*\\n]++)\\*\\*", " $1 ")
        .replaceAll("(?<=\\|) {0,9}:?-{2,}+:? {0,9}", "")
        .replace('&', ',');
  }
}
