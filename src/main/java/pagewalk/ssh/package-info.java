/** The SSH server: who gets in, and a thin adapter from a channel to the same game. */
@NullMarked
package pagewalk.ssh;

import org.jspecify.annotations.NullMarked;
