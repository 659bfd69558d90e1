package org.towtank.numerics.units;

import static org.towtank.numerics.units.Dimension.ANGLE;
import static org.towtank.numerics.units.Dimension.ANGULAR_SPEED;
import static org.towtank.numerics.units.Dimension.COUNTS;
import static org.towtank.numerics.units.Dimension.CURRENT;
import static org.towtank.numerics.units.Dimension.FORCE;
import static org.towtank.numerics.units.Dimension.FREQUENCY;
import static org.towtank.numerics.units.Dimension.LENGTH;
import static org.towtank.numerics.units.Dimension.MASS;
import static org.towtank.numerics.units.Dimension.MOMENT;
import static org.towtank.numerics.units.Dimension.NUMBER;
import static org.towtank.numerics.units.Dimension.PRESSURE;
import static org.towtank.numerics.units.Dimension.SPEED;
import static org.towtank.numerics.units.Dimension.TEMPERATURE;
import static org.towtank.numerics.units.Dimension.TIME;
import static org.towtank.numerics.units.Dimension.VOLTAGE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The units that have names of their own. Factors are the exact or conventional ones of the SI's definitions. */
final class UnitSpellings {
    private static final double STANDARD_GRAVITY = 9.80665;
    private static final double POUND = 0.45359237;
    private static final double POUND_FORCE = POUND * STANDARD_GRAVITY;
    private static final double INCH = 0.0254;
    private static final double FOOT = 0.3048;
    private static final double MILLIMETRE_OF_MERCURY = 133.322387415;

    private static final Map<String, List<Unit>> EXACT = new HashMap<>();
    private static final Map<String, List<Unit>> LOWER_CASE = new HashMap<>();

