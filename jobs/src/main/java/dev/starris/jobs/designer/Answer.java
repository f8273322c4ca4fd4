package dev.starris.jobs.designer;

import com.fasterxml.jackson.databind.JsonNode;
import dev.starris.jobs.designer.Conversation.Breakdown;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.row.Submission;
import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A program's line for one row.
 *
 * @param echoes whether it names the realization that it is for
 * @param remark on its keys that were not used
 */
record Answer(
    Submission submission,
    boolean echoes,
    @Nullable String remark,
    Map<String, Double> extra,
    List<Submission> trace) {
  /** The line names another realization than its request did. */
  static final class OutOfTurn extends Breakdown {
    private static final long serialVersionUID = 1;

    OutOfTurn(String what) {
      super(what);
    }
  }

  private static final String REALIZATION = "realization";
  private static final String ERROR = "error";
  private static final String CRASHED = "crashed";

  /** The keys that an answer may have beside those of {@link Part}. */
  private static final Set<String> KEYS =
      Set.of(REALIZATION, ERROR, CRASHED, AnswerNotes.EXTRA, AnswerNotes.TRACE);

  private static final int QUOTED_REASON = 1000;

  static Answer read(String line, Point point, long realization, Channel channel) throws Breakdown {
    Map<String, JsonNode> fields = JsonFields.of(line, AnsweredDesign.longestValue(point));
    fields.values().removeIf(JsonNode::isNull);
    JsonNode echo = fields.get(REALIZATION);
    if (echo != null && !names(echo, realization)) {
      throw new OutOfTurn(
          "answered for realization %s when it was asked for %s: it must print one line for each request, with the request's realization"
              .formatted(quoted(echo), realization));
    }
    try {
      Map<String, Double> extra = AnswerNotes.extra(fields.get(AnswerNotes.EXTRA));
      JsonNode error = fields.get(ERROR);
      if (error != null && isSet(error)) {
        return new Answer(none(error, fields.get(CRASHED)), echo != null, null, extra, List.of());
      }
      List<Submission> trace =
          fields.containsKey(AnswerNotes.TRACE)
              ? AnswerNotes.trace(line, point, channel)
              : List.of();
      fields.keySet().removeAll(KEYS);
      AnsweredDesign design = AnsweredDesign.read(fields, point, channel);
      return new Answer(design.submission(), echo != null, design.remark(), extra, trace);
    } catch (UnfitDesign unfit) {
      throw new Breakdown("gave an answer in which " + unfit.getMessage());
    }
  }

  private static Submission none(JsonNode error, @Nullable JsonNode crashed) {
    return crashed != null && isSet(crashed)
        ? new Submission.Absent(RowStatus.ERROR, "the program raised " + quoted(error))
        : new Submission.Absent(RowStatus.FAILED, "the program found no design: " + quoted(error));
  }

  /** R writes a number as a list of one, and a shell script may quote it. */
  private static boolean names(JsonNode echo, long realization) {
    return (echo.size() == 1 ? echo.path(0) : echo).asDouble(-1) == (double) realization;
  }

  /** Languages say "no" with false, 0, an empty text or an empty list. */
  private static boolean isSet(JsonNode flag) {
    return !Set.of("false", "0", "0.0", "\"\"", "[]", "{}", "[false]", "\"false\"")
        .contains(flag.toString());
  }

  private static String quoted(JsonNode value) {
    return Protocol.cut(value.isTextual() ? value.asText() : value.toString(), QUOTED_REASON);
  }
}
