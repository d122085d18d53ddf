package org.concavefusion.core.method;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.proposal.Pilots;

/**
 * What may propose groups. The study switches each off in turn, to show that it earns its place.
 */
public record Sources(Set<Refinement.Source> proposers, Set<Pilots.Kind> pilots) {
  /** The default. */
  public static final Sources ALL =
      new Sources(Set.of(Refinement.Source.values()), Set.of(Pilots.Kind.values()));

  /** Copies the sets. */
  public Sources {
    proposers = Set.copyOf(proposers);
    pilots = Set.copyOf(pilots);
  }

  /** The same without some proposers or kinds of pilot. */
  public Sources without(Enum<?>... off) {
    Set<Refinement.Source> otherProposers = new HashSet<>(proposers);
    Set<Pilots.Kind> otherPilots = new HashSet<>(pilots);
    otherProposers.removeIf(List.of(off)::contains);
    otherPilots.removeIf(List.of(off)::contains);
    return new Sources(otherProposers, otherPilots);
  }
}
