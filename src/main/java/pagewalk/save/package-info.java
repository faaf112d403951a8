/** The journal: every move ever made, as an append-only file of JSON lines. */
@NullMarked
package pagewalk.save;

import org.jspecify.annotations.NullMarked;
