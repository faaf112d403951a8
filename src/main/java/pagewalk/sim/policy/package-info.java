/** The replacement policies: one file each, listed in {@link pagewalk.sim.policy.Policies}. */
@NullMarked
package pagewalk.sim.policy;

import org.jspecify.annotations.NullMarked;
