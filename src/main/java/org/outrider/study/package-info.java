/** A study's inputs, and what the services in the packages below share. All their state is in the database. */
package org.outrider.study;
