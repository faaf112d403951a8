package pagewalk.kinds.build;

/**
 * What the player has chosen for one entry or region.
 *
 * @param number a frame, a first page or a page size, as the form has it
 * @param permissions such as "r-x", or empty if the player chose none
 */
record Setting(long number, String permissions, boolean copyOnWrite) {
  Setting(long number) {
    this(number, "", false);
  }

  /** As it is typed. */
  String words() {
    return number + (permissions.isEmpty() ? "" : " " + permissions) + (copyOnWrite ? " cow" : "");
  }
}
