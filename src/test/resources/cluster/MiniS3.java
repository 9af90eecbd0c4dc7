import java.net.URI;
import org.gaul.s3proxy.AuthenticationType;
import org.gaul.s3proxy.S3Proxy;
import org.jclouds.ContextBuilder;
import org.jclouds.blobstore.BlobStore;
import org.jclouds.blobstore.BlobStoreContext;

/**
 * An S3 server on loopback that keeps one bucket in memory, until standard input closes. The arguments are the bucket's
 * name and the two keys. It prints its port.
 */
public final class MiniS3 {
    private MiniS3() {}

    public static void main(String[] args) throws Exception {
        ((ch.qos.logback.classic.Logger) org.slf4j.LoggerFactory.getLogger("ROOT"))
                .setLevel(ch.qos.logback.classic.Level.OFF);
        BlobStore store = ContextBuilder.newBuilder("transient")
                .credentials(args[1], args[2])
                .build(BlobStoreContext.class)
                .getBlobStore();
        store.createContainerInLocation(null, args[0]);
        S3Proxy server = S3Proxy.builder()
                .blobStore(store)
                .endpoint(URI.create("http://127.0.0.1:0"))
                .awsAuthentication(AuthenticationType.AWS_V2_OR_V4, args[1], args[2])
                .ignoreUnknownHeaders(true)
                .build();
        server.start();
        System.out.println("port " + server.getPort());
        System.in.read();
        System.exit(0);
    }
}
