package org.trialbook.suites.cec;

import java.util.ArrayList;
import java.util.List;
import org.trialbook.core.Citation;

/** CEC2021: the functions of CEC2020 with data of their own, each in eight {@link Setting}s. */
final class Cec2021 {
  private static final Citation REPORT =
      Citation.report(
          "Mohamed, A. W.; Hadi, A. A.; Mohamed, A. K.; Agrawal, P.; Kumar, A.; Suganthan, P. N.",
          2020,
          "Problem definitions and evaluation criteria for the CEC 2021 special session and"
              + " competition on single objective bound constrained numerical optimization",
          "Nanyang Technological University");

  static final Competition COMPETITION =
      new Competition(
          2021,
          new Competition.Archive("C-Code.zip", "2021-SO-BCO"),
          Protocols.CEC2021,
          REPORT,
          "CEC2021 has each function in eight settings, which are never pooled. The digits in a name"
              + " such as F2 (010) switch on the bias, the shift and the rotation, and plain F2 has"
              + " all three. Without the shift, the optimum is the origin.",
          inEverySetting());

  private Cec2021() {}

  /** Each function comes before its other settings, as in tables. */
  private static List<CecFunction> inEverySetting() {
    List<CecFunction> functions = new ArrayList<>();
    for (CecFunction function : Cec2020.FUNCTIONS) {
      functions.add(function);
      for (int instance = 1; instance < Setting.ALL.instance(); instance++) {
        functions.add(function.in(Setting.ofInstance(instance)));
      }
    }
    return List.copyOf(functions);
  }
}
