package org.towtank.gateway.drivers;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towtank.campaign.keys.Settings;
import org.towtank.gateway.devices.DeviceException;
import org.towtank.gateway.drivers.contec.ContecDriver;
import org.towtank.gateway.drivers.ni.NiAnalogDriver;

class VendorLibraryTest {
    private static final String ONE_INPUT = "channels: [{name: X, input: 0}]";

    @Test
    void aMissingDriverGetsAPlainMessage(@TempDir Path folder) {
        var driver = new NiAnalogDriver();
        Path missing = folder.resolve("nothing.so");
        Settings settings = FakeCard.settings(driver, "library: " + missing + "\n" + ONE_INPUT);

        assertThatThrownBy(() -> driver.open(settings))
                .isInstanceOf(DeviceException.class)
                .hasMessageStartingWith("NI-DAQmx is not installed: " + missing + " cannot be loaded. Install its ");
    }

    @Test
    void aLibraryThatLacksAFunctionIsRefusedAtOnce() {
        var driver = new ContecDriver();
        Settings settings = FakeCard.fresh("advmot").with(driver, ONE_INPUT);

        assertThatThrownBy(() -> driver.open(settings))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("has no function Aio");
    }
}
