package pagewalk.ui.terminal;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import pagewalk.text.Text;
import pagewalk.ui.terminal.io.Glyphs;

/**
 * A terminal's abilities: whether it can show Unicode, and how many colours it has.
 *
 * @param colours 0, 8 or 256
 */
public record Look(boolean unicode, int colours) {

  /** Detects the terminal's abilities from TERM, the locale and NO_COLOR. */
  public static Look of(Map<String, String> environment, boolean forceAscii) {
    boolean windows = environment.containsKey("WINDIR") || environment.containsKey("windir");
    String term = environment.getOrDefault("TERM", "");
    boolean vt = term.length() > 2 && term.startsWith("vt") && Character.isDigit(term.charAt(2));
    boolean antique = vt || (term.isEmpty() && !windows);
    boolean utf8 =
        Stream.of("LC_ALL", "LC_CTYPE", "LANG")
            .map(name -> environment.getOrDefault(name, ""))
            .filter(value -> !value.isEmpty())
            .findFirst()
            .map(locale -> locale.toLowerCase(Locale.ROOT).replace("-", "").contains("utf8"))
            .orElse(windows);
    boolean rich =
        windows
            || environment.containsKey("COLORTERM")
            || Stream.of("256", "direct", "kitty", "alacritty", "foot").anyMatch(term::contains);
    boolean colourless = antique || !environment.getOrDefault("NO_COLOR", "").isEmpty();
    // The Linux console's font has no stars or ticks.
    boolean unicode = utf8 && !forceAscii && !vt && !term.equals("linux") && !term.equals("ansi");
    return new Look(unicode, colourless ? 0 : rich ? 256 : 8);
  }

  /** The text as this terminal will show it. */
  public String show(String text) {
    if (unicode ? Glyphs.areSimple(text) : Text.isPrintableAscii(text)) {
      return text;
    }
    return unicode ? Text.clean(text) : Text.ascii(Text.clean(text));
  }
}
