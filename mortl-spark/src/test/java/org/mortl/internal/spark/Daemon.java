package org.mortl.internal.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.SecurityManager;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.master.Master;
import org.apache.spark.deploy.worker.Worker;
import org.apache.spark.rpc.RpcAddress;
import org.apache.spark.rpc.RpcEnv;
import scala.Option;

/**
 * For {@code .ci/check-spark}: Spark's standalone master or worker, on a free port of the loopback address. Spark has
 * no setting that leaves out their web pages, so each is closed as it starts.
 */
public final class Daemon {
    private static final String HOST = "127.0.0.1";
    private static final int WORKER_MEGABYTES = 1024;

    private Daemon() {}

    /** {@code master FILE} writes its port to the file; {@code worker PORT FOLDER} joins it, with one core. */
    public static void main(String[] arguments) throws IOException {
        SparkConf conf = new SparkConf()
                .set("spark.master.rest.enabled", "false")
                .set("spark.worker.timeout", "600")
                .set("spark.network.timeout", "600s");
        SecurityManager security =
                new SecurityManager(conf, Option.empty(), SecurityManager.$lessinit$greater$default$3());
        boolean isMaster = arguments[0].equals("master");
        RpcEnv env = RpcEnv.create(isMaster ? "sparkMaster" : "sparkWorker", HOST, 0, conf, security, false);
        if (isMaster) {
            env.setupEndpoint("Master", master(env, conf, security));
            Files.writeString(Path.of(arguments[1]), env.address().port() + "\n");
        } else {
            RpcAddress master = new RpcAddress(HOST, Integer.parseInt(arguments[1]));
            env.setupEndpoint("Worker", worker(env, master, arguments[2], conf, security));
        }
        env.awaitTermination();
    }

    private static Master master(RpcEnv env, SparkConf conf, SecurityManager security) {
        return new Master(env, env.address(), 0, security, conf) {
            @Override
            public void onStart() {
                super.onStart();
                org$apache$spark$deploy$master$Master$$webUi().stop();
            }
        };
    }

    private static Worker worker(
            RpcEnv env, RpcAddress master, String folder, SparkConf conf, SecurityManager security) {
        RpcAddress[] masters = {master};
        return new Worker(
                env, 0, 1, WORKER_MEGABYTES, masters, "Worker", folder, conf, security, Option.empty(), null) {
            @Override
            public void onStart() {
                super.onStart();
                org$apache$spark$deploy$worker$Worker$$webUi().stop();
            }
        };
    }
}
