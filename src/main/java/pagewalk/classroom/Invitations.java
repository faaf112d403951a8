package pagewalk.classroom;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pagewalk.classroom.ClassList.Entry;
import pagewalk.classroom.ClassList.Invitation;

/**
 * One-time codes for students on the roster who cannot sign in yet. They are kept in the class
 * list, so that inviting a whole class is one write. All of a student's codes stop working once
 * that student has a way to sign in.
 */
public final class Invitations {
  public static final Duration LIFE = Duration.ofDays(30);

  /** A new code, and the student's entry as it was before. */
  public record Invited(Entry student, String code) {}

  private Invitations() {}

  /**
   * Makes a code for each student who needs one. Earlier codes stay valid, as they may have been
   * sent.
   */
  public static List<Invited> issue(Accounts accounts) {
    long expires = Instant.now().plus(LIFE).getEpochSecond();
    return accounts.exclusively(
        () -> {
          ClassList list = accounts.classList();
          List<Invited> invited = new ArrayList<>();
          List<Entry> entries = new ArrayList<>();
          for (Entry entry : list.entries()) {
            List<Invitation> codes =
                new ArrayList<>(entry.isOnRoster() ? List.of() : entry.invitations());
            if (entry.needsInvitation(accounts.find(entry.account()))) {
              String code = Codes.fresh();
              invited.add(new Invited(entry, code));
              entry.invitations().stream().filter(Invitation::isLive).forEach(codes::add);
              codes.add(new Invitation(Codes.digest(code), expires));
            }
            entries.add(entry.with(entry.status(), codes));
          }
          accounts.keep(new ClassList(entries, list.source()));
          return invited;
        });
  }

  /** The invitations that this name can use now. */
  public static List<Invitation> waiting(ClassList list, String name, Optional<Account> account) {
    return list.find(name).filter(entry -> entry.needsInvitation(account)).stream()
        .flatMap(entry -> entry.invitations().stream())
        .filter(Invitation::isLive)
        .toList();
  }
}