    // The first spelling is the symbol. A spelling listed twice has its first meaning, unless the other is expected.
    static {
        add(NUMBER, 1, "1 - -- – — / nd none ratio dimensionless б/р безразм отнед 无量纲");
        add(NUMBER, 0.01, "% percent");

        add(TIME, 1, "s sec secs second seconds с c сек секунд секунды 秒");
        add(TIME, 1e-3, "ms msec millisecond milliseconds мс мсек 毫秒");
        add(TIME, 1e-6, "μs us usec microseconds мкс 微秒");
        add(TIME, 1e-9, "ns нс 纳秒");
        add(TIME, 60, "min minute minutes мин 分 分钟");
        add(TIME, 3600, "h hr hour hours ч час 时 小时");

        add(LENGTH, 1, "m metre metres meter meters м метр метры 米");
        add(LENGTH, 1e-2, "cm см 厘米");
        add(LENGTH, 1e-3, "mm millimetres millimeters мм 毫米");
        add(LENGTH, 1e-6, "μm um мкм 微米");
        add(LENGTH, 1e3, "km км 千米 公里");
        add(LENGTH, INCH, "in inch inches дюйм 英寸");
        add(LENGTH, FOOT, "ft foot feet фут 英尺");

        add(MASS, 1, "kg kilogram kilograms кг 千克 公斤");
        add(MASS, 1e-3, "g gram grams г гр 克");
        add(MASS, 1e3, "t tonne tonnes т 吨");
        add(MASS, POUND, "lb lbs lbm pound pounds");

        add(SPEED, Unit.KNOT.factor(), "kn kt kts knot knots уз узл узел узлы узлов 节");
        add(SPEED, 1, "m/s mps ms");
        add(SPEED, 1 / 3.6, "km/h kph kmh");
        add(SPEED, FOOT, "ft/s fps");
        add(SPEED, 5280 * FOOT / 3600, "mph");

        add(ANGLE, 1, "rad radian radians рад радиан 弧度");
        add(ANGLE, 1e-3, "mrad мрад");
        add(ANGLE, Unit.DEGREE.factor(), "deg ° degs degree degrees град гр градус градусы градусов 度");
        add(ANGLE, 2 * Math.PI, "rev r revs revolutions об 转");
        add(ANGULAR_SPEED, 2 * Math.PI / 60, "rpm 1/min 1/мин min-1 мин-1");
        add(ANGULAR_SPEED, 2 * Math.PI, "rps");
        add(ANGULAR_SPEED, Unit.DEGREE.factor(), "deg/s dps");

        add(FORCE, 1, "N newton newtons Н H ньютон 牛 牛顿");
        add(FORCE, 1e-3, "mN мН 毫牛");
        add(FORCE, 10, "daN даН");
        add(FORCE, 1e3, "kN кН 千牛");
        add(FORCE, 1e6, "MN МН");
        add(FORCE, STANDARD_GRAVITY, "kgf kG kp кгс кГ 千克力 公斤力");
        add(FORCE, STANDARD_GRAVITY / 1000, "gf гс 克力");
        add(FORCE, STANDARD_GRAVITY * 1000, "tf тс 吨力");
        add(FORCE, POUND_FORCE, "lbf lb lbs pound pounds 磅力");
        add(FORCE, POUND_FORCE / 16, "ozf");
        add(FORCE, POUND_FORCE * 1000, "kip klbf");
        add(MOMENT, 1, "N·m newtonmetres newtonmeters");
        add(MOMENT, STANDARD_GRAVITY, "kgf·m кгс·м");

        add(PRESSURE, 1, "Pa pascal pascals Па 帕 帕斯卡");
        add(PRESSURE, 1e-3, "mPa мПа");
        add(PRESSURE, 1e2, "hPa mbar гПа мбар 百帕 毫巴");
        add(PRESSURE, 1e3, "kPa кПа 千帕");
        add(PRESSURE, 1e6, "MPa МПа 兆帕");
        add(PRESSURE, 1e5, "bar бар 巴");
        add(PRESSURE, 101_325, "atm атм");
        add(PRESSURE, 101_325.0 / 760, "Torr торр 托");
        add(PRESSURE, MILLIMETRE_OF_MERCURY, "mmHg ммртст 毫米汞柱");
        add(PRESSURE, MILLIMETRE_OF_MERCURY * 25.4, "inHg");
        add(PRESSURE, STANDARD_GRAVITY, "mmH2O mmWC mmWG mmWS mmAq mmwater mmofwater ммводст ммвст ммH2O 毫米水柱 mm水柱");
        add(PRESSURE, STANDARD_GRAVITY * 10, "cmH2O cmWC cmofwater смводст 厘米水柱");
        add(PRESSURE, STANDARD_GRAVITY * 1000, "mH2O mWC mofwater мводст 米水柱");
        add(PRESSURE, STANDARD_GRAVITY * 25.4, "inH2O inWC inWG inofwater");
        add(PRESSURE, POUND_FORCE / (INCH * INCH), "psi psig psid psia");
        add(PRESSURE, POUND_FORCE / (FOOT * FOOT), "psf");

        add(VOLTAGE, 1, "V volt volts VDC В B вольт 伏 伏特");
        add(VOLTAGE, 1e-3, "mV millivolt millivolts мВ 毫伏");
        add(VOLTAGE, 1e-6, "μV uV microvolts мкВ 微伏");
        add(CURRENT, 1, "A amp amps А 安 安培");
        add(CURRENT, 1e-3, "mA мА 毫安");
        add(FREQUENCY, 1, "Hz hertz 1/s s-1 Гц 1/с 赫 赫兹");
        add(FREQUENCY, 1e3, "kHz кГц 千赫");
        add(COUNTS, 1, "counts count cnt LSB bits pulses ticks код коды кодАЦП имп отсч 计数");

        add(TEMPERATURE, 1, "°C C degC degreesC celsius oC °С С градС ° deg град 摄氏度 度");
        add(new Unit("K", TEMPERATURE, 1, -273.15), "K kelvin К 开");
        add(new Unit("°F", TEMPERATURE, 5.0 / 9, -32 * 5.0 / 9), "°F F degF fahrenheit 华氏度");
    }

    private UnitSpellings() {}

    static List<Unit> exactly(String spelling) {
        return EXACT.getOrDefault(spelling, List.of());
    }

    /** Leaves out what only letter case tells apart within one dimension, as mN from MN. */
    static List<Unit> inAnyCase(String spelling) {
        List<Unit> all = LOWER_CASE.getOrDefault(spelling.toLowerCase(Locale.ROOT), List.of());
        List<Unit> clear = new ArrayList<>(all);
        for (Unit unit : all) {
            clear.removeIf(other -> other.dimension() == unit.dimension() && other.factor() != unit.factor());
        }
        // Only its capital letter makes kG a force.
        clear.removeIf(
                unit -> unit.dimension() == FORCE && List.of("kg", "кг").contains(spelling.toLowerCase(Locale.ROOT)));
        return clear;
    }

    private static void add(Dimension dimension, double factor, String spellings) {
        add(new Unit(spellings.split(" ", 2)[0], dimension, factor, 0), spellings);
    }

    private static void add(Unit unit, String spellings) {
        for (String spelling : spellings.split(" ", -1)) {
            EXACT.computeIfAbsent(spelling, unused -> new ArrayList<>()).add(unit);
            LOWER_CASE
                    .computeIfAbsent(spelling.toLowerCase(Locale.ROOT), unused -> new ArrayList<>())
                    .add(unit);
        }
    }
}
