import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import java.net.URI;
import org.gaul.s3proxy.AuthenticationType;
import org.gaul.s3proxy.S3Proxy;
import org.jclouds.ContextBuilder;
import org.jclouds.blobstore.BlobStore;
import org.jclouds.blobstore.BlobStoreContext;
import org.slf4j.LoggerFactory;

/** Starts S3Proxy with one empty bucket in memory. Arguments: endpoint, key, secret and bucket. */
public final class MiniS3 {
  public static void main(String[] args) throws Exception {
    ((Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME)).setLevel(Level.WARN);
    BlobStore memory =
        ContextBuilder.newBuilder("transient").build(BlobStoreContext.class).getBlobStore();
    memory.createContainerInLocation(null, args[3]);
    S3Proxy.builder()
        .blobStore(memory)
        .endpoint(URI.create(args[0]))
        .awsAuthentication(AuthenticationType.AWS_V2_OR_V4, args[1], args[2])
        .ignoreUnknownHeaders(true)
        .build()
        .start();
    Thread.currentThread().join();
  }
}
