/** The pages under /learn: lessons, the game, class rooms and the drawing board. They suit a projector and a phone. */
package org.outrider.web.learn;
