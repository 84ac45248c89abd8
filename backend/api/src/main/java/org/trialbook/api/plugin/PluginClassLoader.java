package org.trialbook.api.plugin;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.trialbook.core.Plugin;

/**
 * The classes of one plug-in. They see the JDK and Trialbook's core and nothing else, so a jar can
 * bring its own version of any library.
 */
final class PluginClassLoader extends URLClassLoader {
  private static final String CORE = Plugin.class.getPackageName() + ".";

  /** Stack frames tell by this name that they are a plug-in's. */
  static final String NAME = "plug-in";

  PluginClassLoader(Path jar) throws IOException {
    super(NAME, new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    return name.startsWith(CORE)
        ? Plugin.class.getClassLoader().loadClass(name)
        : super.loadClass(name, resolve);
  }
}
