package pagewalk.input.quantity;

/** The type of answer expected. It decides which units fit, and what "10b", say, means. */
public enum Notation {
  TIME,
  SIZE,
  RATIO,
  COUNT,
  /** Plain digits are decimal, and digits with the letters A to F are hex. */
  ADDRESS,
  /** Numbers are hex even without 0x. */
  HEX,
  /** Plain zeros and ones are binary. */
  BINARY;

  boolean readsBareHex() {
    return this == ADDRESS || this == HEX;
  }

  boolean takes(Scale.Dimension dimension) {
    return switch (dimension) {
      case NONE -> true;
      case TIME -> this == TIME;
      case SIZE -> this == SIZE || readsBareHex();
      case PERCENT -> this == RATIO;
      case MULTIPLE -> this != TIME && this != RATIO;
      case THINGS -> this != TIME && this != SIZE;
    };
  }
}
