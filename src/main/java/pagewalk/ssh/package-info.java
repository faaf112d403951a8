/** The SSH server: authentication, and a thin adapter from an SSH channel to the game. */
@NullMarked
package pagewalk.ssh;

import org.jspecify.annotations.NullMarked;
