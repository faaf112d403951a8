/** Reading, checking and finding packs. */
@NullMarked
package pagewalk.pack;

import org.jspecify.annotations.NullMarked;
