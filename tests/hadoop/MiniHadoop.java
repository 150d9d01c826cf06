import java.io.File;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.nodemanager.NodeManager;
import org.apache.hadoop.yarn.server.resourcemanager.ResourceManager;
import org.apache.log4j.BasicConfigurator;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;

/** HDFS and YARN on loopback, in the working folder. Its settings are in conf/ once it is ready. */
public final class MiniHadoop {
  private static final String HOST = "127.0.0.1";

  private MiniHadoop() {}

  public static void main(String[] args) throws Exception {
    BasicConfigurator.configure();
    Logger.getRootLogger().setLevel(Level.WARN);
    Configuration dfs = new Configuration();
    dfs.set("hadoop.tmp.dir", new File("tmp").getAbsolutePath());
    MiniDFSCluster files =
        new MiniDFSCluster.Builder(dfs, new File("dfs").getAbsoluteFile()).numDataNodes(1).build();
    files.waitActive();

    Configuration site = new Configuration(false);
    site.set("fs.defaultFS", "hdfs://" + HOST + ":" + files.getNameNodePort());
    site.set("dfs.replication", "1");
    for (String daemon : List.of("resourcemanager", "nodemanager")) {
      site.set("yarn." + daemon + ".hostname", HOST);
      site.set("yarn." + daemon + ".bind-host", HOST);
    }
    for (String service :
        List.of(
            "resourcemanager",
            "resourcemanager.scheduler",
            "resourcemanager.resource-tracker",
            "resourcemanager.admin",
            "resourcemanager.webapp",
            "nodemanager",
            "nodemanager.localizer",
            "nodemanager.webapp")) {
      try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
        site.set("yarn." + service + ".address", HOST + ":" + free.getLocalPort());
      }
    }
    site.set("yarn.nodemanager.local-dirs", new File("local").getAbsolutePath());
    site.set("yarn.nodemanager.log-dirs", new File("logs").getAbsolutePath());
    site.set("yarn.nodemanager.resource.memory-mb", "16384");
    site.set("yarn.scheduler.minimum-allocation-mb", "128");
    // The check of physical memory stays on, as on real clusters.
    site.set("yarn.nodemanager.vmem-check-enabled", "false");
    site.set("yarn.nodemanager.container-monitor.interval-ms", "1000");
    site.set(
        "yarn.nodemanager.disk-health-checker.max-disk-utilization-per-disk-percentage", "100");
    site.set(
        "yarn.nodemanager.env-whitelist", "JAVA_HOME,PATH,LANG,SPARK_LOCAL_IP,JAVA_TOOL_OPTIONS");
    site.set("yarn.resourcemanager.am.max-attempts", "1");
    site.set("yarn.scheduler.capacity.root.queues", "default");
    site.set("yarn.scheduler.capacity.root.default.capacity", "100");
    site.set("yarn.scheduler.capacity.maximum-am-resource-percent", "1");

    YarnConfiguration yarn = new YarnConfiguration();
    site.forEach(entry -> yarn.set(entry.getKey(), entry.getValue()));
    ResourceManager resources = new ResourceManager();
    resources.init(new YarnConfiguration(yarn));
    resources.start();
    NodeManager node = new NodeManager();
    node.init(new YarnConfiguration(yarn));
    node.start();

    Path draft = Files.createDirectory(Path.of("draft"));
    for (String name : List.of("core-site.xml", "yarn-site.xml")) {
      try (OutputStream out = Files.newOutputStream(draft.resolve(name))) {
        site.writeXml(out);
      }
    }
    Files.move(draft, Path.of("conf"));
    Thread.currentThread().join();
  }
}
