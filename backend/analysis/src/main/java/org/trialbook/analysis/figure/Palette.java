package org.trialbook.analysis.figure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Gives each algorithm the look that it has in every figure and on every page. The look follows
 * from the name alone, unless two names of one set ask for the same: then one takes the next free
 * look, whatever order the names come in.
 */
public final class Palette {
  /** Okabe and Ito's colour-blind-safe colours without their yellow, then three of Paul Tol's. */
  private static final List<String> COLOURS =
      List.of(
          "#D55E00", "#0072B2", "#009E73", "#000000", "#CC79A7", "#E69F00", "#56B4E9", "#882255",
          "#332288", "#999933");

  private static final List<List<Double>> DASHES =
      List.of(
          List.of(),
          List.of(5.0, 2.0),
          List.of(5.0, 1.5, 1.0, 1.5),
          List.of(1.0, 1.5),
          List.of(9.0, 2.5),
          List.of(2.5, 2.5));

  /** Algorithms that often meet are given their colours in turn, so that they do not collide. */
  private static final List<String> IN_TURN =
      List.of(
          """
          cobide jade jde de code sade cma-es clpso gl-25 dms-pso
          ccde cde bcde rclde sde cobide-1 cobide-2 dcma-ea dcma-ea-2012 decls
          random l-shade jso shade l-srtde lshade-cnepsin ipop-cma-es epsde
          """
              .strip()
              .split("\\s+"));

  /** Samples of the viridis colour map, from light to dark: its lightness falls evenly. */
  private static final int[] SHADES = {0xFDE725, 0x5EC962, 0x21918C, 0x3B528B, 0x440154};

  private final Map<String, LineStyle> looks = new HashMap<>();

  private Palette(Collection<String> algorithms) {
    int slots =
        Math.max(1, Math.floorDiv(algorithms.size() - 1, COLOURS.size()) + 1) * COLOURS.size();
    Set<Integer> taken = new HashSet<>();
    List<String> displaced = new ArrayList<>();
    for (String algorithm : byPrecedence(algorithms)) {
      if (taken.add(preferredSlot(algorithm))) {
        looks.put(algorithm, look(preferredSlot(algorithm)));
      } else {
        displaced.add(algorithm);
      }
    }
    for (String algorithm : displaced) {
      int slot = preferredSlot(algorithm);
      while (!taken.add(slot)) {
        slot = (slot + 1) % slots;
      }
      looks.put(algorithm, look(slot));
    }
  }

  /** The looks of algorithms that appear together. Up to ten all differ in colour. */
  public static Palette of(Collection<String> algorithms) {
    return new Palette(algorithms);
  }

  /** The look of an algorithm; one outside the set gets the look that its name asks for. */
  public LineStyle look(String algorithm) {
    return looks.getOrDefault(algorithm, look(preferredSlot(algorithm)));
  }

  private static LineStyle look(int slot) {
    LineStyle.Marker[] markers = LineStyle.Marker.values();
    return new LineStyle(
        COLOURS.get(slot % COLOURS.size()),
        DASHES.get(slot % DASHES.size()),
        markers[slot % markers.length]);
  }

  /** A heat map's colour, from light at 0 (best) to dark at 1. */
  public static String shade(double fraction) {
    double place = Math.max(0, Math.min(1, fraction)) * (SHADES.length - 1);
    int below = Math.min((int) place, SHADES.length - 2);
    StringBuilder colour = new StringBuilder("#");
    for (int shift = 16; shift >= 0; shift -= 8) {
      int from = (SHADES[below] >> shift) & 0xFF;
      int to = (SHADES[below + 1] >> shift) & 0xFF;
      long channel = Math.round(from + (to - from) * (place - below));
      colour.append(String.format(Locale.ROOT, "%02X", channel));
    }
    return colour.toString();
  }

  private static List<String> byPrecedence(Collection<String> algorithms) {
    return algorithms.stream()
        .distinct()
        .sorted(Comparator.comparingInt(Palette::turn).thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  private static int turn(String algorithm) {
    int turn = IN_TURN.indexOf(algorithm.toLowerCase(Locale.ROOT));
    return turn < 0 ? IN_TURN.size() : turn;
  }

  private static int preferredSlot(String algorithm) {
    int turn = turn(algorithm);
    int wish = turn < IN_TURN.size() ? turn : algorithm.toLowerCase(Locale.ROOT).hashCode();
    return Math.floorMod(wish, COLOURS.size());
  }
}
