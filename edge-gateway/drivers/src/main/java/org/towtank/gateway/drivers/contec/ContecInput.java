package org.towtank.gateway.drivers.contec;

import com.sun.jna.ptr.FloatByReference;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.towtank.campaign.keys.Settings;
import org.towtank.events.Channel;
import org.towtank.gateway.devices.Acquisition;
import org.towtank.gateway.devices.DeviceException;
import org.towtank.gateway.devices.InputDevice;
import org.towtank.gateway.drivers.Cleanup;
import org.towtank.gateway.drivers.Wiring;

/** Sets a CONTEC board up for each acquisition. */
final class ContecInput implements InputDevice {
    private static final double MICROSECONDS = 1e6;

    private final ContecBoard board;
    private final Settings settings;
    private final ContecRange range;
    private final int[] inputs;
    /** The board scans from input 0 up, whether or not all of those are wanted. */
    private final int scanned;

    private @Nullable Acquisition latest;
    private boolean isClosed;

    private ContecInput(Settings settings) {
        this.settings = settings;
        range = ContecRange.of(settings);
        inputs = Wiring.connectors(settings.list("channels"), "input");
        scanned = Arrays.stream(inputs).max().orElseThrow() + 1;
        board = ContecBoard.open(Caio.LIBRARY.load(Caio.class, settings), settings.text("device"));
    }

    /** Tries the inputs on the board, so that a wrong config fails before the first run. */
    static ContecInput open(Settings settings) {
        var input = new ContecInput(settings);
        try {
            input.setInputs();
            return input;
        } catch (RuntimeException failure) {
            throw Cleanup.after(failure, input::close);
        }
    }

    @Override
    public List<Channel> channels() {
        double top = range.topReading((int) settings.number("bits"));
        return settings.list("channels").stream()
                .map(item -> Wiring.analogChannel(item, range.unit(), range.lowest(), top))
                .toList();
    }

    @Override
    public Acquisition arm(double rateHz, Start start) {
        Caio api = board.api();
        short id = board.id();
        setInputs();
        board.check(api.AioSetAiMemoryType(id, Caio.FIFO), "take a FIFO buffer");
        double takenHz = setClock(rateHz);
        board.check(api.AioSetAiStartTrigger(id, startCondition(start)), "take its start condition");
        board.check(api.AioSetAiStopTrigger(id, Caio.STOP_BY_COMMAND), "take its stop condition");
        // Starting keeps old scans, and perhaps the overflow bit.
        board.check(api.AioResetAiMemory(id), "empty its buffer");
        board.check(api.AioStartAi(id), "start");
        var acquisition = new ContecAcquisition(board, inputs, scanned, takenHz);
        latest = acquisition;
        return acquisition;
    }

    @Override
    public void close() {
        if (!isClosed) {
            isClosed = true;
            Cleanup.all(List.of(this::stop, () -> board.check(board.api().AioExit(board.id()), "be freed")));
        }
    }

    private void stop() {
        if (latest != null) {
            latest.close();
        }
    }

    /** The reset also recovers from standby, a clock error, and settings left by another program. */
    private void setInputs() {
        Caio api = board.api();
        short id = board.id();
        board.reset();
        settings.optionalText("wiring").ifPresent(wiring -> {
            short method = wiring.equals("differential") ? Caio.DIFFERENTIAL : Caio.SINGLE_ENDED;
            board.check(api.AioSetAiInputMethod(id, method), "take " + wiring + " wiring");
        });
        board.check(api.AioSetAiChannels(id, (short) scanned), "scan inputs 0 to " + (scanned - 1));
        if (!settings.flag("fixedRange")) {
            board.check(api.AioSetAiRangeAll(id, (short) range.code()), "take its range");
        }
    }

    /** The period read back may hide the hardware's rounding, so one is asked for that needs none. */
    private double setClock(double rateHz) {
        Caio api = board.api();
        short id = board.id();
        double step = settings.number("clockStep");
        float period = (float) (step * Math.max(1, Math.rint(MICROSECONDS / rateHz / step)));
        board.check(api.AioSetAiClockType(id, Caio.INTERNAL_CLOCK), "take its own clock");
        board.check(api.AioSetAiSamplingClock(id, period), "scan " + scanned + " inputs at " + rateHz + " Hz");
        var taken = new FloatByReference();
        board.check(api.AioGetAiSamplingClock(id, taken), "tell its rate");
        if (!(taken.getValue() > 0)) {
            throw new DeviceException(board + " reports a period of " + taken.getValue() + " µs. Update its driver.");
        }
        return MICROSECONDS / taken.getValue();
    }

    private short startCondition(Start start) {
        if (start == Start.AT_ONCE) {
            return Caio.START_BY_SOFTWARE;
        }
        return settings.text("triggerEdge").equals("rising") ? Caio.START_ON_RISING_EDGE : Caio.START_ON_FALLING_EDGE;
    }
}
