package pagewalk.kinds.translate.paging;

import java.util.List;
import java.util.function.Supplier;
import pagewalk.kinds.translate.AccessSheet;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Panel;

/**
 * The worksheet of an access on a paged machine, as its events fill it in. It keeps track of what
 * the player has found, so that no board gives away an answer.
 */
public final class PagedSheet {
  final AccessSheet out;

  /** The access as it is being tried. After a page fault has been served, this is the retry. */
  PagedAccess access;

  /** The panels that the player needs to handle a page fault, shown while one is still possible. */
  List<Panel> onFault;

  boolean pageKnown;
  boolean offsetKnown;

  /**
   * {@code walked}: a page-walk question was asked. {@code faultNamed}: one asked for the fault.
   */
  boolean walked;

  boolean faultNamed;
  int indexesKnown;
  int reads;

  /** The tables as they were before the first access, which is all that an exam shows. */
  final Supplier<Board> givens;

  PagedSheet(AccessSheet out, PagedAccess access, List<Panel> onFault, Supplier<Board> givens) {
    this.out = out;
    this.access = access;
    this.onFault = onFault;
    this.givens = givens;
  }

  /** Asks a question, showing the TLB entry or page-table entry that the access found. */
  void ask(Question question) {
    ask(question, access::arrival);
  }

  /** Asks a question, with these tables under the address. */
  void ask(Question question, Supplier<List<Panel>> tables) {
    AddressView view = new AddressView(access);
    TableWalk walk = access.tableWalk();
    // If the puzzle asks for no steps, show the address unsplit, as in an exam.
    Panel top =
        !access.problem().isGuided() && walk.hasBits()
            ? view.whole(false)
            : view.cut(walk.fields(access, indexesKnown, pageKnown), offsetKnown, reads);
    List<Panel> footer = walk.footer(access, reads);
    List<Panel> notes = onFault;
    out.ask(question, () -> new Board(List.of(List.of(top), tables.get(), footer, notes)));
  }

  /** Asks a question of the page walk, after {@code readSoFar} entries have been read. */
  public void askOnWalk(Question question, int readSoFar, Supplier<List<Panel>> tables) {
    reads = readSoFar;
    walked = true;
    ask(question, tables);
  }

  /** From now on, shows the values of this many indexes of the address. */
  public void showIndexes(int count) {
    indexesKnown = count;
  }

  void examine(String id, Question question) {
    out.examine(id, question, givens);
  }
}
