package org.trialbook.service.catalog;

import java.util.List;
import java.util.Optional;
import org.trialbook.core.Citation;
import org.trialbook.core.problem.Noise;
import org.trialbook.core.problem.Problem;
import org.trialbook.core.problem.ProblemKey;
import org.trialbook.core.problem.Protocol;
import org.trialbook.core.problem.Suite;
import org.trialbook.core.problem.SuiteFunction;

/** A suite that does as another one does, but for what a subclass changes. */
abstract class ForwardingSuite implements Suite {
  abstract Suite delegate();

  @Override
  public String name() {
    return delegate().name();
  }

  @Override
  public String title() {
    return delegate().title();
  }

  @Override
  public List<SuiteFunction> functions() {
    return delegate().functions();
  }

  @Override
  public Problem create(ProblemKey key, Noise noise) {
    return delegate().create(key, noise);
  }

  @Override
  public Protocol protocol() {
    return delegate().protocol();
  }

  @Override
  public List<Citation> citations() {
    return delegate().citations();
  }

  @Override
  public String notes() {
    return delegate().notes();
  }

  @Override
  public int lastInstance() {
    return delegate().lastInstance();
  }

  @Override
  public boolean poolsInstances() {
    return delegate().poolsInstances();
  }

  @Override
  public boolean leavesOut(SuiteFunction function, int dimension) {
    return delegate().leavesOut(function, dimension);
  }

  @Override
  public boolean reproducible() {
    return delegate().reproducible();
  }

  @Override
  public Optional<String> unavailable() {
    return delegate().unavailable();
  }

  @Override
  public Optional<SuiteFunction> findFunction(String text) {
    return delegate().findFunction(text);
  }

  @Override
  public ProblemKey problem(String functionText, int instance, int dimension) {
    return delegate().problem(functionText, instance, dimension);
  }
}
