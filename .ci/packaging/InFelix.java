package packaging;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/** Takes a folder, the framework's extra packages, the consumer's argument, and JARs of which the last is the consumer. */
public final class InFelix {
    public static void main(String[] arguments) throws Exception {
        Framework felix = new FrameworkFactory()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE, arguments[0],
                        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, arguments[1]));
        felix.start();
        try {
            List<Bundle> bundles = new ArrayList<>();
            for (String path : List.of(arguments).subList(3, arguments.length)) {
                try (JarFile jar = new JarFile(path)) {
                    if (jar.getManifest().getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) != null) {
                        bundles.add(felix.getBundleContext()
                                .installBundle(new File(path).toURI().toString()));
                    }
                }
            }
            for (Bundle bundle : bundles) {
                if (bundle.getSymbolicName().startsWith("dev.pergola")) {
                    bundle.start();
                }
            }
            // The libraries on the class path must not be found this way.
            Thread.currentThread().setContextClassLoader(ClassLoader.getPlatformClassLoader());
            bundles.get(bundles.size() - 1)
                    .loadClass("consumer.Main")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) new String[] {arguments[2]});
        } finally {
            felix.stop();
        }
    }
}
