/** The replacement policies: one file each, listed in {@link pagewalk.machine.policy.Policies}. */
@NullMarked
package pagewalk.machine.policy;

import org.jspecify.annotations.NullMarked;
