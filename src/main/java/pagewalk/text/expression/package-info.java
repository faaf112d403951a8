/** The one parser of arithmetic, which reads rules, listings, relations and typed answers. */
@NullMarked
package pagewalk.text.expression;

import org.jspecify.annotations.NullMarked;
