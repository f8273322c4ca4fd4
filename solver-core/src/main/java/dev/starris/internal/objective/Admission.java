package dev.starris.internal.objective;

/** The choice of whom to serve, as an objective function's variables make it. */
public interface Admission {
  /** A bit for each user who is served. */
  int served(double[] variables);

  /** The user who adds least to the objective at the last point evaluated. */
  int weakest();

  /** Leaves a user out, so that no descent brings it back. */
  void exclude(int user, double[] variables);
}
