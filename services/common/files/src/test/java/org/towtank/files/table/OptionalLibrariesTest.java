package org.towtank.files.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.files.Tables;

/** The gateway's package lacks the libraries for MAT, HDF5 and .xls, and other files must not wait for them to load. */
class OptionalLibrariesTest {
    private static final Pattern LIBRARY = Pattern.compile("(io\\.jhdf|us\\.hebi|org\\.apache\\.poi)\\..*");

    private final List<String> askedFor = new ArrayList<>();
    private Samples samples;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    @Test
    void otherFormatsNeverAskForThem() throws Exception {
        for (byte[] file : List.of(
                CatmanTest.TEXT.getBytes(StandardCharsets.UTF_8),
                CatmanTest.twoRates(8),
                TdmsTest.daqmx("Linear"),
                WorkbookTest.withSheet(WorkbookTest.SHEET))) {
            readWithoutThem(file);
        }

        assertThat(askedFor).isEmpty();
    }

    @Test
    void theirFormatsAreRefusedWithTheRemedy() throws IOException {
        for (byte[] file : List.of(
                Hdf5Test.stored("packed.h5"),
                MatTest.file(Deflater.BEST_SPEED, MatTest.matrixWithNames()),
                HandMadeSheetTest.xls(new HandMadeSheetTest.Drawing("Y\n1")))) {
            assertThatThrownBy(() -> readWithoutThem(file)).cause().hasMessageContaining("Use the full package");
        }
    }

    private void readWithoutThem(byte[] file) throws IOException, ReflectiveOperationException {
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            classPath.add(Path.of(entry).toUri().toURL());
        }
        try (var loader = new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                if (LIBRARY.matcher(name).matches()) {
                    askedFor.add(name);
                    throw new ClassNotFoundException(name);
                }
                return super.findClass(name);
            }
        }) {
            Class<?> options = loader.loadClass(ReadOptions.class.getName());
            loader.loadClass(Tables.class.getName())
                    .getMethod("read", Path.class, options)
                    .invoke(
                            null,
                            samples.write(file),
                            options.getField("DETECT").get(null));
        }
    }
}
