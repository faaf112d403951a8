/** The journal: every move ever made, as lines of JSON that are only ever added to. */
@NullMarked
package pagewalk.save;

import org.jspecify.annotations.NullMarked;
