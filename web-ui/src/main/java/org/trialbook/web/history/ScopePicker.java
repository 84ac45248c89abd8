package org.trialbook.web.history;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.trialbook.analysis.comparison.ComparisonOption;
import org.trialbook.service.history.Scope;
import org.trialbook.web.shell.Address;
import org.trialbook.web.shell.Html;
import org.trialbook.web.shell.Numbers;
import org.trialbook.web.shell.Pager;

/** Chooses among the scopes that have results. Each list narrows the next. */
final class ScopePicker extends Div {
  private static final String UNKNOWN = "not known";

  private final List<Scope> scopes;
  private final Select<Scope> suite = select("Suite", ScopePicker::suiteOf);
  private final Select<Scope> dimension = select("Dimension", scope -> count(scope.dimension()));
  private final Select<Scope> budget = select("Budget", scope -> count(scope.budget()));
  private Address address = Address.of("");

  /** A picker of these scopes, of which the earlier are preferred. */
  ScopePicker(List<Scope> scopes) {
    this.scopes = scopes;
    addClassName("fields");
    add(Html.styled("wide", suite), dimension, budget);
  }

  /** The address that names this scope in full. */
  static Address at(Address address, Scope scope) {
    return address
        .with("suite", scope.suite())
        .with("dimension", scope.dimension())
        .with("budget", scope.budget())
        .with(ComparisonOption.MAXIMIZE, scope.maximize() ? true : null);
  }

  /**
   * Shows and gives the address's scope. What that leaves open is taken from the first that fits.
   */
  Scope show(Address current) {
    address = current;
    Scope scope = resolve(current);
    Predicate<Scope> sameSuite = other -> suiteOf(other).equals(suiteOf(scope));
    offer(suite, scope, other -> true, Comparator.comparing(ScopePicker::suiteOf));
    offer(dimension, scope, sameSuite, Comparator.comparingInt(Scope::dimension));
    offer(
        budget,
        scope,
        sameSuite.and(other -> other.dimension() == scope.dimension()),
        Comparator.comparingLong(Scope::budget));
    return scope;
  }

  private Scope resolve(Address current) {
    String name = current.text("suite").toLowerCase(Locale.ROOT);
    Optional<Integer> size = current.count("dimension");
    Optional<Long> evaluations =
        current.find("budget").map(text -> Address.whole("budget", text, Long.MAX_VALUE));
    boolean maximize =
        ComparisonOption.MAXIMIZE.parse(current.text(ComparisonOption.MAXIMIZE)).orElse(false);
    Scope asked = new Scope(name, size.orElse(0), evaluations.orElse(0L), maximize);
    if (size.isPresent() && evaluations.isPresent()) {
      return asked;
    }
    return scopes.stream()
        .filter(scope -> name.isEmpty() || scope.suite().equals(name))
        .filter(scope -> size.isEmpty() || scope.dimension() == asked.dimension())
        .filter(scope -> evaluations.isEmpty() || scope.budget() == asked.budget())
        .findFirst()
        .orElse(asked);
  }

  /** Offers one scope for each value that {@code order} tells apart. */
  private void offer(
      Select<Scope> field, Scope current, Predicate<Scope> fits, Comparator<Scope> order) {
    Set<Scope> offered = new TreeSet<>(order);
    offered.add(current);
    scopes.stream().filter(fits).forEach(offered::add);
    field.setItems(List.copyOf(offered));
    field.setValue(current);
  }

  private Select<Scope> select(String label, Function<Scope, String> title) {
    Select<Scope> field = new Select<>();
    field.setLabel(label);
    field.setItemLabelGenerator(title::apply);
    field.addValueChangeListener(
        change -> {
          if (change.isFromClient() && change.getValue() != null) {
            at(address, change.getValue()).without(Pager.PAGE, RecordsCards.FUNCTION).go();
          }
        });
    return field;
  }

  private static String suiteOf(Scope scope) {
    return (scope.suite().isEmpty() ? UNKNOWN : scope.suite())
        + (scope.maximize() ? ", maximised" : "");
  }

  private static String count(long value) {
    return value == 0 ? UNKNOWN : Numbers.count(value);
  }
}
