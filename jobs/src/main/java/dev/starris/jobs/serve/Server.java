package dev.starris.jobs.serve;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.starris.datasets.BadInputException;
import dev.starris.jobs.json.Json;
import dev.starris.jobs.row.Column;
import dev.starris.jobs.row.Columns;
import dev.starris.jobs.row.Numbering;
import dev.starris.jobs.row.ResultRow;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Answers each line of JSON with one line. A call has one of two forms:
 *
 * <ul>
 *   <li>{@code command}: the words of a command line. The answer has its {@code status} and {@code
 *       messages}.
 *   <li>{@code channels} (see {@link SentChannels}), {@code set} and perhaps {@code study} and the
 *       first channel's {@code realization}, and the path of {@code designs} to score. The answer
 *       has {@code rows} and {@code warnings}.
 * </ul>
 *
 * A call that is refused gets {@code error}, and leaves the server as it was.
 */
public final class Server {
  /** Runs a command line, and gives its exit status. */
  @FunctionalInterface
  public interface Commands {
    int run(PrintWriter out, PrintWriter err, String... words);
  }

  private static final List<String> SERVED = List.of("channels", "export");

  /** A point's id hashes its channels too, so that of a study which is kept would be wrong. */
  private static final List<Column> COLUMNS =
      Columns.all(true).stream().filter(column -> !column.equals(Columns.POINT_ID)).toList();

  private final ObjectMapper mapper = new ObjectMapper();
  private final ArraySolver solver = new ArraySolver();
  private final Commands commands;

  public Server(Commands commands) {
    this.commands = commands;
  }

  /** The answer, without a line end. */
  public String answer(String line) {
    try {
      JsonNode call = mapper.readTree(line);
      return Json.of(call.has("command") ? command(texts(call.path("command"))) : solve(call));
    } catch (JsonProcessingException malformed) {
      return error("the call is not JSON: " + malformed.getOriginalMessage());
    } catch (BadInputException refusal) {
      return error(String.valueOf(refusal.getMessage()));
    }
  }

  private Map<String, Object> command(List<String> words) {
    if (words.isEmpty() || !SERVED.contains(words.get(0))) {
      throw new BadInputException("the command must be one of " + SERVED);
    }
    StringWriter messages = new StringWriter();
    PrintWriter writer = new PrintWriter(messages);
    int status = commands.run(writer, writer, words.toArray(String[]::new));
    return Map.of("status", status, "messages", messages.toString());
  }

  private Map<String, Object> solve(JsonNode call) {
    List<String> warnings = new ArrayList<>();
    List<ResultRow> rows =
        solver.solve(
            call.path("study").textValue(),
            texts(call.path("set")),
            SentChannels.read(call.path("channels")),
            call.path("designs").textValue(),
            call.hasNonNull("realization")
                ? Numbering.parse(call.get("realization").asText())
                : null,
            warnings::add);
    return Map.of("rows", rows.stream().map(Server::object).toList(), "warnings", warnings);
  }

  private static Json.Streamed object(ResultRow row) {
    return out -> {
      out.writeStartObject();
      for (Column column : COLUMNS) {
        Json.field(out, column.name(), column.valueIn(row));
      }
      out.writeEndObject();
    };
  }

  private static List<String> texts(JsonNode list) {
    List<String> texts = new ArrayList<>();
    list.forEach(item -> texts.add(item.asText()));
    return texts;
  }

  private static String error(String message) {
    return Json.of(Map.of("error", message));
  }
}
