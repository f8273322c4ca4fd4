package dev.starris.internal.direct;

import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Starts;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.EnumMap;
import java.util.Map;

/** The buffers of the direct search for one cascade. They serve one channel after another. */
public final class DirectWorkspace {
  final Cascade cascade;
  final Descent descent;
  final Starts starts;
  private final Map<Scheme, MultiStart> independent = new EnumMap<>(Scheme.class);
  private final Map<Scheme, MultiStart> coupled = new EnumMap<>(Scheme.class);

  public DirectWorkspace(Cascade cascade) {
    this.cascade = cascade;
    descent = new Descent(cascade);
    starts = new Starts(cascade);
  }

  MultiStart searchFor(Surface surface) {
    return (surface.couplesPhases() ? coupled : independent)
        .computeIfAbsent(surface.scheme(), scheme -> new MultiStart(cascade, descent, surface));
  }
}
