package pagewalk.kinds.translate;

import java.util.OptionalLong;
import pagewalk.text.Numbers;

/** The base in which a puzzle shows numbers. Hex always has its 0x, so plain digits are decimal. */
public enum Base {
  HEX(16),
  DECIMAL(10);

  private final int radix;

  Base(int radix) {
    this.radix = radix;
  }

  public int radix() {
    return radix;
  }

  public String show(long value) {
    return this == HEX ? Numbers.hex(value) : Long.toUnsignedString(value);
  }

  /** The value that someone gets who takes this value's digits to be in the other base. */
  public OptionalLong misread(long value) {
    return Numbers.inRadix(Long.toUnsignedString(value, radix), this == HEX ? 10 : 16);
  }

  public String misreading(long value) {
    return this == HEX
        ? "That reads "
            + show(value)
            + " as decimal. It is hex: "
            + DECIMAL.show(value)
            + " in decimal."
        : "That reads "
            + show(value)
            + " as hex. With no 0x it is decimal: "
            + HEX.show(value)
            + " in hex.";
  }

  /** A number as JSON output has it, whatever the base of the puzzle: "0x3a5". */
  public static String json(long value) {
    return "0x" + Long.toHexString(value);
  }
}
