package pagewalk.ui.lines;

import java.util.List;
import pagewalk.game.Membership;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** The plain menu's commands for a member of a class. */
final class ClassMenu {
  static final String OFFER = "For your class: 'leaderboard' or 'add machine'.";

  private ClassMenu() {}

  /** Carries a command out, and says whether it was one of these. */
  static boolean take(String command, Membership member, LineIo io) {
    try {
      switch (command) {
        case "leaderboard" -> show(member, io);
        case "join leaderboard", "leave leaderboard" -> {
          member.setListed(command.startsWith("join"));
          show(member, io);
        }
        case "add machine" -> member.addMachine().paragraphs().forEach(io::say);
        default -> {
          return false;
        }
      }
    } catch (InputException e) {
      io.warn(String.valueOf(e.getMessage()));
    }
    return true;
  }

  private static void show(Membership member, LineIo io) {
    List<Membership.Standing> standings = member.leaderboard();
    if (standings.isEmpty()) {
      io.say("Nobody has joined the leaderboard yet.");
    }
    for (Membership.Standing standing : standings) {
      io.say(
          standing.place() + ". " + standing.name() + ", " + Text.count(standing.stars(), "star"));
    }
    io.say(member.describe(standings) + " Type 'join leaderboard' or 'leave leaderboard'.");
  }
}
