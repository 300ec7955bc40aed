/** What every reader shares: unpacking, text encodings, safe XML, limits and messages. */
package org.outrider.formats.io;
