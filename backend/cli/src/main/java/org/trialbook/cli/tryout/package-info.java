/** Runs a lab's own algorithm once, with no database, and says what it did. */
package org.trialbook.cli.tryout;
