package org.trialbook.formats.read.layout;

import java.util.List;
import org.trialbook.formats.read.names.Quantity;
import org.trialbook.formats.read.names.Statistic;

/**
 * A column whose numbers are read.
 *
 * @param index from 0
 * @param name what an option calls it
 * @param headings one for each row of headings, from the top
 */
public record ResultColumn(
    int index, String name, List<String> headings, Statistic statistic, Quantity quantity) {

  public ResultColumn as(Statistic other) {
    return new ResultColumn(index, name, headings, other, quantity);
  }
}
