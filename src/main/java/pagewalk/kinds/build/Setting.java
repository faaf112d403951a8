package pagewalk.kinds.build;

/**
 * What the player has chosen for one entry or region.
 *
 * @param number a frame, a first page or a page size, depending on the {@link Form}
 * @param permissions such as "r-x", or empty if the player chose none
 */
record Setting(long number, String permissions, boolean copyOnWrite) {
  Setting(long number) {
    this(number, "", false);
  }

  /** Formats the setting as the player would type it. */
  String words() {
    return number + (permissions.isEmpty() ? "" : " " + permissions) + (copyOnWrite ? " cow" : "");
  }
}
