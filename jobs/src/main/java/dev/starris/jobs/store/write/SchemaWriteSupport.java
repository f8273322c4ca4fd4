package dev.starris.jobs.store.write;

import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/** Parquet's writing protocol for a schema that is known beforehand. */
public abstract class SchemaWriteSupport<T> extends WriteSupport<T> {
  private final MessageType schema;
  private @Nullable RecordConsumer consumer;

  public SchemaWriteSupport(MessageType schema) {
    this.schema = schema;
  }

  @Override
  @SuppressWarnings("deprecation") // Its successor is absent from Spark 3.5's Parquet.
  public final WriteContext init(Configuration hadoop) {
    return new WriteContext(schema, Map.of());
  }

  @Override
  public final void prepareForWrite(RecordConsumer consumer) {
    this.consumer = consumer;
  }

  final MessageType schema() {
    return schema;
  }

  public final RecordConsumer consumer() {
    return Objects.requireNonNull(consumer);
  }
}
