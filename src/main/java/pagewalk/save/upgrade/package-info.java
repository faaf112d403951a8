/** Upgrades saves of earlier formats. The old generators that they need live only here. */
@NullMarked
package pagewalk.save.upgrade;

import org.jspecify.annotations.NullMarked;
