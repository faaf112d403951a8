/** What the front ends share: a command's streams and terminal. */
@NullMarked
package pagewalk.ui;

import org.jspecify.annotations.NullMarked;
