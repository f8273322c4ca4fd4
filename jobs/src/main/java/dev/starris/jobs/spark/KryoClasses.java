package dev.starris.jobs.spark;

import com.esotericsoftware.kryo.Kryo;
import dev.starris.jobs.designer.Source;
import dev.starris.jobs.row.RowStatus;
import dev.starris.jobs.schedule.Faults;
import dev.starris.jobs.schedule.Receipt;
import dev.starris.jobs.schedule.Shard;
import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.store.write.Merged;
import dev.starris.jobs.summary.Aggregates;
import dev.starris.jobs.summary.PairedDifference;
import dev.starris.jobs.summary.PairedValues;
import dev.starris.jobs.summary.PointPair;
import dev.starris.jobs.summary.PointStatistics;
import dev.starris.jobs.summary.PointSummary;
import dev.starris.jobs.summary.Reason;
import dev.starris.jobs.summary.Spread;
import dev.starris.jobs.summary.TraceStep;
import dev.starris.jobs.summary.Work;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.apache.spark.serializer.KryoRegistrator;

/** Everything that passes between the driver and the executors. Spark creates this by name. */
public final class KryoClasses implements KryoRegistrator {
  @Override
  public void registerClasses(Kryo kryo) {
    List.of(ArrayList.class, HashMap.class, Object[].class).forEach(kryo::register);
    List.of(int[].class, long[].class, double[].class).forEach(kryo::register);
    kryo.register(RowStatus.class);
    kryo.register(SharedStudy.class);
    PointStatistics.PARTS.forEach(kryo::register);
    kryo.register(PairedValues.class);
    kryo.register(Aggregates.class);
    kryo.register(PairedDifference.class);
    kryo.register(Source.Kind.class);
    registerRecord(kryo, Source.class);
    registerRecord(kryo, PointPair.class);
    registerRecord(kryo, Shard.class);
    registerRecord(kryo, Shard.Stretch.class);
    registerRecord(kryo, Receipt.class);
    registerRecord(kryo, Receipt.PointTime.class);
    registerRecord(kryo, Faults.class);
    registerRecord(kryo, RowFile.class);
    registerRecord(kryo, Merged.class);
    registerRecord(kryo, PointSummary.class);
    registerRecord(kryo, Spread.class);
    registerRecord(kryo, Reason.class);
    registerRecord(kryo, Work.class);
    registerRecord(kryo, TraceStep.class);
  }

  private static <T extends Record> void registerRecord(Kryo kryo, Class<T> type) {
    kryo.register(type, new RecordSerializer<>(type));
  }
}
