package repack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** What the public API cannot show: when handles are freed, how the library loads, and what is hidden. */
public class InternalsTest {
  private static final URL JAR = Repack.class.getProtectionDomain().getCodeSource().getLocation();
  private static final Path HEADER = Path.of("include_c/repack.h");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final AtomicInteger frees = new AtomicInteger();

  private Handle counted() {
    return Handle.make("test", p -> frees.incrementAndGet(), out -> out[0] = 1);
  }

  @Test
  public void aHandleIsFreedOnceAfterItsLastCall() {
    Handle handle = counted();
    handle.run(p -> {
      handle.close();
      assertEquals(0, frees.get());
    });
    assertEquals(1, frees.get());
    handle.close();
    assertEquals(1, frees.get());
  }

  @Test
  public void aForgottenHandleIsFreedButNotInMidCall() throws InterruptedException {
    counted().run(p -> {
      System.gc();
      assertEquals(0, frees.get());
    });
    while (frees.get() == 0) {
      System.gc();
      Thread.sleep(1);
    }
    assertEquals(1, frees.get());
  }

  @Test
  public void aResultThatComesWithAnExceptionIsFreed() {
    Options options = new Options().progressListener(progress -> {
      throw new ArithmeticException();
    });
    Run.Solver solver = (instance, run, ignored) -> Handle.make("Result", p -> {
      frees.addAndGet(p != 0 ? 1 : 0);
      Raw.result_free(p);
    }, out -> Raw.solve(instance, run, out));
    try (Handle sheet = Handle.make("Instance", Raw::instance_free, out -> Raw.instance_new(2, 1, 1, out));
        Control control = new Control()) {
      assertThrows(ArithmeticException.class, () -> sheet.run(p -> Run.solve(solver, p, options, control)));
    }
    assertEquals(1, frees.get());
  }

  @Test
  public void valuesOfALaterLibraryAreNoFailure() {
    assertEquals(Stop.EXHAUSTED, Stop.of(Stop.EXHAUSTED.ordinal()));
    assertEquals(Stop.OTHER, Stop.of(100));
    assertEquals("other", Stop.OTHER.label());
    assertEquals(ErrorCode.INTERNAL, ErrorCode.of(100));
    assertEquals(ErrorCode.INTERNAL, assertThrows(RepackException.class, () -> Method.of(100)).code());
  }

  @Test
  public void everyFunctionOfTheHeaderIsCalled() throws Exception {
    StringBuilder code = new StringBuilder();
    try (JarFile jar = new JarFile(new File(JAR.toURI()))) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().matches("repack/(?!Raw)\\w+\\.class")) {
          code.append(new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1));
        }
      }
    }
    Set<String> unused = names("(?m)^REPACK_API [^(]*\\brepack_(\\w+)\\(", Files.readString(HEADER));
    // A class file holds each name that it uses after the tag 1 and two bytes of length.
    unused.removeAll(names("(?s)\\x01\\x00.(\\w+)", code));
    unused.removeAll(names("repack_(\\w+)", Files.readString(Path.of("bindings/java/native/glue.h"))));
    // Ids come out in bulk, and a choice is applied setting by setting. Options are replayed on a new handle,
    // so they are copied in Java, and an order goes in part by part and is never read back.
    Set<String> spared = Set.of("instance_disk_id", "result_disk_id", "read_options_apply_choice",
        "options_add_order", "options_clear_parts", "options_part_count", "options_parts",
        "options_part_name", "options_clone", "read_options_clone");
    assertEquals(spared, unused);
  }

  private static Set<String> names(String pattern, CharSequence text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @Test
  public void theRawLayerIsNotPublic() {
    assertFalse(Modifier.isPublic(Raw.class.getModifiers()));
    assertFalse(Modifier.isPublic(RawJNI.class.getModifiers()));
  }

  @Test
  public void anUnknownPlatformIsNamed() throws Exception {
    String processor = System.setProperty("os.arch", "abacus");
    // The loader hides any library that is installed.
    try (URLClassLoader loader = new URLClassLoader(new URL[] {JAR}, null) {
      @Override
      protected String findLibrary(String name) {
        return new File(folder.getRoot(), "missing").getPath();
      }
    }) {
      var control = loader.loadClass("repack.Control").getConstructor();
      Throwable failure = assertThrows(InvocationTargetException.class, control::newInstance).getCause();
      assertEquals(UnsatisfiedLinkError.class, failure.getClass());
      assertTrue(failure.getMessage(), failure.getMessage().contains("-abacus, but the jar has none"));
    } finally {
      System.setProperty("os.arch", processor);
    }
  }

  @Test
  public void onlyStaleCopiesOfTheLibraryAreDeleted() throws IOException {
    File stale = folder.newFile("repack-1" + System.mapLibraryName("repack_jni"));
    File fresh = folder.newFile("repack-2" + System.mapLibraryName("repack_jni"));
    File other = folder.newFile("repack-3.json");
    assertTrue(stale.setLastModified(1000) && other.setLastModified(1000));
    NativeLibrary.deleteStaleCopies(folder.getRoot());
    assertEquals(Set.of(fresh, other), Set.of(folder.getRoot().listFiles()));
  }
}
