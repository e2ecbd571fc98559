package org.lincompex.bench.web;

import org.jspecify.annotations.Nullable;

/** A request that is not served, with its HTTP status and a line for the user. */
final class Rejection extends Exception {
  private static final long serialVersionUID = 1;

  private final int status;

  Rejection(int status, @Nullable String reason) {
    super(reason);
    this.status = status;
  }

  int status() {
    return status;
  }
}
