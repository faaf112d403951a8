/** Upgrades the saves of earlier formats. The generators that they name are kept only here. */
@NullMarked
package pagewalk.save.upgrade;

import org.jspecify.annotations.NullMarked;
