package pagewalk.input.quantity;

import java.util.Optional;

/** A number, or else a word or a sign. */
record Token(String text, Optional<Quantity> number) {
  static Token of(String text) {
    return new Token(text, Optional.empty());
  }

  boolean isDigits() {
    return text.matches("\\d+");
  }
}
