/** Reads a teacher's roster, and gives each student on it an account. */
@NullMarked
package pagewalk.ssh.roster;

import org.jspecify.annotations.NullMarked;
