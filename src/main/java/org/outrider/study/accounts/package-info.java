/** Who is using the server: accounts, their passwords and tokens, and the account that a thread is working for. */
package org.outrider.study.accounts;
