/** Running a named policy by hand. */
@NullMarked
package pagewalk.kinds.policy;

import org.jspecify.annotations.NullMarked;
