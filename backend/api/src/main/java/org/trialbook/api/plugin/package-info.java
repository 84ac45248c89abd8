/** Builds and loads Java plug-ins, for the server and for the commands that need none. */
package org.trialbook.api.plugin;
