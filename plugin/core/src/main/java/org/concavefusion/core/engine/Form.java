package org.concavefusion.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.concavefusion.core.family.Family;

/** A kind of mixture of regressions, and where each of its parameters lies in one flat array. */
public final class Form {
  /** The place of the first group's log odds, which are zero. */
  static final int FIXED = -1;

  private final Family family;
  private final int groups;
  private final int factors;
  private final List<Slot> slots = new ArrayList<>();
  private final List<Feature> features = new ArrayList<>(List.of(Feature.CONSTANT));
  private final List<Channel> channels = new ArrayList<>();
  private final int[][] places;
  private int parameters;

  /**
   * A predictor that has no constant gets one: for all groups, or for each in membership. Slots of
   * predictors that the family lacks are left out, and so are those of membership in one group.
   */
  public Form(Family family, int groups, List<Slot> given) {
    this.family = family;
    this.groups = groups;
    Map<Feature, Integer> known = new HashMap<>(Map.of(Feature.CONSTANT, 0));
    int last = Slot.MEMBERSHIP;
    for (Slot slot : given) {
      last = Math.max(last, slot.predictor());
    }
    factors = last - Slot.MEMBERSHIP;
    for (int predictor = 0; predictor <= last; predictor++) {
      boolean membership = predictor == Slot.MEMBERSHIP;
      if (membership ? groups == 1 : predictor >= family.predictors() && predictor < Slot.FACTOR) {
        continue;
      }
      int first = slots.size();
      slots.add(new Slot(predictor, Feature.CONSTANT, membership));
      for (Slot slot : given) {
        if (slot.predictor() == predictor && slot.constant()) {
          slots.set(first, slot);
        } else if (slot.predictor() == predictor) {
          slots.add(slot);
          if (known.putIfAbsent(slot.feature(), features.size()) == null) {
            features.add(slot.feature());
          }
        }
      }
    }
    places = new int[slots.size()][groups];
    for (int predictor = 0; predictor <= last; predictor++) {
      for (int group = Channel.ALL; group < groups; group++) {
        lay(predictor, group, known);
      }
    }
  }

  private void lay(int predictor, int group, Map<Feature, Integer> known) {
    int[] members = new int[slots.size()];
    int width = 0;
    for (int index = 0; index < members.length; index++) {
      Slot slot = slots.get(index);
      if (slot.predictor() != predictor || slot.own() == (group == Channel.ALL)) {
        continue;
      }
      if (predictor == Slot.MEMBERSHIP && group == 0) {
        places[index][0] = FIXED;
      } else {
        Arrays.fill(places[index], Math.max(0, group), groups, parameters + width);
        members[width++] = known.get(slot.feature());
      }
    }
    if (width > 0) {
      channels.add(new Channel(predictor, group, parameters, Arrays.copyOf(members, width)));
      parameters += width;
    }
  }

  public Family family() {
    return family;
  }

  public int groups() {
    return groups;
  }

  /** By predictor, each with its constant first. */
  public List<Slot> slots() {
    return Collections.unmodifiableList(slots);
  }

  /** The slots of one predictor, without its constant. */
  public List<Slot> slopes(int predictor) {
    return select(slot -> slot.predictor() == predictor && !slot.constant());
  }

  /** The slots that pass a test. */
  public List<Slot> select(Predicate<Slot> wanted) {
    List<Slot> selected = new ArrayList<>(slots);
    selected.removeIf(wanted.negate());
    return selected;
  }

  /** The slot of a predictor's constant. */
  public Slot constant(int predictor) {
    return slots.get(indexOf(predictor, Feature.CONSTANT));
  }

  /** The place of a feature's slot in a predictor, or -1. */
  public int indexOf(int predictor, Feature feature) {
    for (int index = 0; index < slots.size(); index++) {
      if (slots.get(index).feature() == feature && slots.get(index).predictor() == predictor) {
        return index;
      }
    }
    return -1;
  }

  /** The number of free parameters. */
  public int parameters() {
    return parameters;
  }

  /** The number of parameters of the location. */
  public int coefficients() {
    int count = 0;
    for (Channel channel : channels) {
      count += channel.predictor() == Family.LOCATION ? channel.features().length : 0;
    }
    return count;
  }

  /** Whether the groups' locations differ by their intercept alone. */
  public boolean parallel() {
    return own().size() == 1 && constant(Family.LOCATION).own();
  }

  /** Whether each group's expected response is a straight line in the terms. */
  public boolean straight() {
    return family.additive() && slots.stream().noneMatch(slot -> slot.feature().basis().curved());
  }

  /** A term's slots in the location: its line or logarithm, then any bends. */
  public List<Slot> ofTerm(int term) {
    return select(slot -> slot.predictor() == Family.LOCATION && slot.term() == term);
  }

  /** The slots of the location that each group has for itself. */
  public List<Slot> own() {
    return select(slot -> slot.predictor() == Family.LOCATION && slot.own());
  }

  /** The slots of the location. */
  public List<Slot> location() {
    return select(slot -> slot.predictor() == Family.LOCATION);
  }

  /** The parameter of a slot in a group; negative where it is fixed at zero. */
  public int place(int slot, int group) {
    return places[slot][group];
  }

  List<Feature> features() {
    return features;
  }

  List<Channel> channels() {
    return channels;
  }

  /** The number of effects that each subject has of its own; 0 without subjects. */
  public int factors() {
    return factors;
  }

  /** The features whose effect each subject has of its own, the constant first. */
  public List<Feature> random() {
    return select(slot -> slot.random() && slot.predictor() == Slot.MEMBERSHIP + factors).stream()
        .map(Slot::feature)
        .toList();
  }

  /** The same with other such features. */
  public Form withRandom(List<Feature> random) {
    List<Slot> added = new ArrayList<>();
    for (int factor = 0; factor < random.size(); factor++) {
      for (Feature feature : random.subList(0, factor + 1)) {
        added.add(new Slot(Slot.FACTOR + factor, feature, false));
      }
    }
    return changed(Slot::random, added);
  }

  /** The same with another number of groups. */
  public Form withGroups(int count) {
    return new Form(family, count, slots);
  }

  /** The same with another family. */
  public Form withFamily(Family other) {
    return new Form(other, groups, slots);
  }

  /** The same without the slots that pass a test, and with further ones or their new roles. */
  public Form changed(Predicate<Slot> dropped, List<Slot> added) {
    List<Slot> kept = select(dropped.negate());
    for (Slot slot : added) {
      kept.remove(slot.owned(!slot.own()));
      kept.remove(slot);
      kept.add(slot);
    }
    return new Form(family, groups, kept);
  }

  /** The same with further slots, or their new roles. */
  public Form with(List<Slot> added) {
    return changed(slot -> false, added);
  }
}
