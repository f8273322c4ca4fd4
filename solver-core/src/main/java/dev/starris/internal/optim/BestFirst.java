package dev.starris.internal.optim;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Supplier;

/**
 * Best-first branch and bound. A node is a set of points with a proven lower bound on their value.
 * The weakest node is replaced by parts that cover it, so the least bound of all nodes is valid
 * whenever the search stops.
 */
public final class BestFirst {
  /** A set of points. */
  public interface Node {
    double bound();

    /**
     * Sets that cover this one, each bounded only when it is asked for. None if it cannot split.
     */
    List<Supplier<Node>> parts();
  }

  private BestFirst() {}

  /** The bound, once it is high enough or so many more nodes have been bounded. */
  public static double raise(Node root, double enough, int budget) {
    PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    Node weakest = root;
    for (int spent = 0; weakest.bound() < enough && spent < budget; weakest = open.remove()) {
      List<Supplier<Node>> parts = weakest.parts();
      spent += parts.size();
      if (parts.isEmpty() || spent > budget) {
        break;
      }
      parts.forEach(part -> open.add(part.get()));
    }
    return weakest.bound();
  }
}
