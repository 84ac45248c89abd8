package org.trialbook.suites;

import java.util.List;
import org.trialbook.core.Plugin;
import org.trialbook.core.problem.Suite;
import org.trialbook.suites.bbob.Bbob;
import org.trialbook.suites.ccde14.Ccde14;
import org.trialbook.suites.cec.CecSuite;
import org.trialbook.suites.cec2005.Cec2005;
import org.trialbook.suites.cec2011.Cec2011;
import org.trialbook.suites.classical23.Classical23;
import org.trialbook.suites.dcmaea20.Dcmaea20;
import org.trialbook.suites.yao.Yao;

/** The suites that come with Trialbook. */
public final class BuiltInSuites implements Plugin {
  @Override
  public List<Suite> suites() {
    return List.of(
        // One suite a line, in the order of listings.
        new Cec2005(),
        new Cec2011(),
        new Yao(),
        new Classical23(),
        new Ccde14(),
        new Dcmaea20(),
        new Bbob(),
        CecSuite.cec2013(),
        CecSuite.cec2014(),
        CecSuite.cec2017(),
        CecSuite.cec2019(),
        CecSuite.cec2020(),
        CecSuite.cec2021(),
        CecSuite.cec2022());
  }
}
