package org.towtank.gateway.drivers.contec;

import com.sun.jna.Library;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.FloatByReference;
import com.sun.jna.ptr.NativeLongByReference;
import com.sun.jna.ptr.ShortByReference;
import org.towtank.gateway.drivers.VendorLibrary;

/** CONTEC's API-AIO, as in {@code caio.h}. Its {@code long} has 4 bytes on Windows and 8 on Linux. Success is 0. */
interface Caio extends Library {
    VendorLibrary LIBRARY = new VendorLibrary("CONTEC API-AIO", "caio.dll", "libcaio.so");

    short SINGLE_ENDED = 0;
    short DIFFERENTIAL = 1;
    short FIFO = 0;
    short INTERNAL_CLOCK = 0;
    short START_BY_SOFTWARE = 0;
    short START_ON_RISING_EDGE = 1;
    short START_ON_FALLING_EDGE = 2;
    short STOP_BY_COMMAND = 4;

    int STATUS_BUSY = 0x1;
    int STATUS_OVERFLOW = 0x10000;
    int STATUS_CLOCK_ERROR = 0x20000;
    int STATUS_CONVERSION_ERROR = 0x40000;
    int STATUS_DRIVER_ERROR = 0x80000;

    int FEWER_THAN_ASKED = 21881;
    int FIFO_EMPTY = 21885;
    int MORE_THAN_MEMORY = 21886;

    NativeLong AioInit(String name, ShortByReference id);

    NativeLong AioExit(short id);

    NativeLong AioResetDevice(short id);

    NativeLong AioSetAiInputMethod(short id, short method);

    NativeLong AioSetAiChannels(short id, short count);

    NativeLong AioSetAiRangeAll(short id, short range);

    NativeLong AioSetAiMemoryType(short id, short type);

    NativeLong AioSetAiClockType(short id, short type);

    NativeLong AioSetAiSamplingClock(short id, float microseconds);

    NativeLong AioGetAiSamplingClock(short id, FloatByReference microseconds);

    NativeLong AioSetAiStartTrigger(short id, short condition);

    NativeLong AioSetAiStopTrigger(short id, short condition);

    NativeLong AioResetAiMemory(short id);

    NativeLong AioStartAi(short id);

    NativeLong AioStopAi(short id);

    NativeLong AioGetAiStatus(short id, NativeLongByReference status);

    NativeLong AioGetAiSamplingCount(short id, NativeLongByReference scans);

    /** @param floats must have room for {@code scans} of every channel: the library can't check that */
    NativeLong AioGetAiSamplingDataEx(short id, NativeLongByReference scans, Pointer floats);

    NativeLong AioGetErrorString(NativeLong code, byte[] text);
}
