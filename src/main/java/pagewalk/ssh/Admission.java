package pagewalk.ssh;

import java.util.Optional;
import pagewalk.classroom.Account;
import pagewalk.classroom.Accounts;
import pagewalk.classroom.ClassList;
import pagewalk.classroom.ClassList.Entry;
import pagewalk.classroom.Codes;
import pagewalk.classroom.Invitations;
import pagewalk.classroom.Joining;
import pagewalk.text.Text;

/** Decides who may sign in: the class list for names on it, and {@link Joining} for others. */
record Admission(Accounts accounts, Joining joining) {

  /** Whether nobody may sign in under this name. */
  boolean excludes(String name) {
    return accounts
        .classList()
        .find(name)
        .map(entry -> !entry.isOnRoster())
        .orElse(joining.isRosterOnly());
  }

  boolean isOnRoster(String name) {
    return accounts.classList().isOnRoster(name);
  }

  /** Whether a newcomer may take this name. */
  boolean isFree(String name, Optional<Account> account) {
    return account.isEmpty()
        && !joining.isRosterOnly()
        && accounts.classList().find(name).isEmpty();
  }

  /** Whether a one-time code is waiting for this name. */
  boolean hasCode(String name, Optional<Account> account) {
    return !excludes(name)
        && (account.filter(own -> own.credentials().hasCode()).isPresent()
            || !Invitations.waiting(accounts.classList(), name, account).isEmpty());
  }

  boolean acceptsOneTimeCode(String name, Optional<Account> account, String typed) {
    return !excludes(name)
        && (account.filter(own -> own.credentials().acceptsCode(typed)).isPresent()
            || Invitations.waiting(accounts.classList(), name, account).stream()
                .anyMatch(invitation -> Codes.matches(typed, invitation.digest())));
  }

  /** Whether this key is enough to sign in under this name, with no further prompt. */
  boolean knows(String name, Optional<Account> account, String key) {
    ClassList list = accounts.classList();
    Optional<Entry> holder = list.withKey(key).filter(Entry::isOnRoster);
    if (holder.isPresent()) {
      return holder.get().account().equals(name);
    }
    return !excludes(name)
        && account.filter(own -> own.credentials().hasKey(key, list.isOnRoster(name))).isPresent();
  }

  String describe() {
    if (!joining.isRosterOnly()) {
      return joining.open()
          ? "Anyone who can reach it may join."
          : "New players need the join code.";
    }
    long size = accounts.classList().onRoster().size();
    return ("Only the roster's %s can play. 'pagewalk players --invite' makes codes for those with"
            + " no key.")
        .formatted(Text.count(size, "name"));
  }
}
