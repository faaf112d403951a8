/** Words and numbers as people type and read them. */
@NullMarked
package pagewalk.text;

import org.jspecify.annotations.NullMarked;
