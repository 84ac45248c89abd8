/** The algorithms and the spec with which a user begins. */
package org.trialbook.cli.template;
