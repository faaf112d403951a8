package pagewalk.ui.terminal.io;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TextColor;
import com.googlecode.lanterna.TextColor.ANSI;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Role;
import pagewalk.ui.terminal.Look;

/**
 * The game's colours. Text on the terminal's own background has a contrast of at least 3 to 1
 * against both black and white, so nothing needs to know which of them the player uses.
 */
final class Palette {
  private static final int[] PAGES = {26, 130, 29, 127, 161, 30, 62, 64, 94, 97, 131, 240};

  /** Colours of address fields: the offset, the frame, then each page-table level. */
  private static final int[] FIELDS = {136, 30, 164, 166, 63, 64, 161, 98};

  private static final ANSI[] BASIC_PAGES = {
    ANSI.BLUE, ANSI.YELLOW, ANSI.GREEN, ANSI.MAGENTA, ANSI.RED, ANSI.CYAN
  };
  private static final ANSI[] BASIC_FIELDS = {
    ANSI.DEFAULT, ANSI.CYAN, ANSI.MAGENTA, ANSI.GREEN, ANSI.RED
  };
  private static final int WHITE = 231;
  private static final int BLACK = 16;
  private static final int YELLOW = 220;
  private static final int TITLE_BAR = 24;

  private static final Set<Role> BOLD =
      EnumSet.of(Role.STRONG, Role.CURRENT, Role.GOOD, Role.BAD, Role.CHANGED, Role.STAR);
  private static final Palette RICH = new Palette(256);
  private static final Palette BASIC = new Palette(8);
  private static final Palette PLAIN = new Palette(0);

  private final int colours;

  /** Pens by role, hue kind and hue index. Each is made on first use, by any thread. */
  private final @Nullable Pen[][][] pens =
      new Pen[Role.values().length][Hue.Kind.values().length][PAGES.length];

  private final Map<Role, Pen> barPens = new ConcurrentHashMap<>();
  private final Pen selected =
      new Pen(ANSI.DEFAULT, ANSI.DEFAULT, EnumSet.of(SGR.BOLD, SGR.REVERSE));

  private Palette(int colours) {
    this.colours = colours;
  }

  static Palette of(Look look) {
    return look.colours() == 0 ? PLAIN : look.colours() == 8 ? BASIC : RICH;
  }

  Pen selected() {
    return selected;
  }

  @SuppressWarnings("EnumOrdinal") // The ordinals only index a cache.
  Pen pen(Role role, Hue hue) {
    @Nullable Pen[] made = pens[role.ordinal()][hue.kind().ordinal()];
    int index = hue.index() % (hue.kind() == Hue.Kind.FIELD ? FIELDS.length : PAGES.length);
    Pen pen = made[index];
    if (pen == null) {
      pen = make(role, hue.kind(), index);
      made[index] = pen;
    }
    return pen;
  }

  private Pen make(Role role, Hue.Kind kind, int index) {
    EnumSet<SGR> weight = weight(role);
    return switch (kind) {
      case NONE -> new Pen(colour(role), ANSI.DEFAULT, weight);
      case FIELD ->
          new Pen(
              pick(FIELDS[index], BASIC_FIELDS[index % BASIC_FIELDS.length]), ANSI.DEFAULT, weight);
      case PAGE -> {
        ANSI fill = BASIC_PAGES[index % BASIC_PAGES.length];
        boolean dark = fill == ANSI.BLUE || fill == ANSI.MAGENTA || fill == ANSI.RED;
        // Many terminals turn bold black into grey.
        yield new Pen(
            pick(WHITE, dark ? ANSI.WHITE : ANSI.BLACK),
            pick(PAGES[index], fill),
            colours == 8 && !dark ? weight(Role.PLAIN) : weight);
      }
      case JUST_CHANGED ->
          colours == 256
              ? new Pen(
                  new TextColor.Indexed(BLACK), new TextColor.Indexed(YELLOW), weight(Role.STRONG))
              : new Pen(ANSI.DEFAULT, ANSI.DEFAULT, EnumSet.of(SGR.REVERSE));
    };
  }

  /** Returns the pen for the title bar, which has its own background. */
  Pen onBar(Role role) {
    return barPens.computeIfAbsent(role, this::makeOnBar);
  }

  private Pen makeOnBar(Role role) {
    int text =
        switch (role) {
          case PLAIN, STRONG, CURRENT -> WHITE;
          case QUIET -> 152;
          case GOOD -> 157;
          case BAD -> 217;
          case DIRTY, CHANGED, STAR -> YELLOW;
        };
    return new Pen(pick(text, ANSI.WHITE), pick(TITLE_BAR, ANSI.BLUE), weight(role));
  }

  private TextColor colour(Role role) {
    return switch (role) {
      case PLAIN, STRONG -> ANSI.DEFAULT;
      case QUIET -> pick(244, ANSI.DEFAULT);
      case CURRENT -> pick(32, ANSI.CYAN);
      case GOOD -> pick(29, ANSI.GREEN);
      case BAD -> pick(167, ANSI.RED);
      case DIRTY -> pick(134, ANSI.MAGENTA);
      case CHANGED -> pick(166, ANSI.DEFAULT);
      case STAR -> pick(136, ANSI.DEFAULT);
    };
  }

  private static EnumSet<SGR> weight(Role role) {
    return BOLD.contains(role) ? EnumSet.of(SGR.BOLD) : EnumSet.noneOf(SGR.class);
  }

  private TextColor pick(int of256, ANSI of8) {
    return colours == 0 ? ANSI.DEFAULT : colours == 8 ? of8 : new TextColor.Indexed(of256);
  }
}
