package dev.starris.jobs.study.text;

import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import dev.starris.datasets.BadInputException;
import java.io.File;
import java.net.URL;
import java.util.function.Function;

/**
 * Lets a study include files by paths relative to itself, and nothing from a URL or the class path.
 */
final class Includer
    implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
  private final String where;
  private final Function<String, ConfigObject> files;

  Includer(String where, Function<String, ConfigObject> files) {
    this.where = where;
    this.files = files;
  }

  @Override
  public ConfigIncluder withFallback(ConfigIncluder fallback) {
    return this;
  }

  @Override
  public ConfigObject include(ConfigIncludeContext context, String path) {
    return files.apply(path);
  }

  @Override
  public ConfigObject includeFile(ConfigIncludeContext context, File file) {
    return files.apply(file.getPath());
  }

  @Override
  public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
    throw onlyFiles();
  }

  @Override
  public ConfigObject includeResources(ConfigIncludeContext context, String resource) {
    throw onlyFiles();
  }

  private BadInputException onlyFiles() {
    return new BadInputException(
        where + ": only files can be included; write include \"other.conf\"");
  }
}
