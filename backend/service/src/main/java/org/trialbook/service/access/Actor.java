package org.trialbook.service.access;

import org.trialbook.api.account.Role;

/**
 * Whoever asks for a change. Every service method that changes something takes one and checks it.
 */
public record Actor(String name, Role role) {
  public boolean has(Role least) {
    return role.compareTo(least) >= 0;
  }

  public boolean mayChange(String owner) {
    return has(Role.ADMIN) || (has(Role.MEMBER) && name.equals(owner));
  }

  public void require(Role least) {
    if (!has(least)) {
      throw new NotAllowedException(
          "This needs the role " + least + ", and " + name + " is a " + role + ".");
    }
  }

  public void requireMayChange(String owner) {
    require(Role.MEMBER);
    if (!mayChange(owner)) {
      throw new NotAllowedException(
          "This belongs to " + owner + ". Only they or an admin can change it.");
    }
  }
}
