package org.trialbook.api.account;

import org.trialbook.api.server.Mode;

/** Who is asking, and the mode of the server that answers. */
public record Me(String name, Role role, Mode mode) {}
