/** The grammar of typed quantities: arithmetic, units, bases, bounds and the words around them. */
@NullMarked
package pagewalk.text.quantity;

import org.jspecify.annotations.NullMarked;
