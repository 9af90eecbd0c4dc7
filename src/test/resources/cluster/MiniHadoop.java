import java.io.File;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.hdfs.protocol.HdfsConstants;
import org.apache.hadoop.metrics2.lib.DefaultMetricsSystem;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.nodemanager.NodeManager;
import org.apache.hadoop.yarn.server.resourcemanager.ResourceManager;

/**
 * HDFS and YARN in one process, on loopback, until standard input closes. It writes DIR/conf for HADOOP_CONF_DIR and
 * prints the address of HDFS. The directory /small has a quota of 3 MB.
 */
public final class MiniHadoop {
    private MiniHadoop() {}

    public static void main(String[] args) {
        try {
            run(Path.of(args[0]));
        } catch (Exception | LinkageError e) {
            e.printStackTrace();
        }
        System.exit(0);
    }

    private static void run(Path directory) throws Exception {
        Configuration site = new Configuration(false);
        site.set("dfs.replication", "1");
        site.set("dfs.blocksize", "1m");
        site.set("hadoop.tmp.dir", directory.resolve("tmp").toString());
        File disks = directory.resolve("dfs").toFile();
        MiniDFSCluster dfs = new MiniDFSCluster.Builder(new YarnConfiguration(withDefaults(site)), disks).build();
        var small = new org.apache.hadoop.fs.Path("/small");
        dfs.getFileSystem().mkdirs(small);
        dfs.getFileSystem().setQuota(small, HdfsConstants.QUOTA_DONT_SET, 3 << 20);
        String address = "hdfs://127.0.0.1:" + dfs.getNameNodePort();
        site.set("fs.defaultFS", address);

        startYarn(site, directory);
        try (OutputStream out = Files.newOutputStream(
                Files.createDirectories(directory.resolve("conf")).resolve("core-site.xml"))) {
            site.writeXml(out);
        }
        Files.copy(directory.resolve("conf/core-site.xml"), directory.resolve("conf/yarn-site.xml"));
        System.out.println(address);
        System.in.read();
    }

    /** MiniYARNCluster would listen on the machine's own name, so its two daemons are started here. */
    private static void startYarn(Configuration site, Path directory) throws Exception {
        site.set("yarn.resourcemanager.hostname", "127.0.0.1");
        site.set("yarn.nodemanager.hostname", "127.0.0.1");
        for (String service : List.of(
                "resourcemanager",
                "resourcemanager.scheduler",
                "resourcemanager.resource-tracker",
                "resourcemanager.admin",
                "resourcemanager.webapp",
                "nodemanager",
                "nodemanager.localizer",
                "nodemanager.webapp")) {
            try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                site.set("yarn." + service + ".address", "127.0.0.1:" + free.getLocalPort());
            }
        }
        site.set(
                "yarn.resourcemanager.scheduler.class",
                "org.apache.hadoop.yarn.server.resourcemanager.scheduler.fifo.FifoScheduler");
        site.set("yarn.resourcemanager.nodemanagers.heartbeat-interval-ms", "100");
        site.set("yarn.nodemanager.log-dirs", directory.resolve("logs").toString());
        site.set("yarn.nodemanager.vmem-check-enabled", "false");
        site.set("yarn.nodemanager.disk-health-checker.enable", "false");

        DefaultMetricsSystem.setMiniClusterMode(true);
        ResourceManager resources = new ResourceManager();
        resources.init(new YarnConfiguration(withDefaults(site)));
        resources.start();
        NodeManager node = new NodeManager();
        node.init(new YarnConfiguration(withDefaults(site)));
        node.start();
    }

    private static Configuration withDefaults(Configuration site) {
        Configuration all = new Configuration();
        site.forEach(entry -> all.set(entry.getKey(), entry.getValue()));
        return all;
    }
}
