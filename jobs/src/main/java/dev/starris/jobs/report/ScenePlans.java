package dev.starris.jobs.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.starris.datasets.fading.Position;
import dev.starris.datasets.fading.Scene;
import dev.starris.datasets.fading.SurfacePlace;
import dev.starris.datasets.fading.UserArea;
import dev.starris.jobs.study.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The study's scenes as the page draws them from above. Those that look the same are one. */
final class ScenePlans {
  private static final int MAX_PLANS = 200;

  private ScenePlans() {}

  /** None for channels from a file. */
  static List<ObjectNode> of(List<Point> points) {
    Map<Scene, ObjectNode> plans = new LinkedHashMap<>();
    Map<ObjectNode, List<Point>> byPlan = new LinkedHashMap<>();
    for (Point point : points) {
      point
          .scene()
          .map(scene -> plans.computeIfAbsent(scene, ScenePlans::plan))
          .ifPresent(plan -> byPlan.computeIfAbsent(plan, first -> new ArrayList<>()).add(point));
    }
    List<Axis> telling =
        Axis.swept(points).stream()
            .filter(axis -> byPlan.values().stream().allMatch(same -> axis.valueCount(same) <= 1))
            .map(axis -> axis.spelledFor(points))
            .toList();
    return byPlan.entrySet().stream()
        .limit(MAX_PLANS)
        .map(same -> captioned(same.getKey().deepCopy(), same.getValue().get(0), telling))
        .toList();
  }

  private static ObjectNode captioned(ObjectNode plan, Point point, List<Axis> telling) {
    List<String> texts = new ArrayList<>(List.of("From above"));
    List<String> slugs = new ArrayList<>(List.of("from-above"));
    for (Axis axis : telling) {
      Object value = axis.valueAt(point);
      if (value != null) {
        texts.add(axis.setting(value));
        slugs.add(axis.slug(value));
      }
    }
    return plan.put("caption", String.join(", ", texts)).put("slug", String.join("-", slugs));
  }

  private static ObjectNode plan(Scene scene) {
    ObjectNode plan = JsonNodeFactory.instance.objectNode();
    plan.putArray("base").add(scene.baseStation().x()).add(scene.baseStation().y());
    ArrayNode surfaces = plan.putArray("surfaces");
    for (SurfacePlace surface : scene.surfaces()) {
      surfaces
          .addObject()
          .put("x", surface.centre().x())
          .put("y", surface.centre().y())
          .put("azimuth", surface.azimuth());
    }
    ArrayNode users = plan.putArray("users");
    for (int user = 0; user < scene.users().size(); user++) {
      ObjectNode node = users.addObject();
      node.put("side", user < scene.shape().transmissionUsers() ? "T" : "R");
      UserArea area = scene.users().get(user);
      if (area instanceof UserArea.Disc disc) {
        around(disc.centre(), disc.radius(), node);
      } else if (area instanceof UserArea.HalfCircle half) {
        around(scene.surface(), half.radius(), node);
        node.put("towardsY", scene.isTowardsLargerY(user) ? 1 : -1);
        node.put("azimuth", scene.surfaces().get(0).azimuth());
      }
    }
    return plan;
  }

  private static void around(Position centre, double radius, ObjectNode node) {
    node.put("x", centre.x()).put("y", centre.y()).put("radius", radius);
  }
}
