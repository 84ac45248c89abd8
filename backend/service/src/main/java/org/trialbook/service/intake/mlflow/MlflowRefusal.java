package org.trialbook.service.intake.mlflow;

import org.trialbook.core.BadInputException;

/** Bad input for which MLflow's clients expect a code of its own. */
public final class MlflowRefusal extends BadInputException {
  private static final long serialVersionUID = 1L;

  public final int status;
  public final String code;

  public MlflowRefusal(int status, String code, String message) {
    super(message);
    this.status = status;
    this.code = code;
  }
}
