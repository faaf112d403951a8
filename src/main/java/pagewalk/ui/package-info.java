/** What the front ends share: the streams and terminal that a command is given. */
@NullMarked
package pagewalk.ui;

import org.jspecify.annotations.NullMarked;
