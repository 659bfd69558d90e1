package org.towtank.pmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.towtank.pmm.SimulatedCampaign.codes;
import static org.towtank.pmm.SimulatedCampaign.messages;
import static org.towtank.pmm.SimulatedRun.sway;
import static org.towtank.pmm.SimulatedRun.yaw;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.result.Findings;

/** Slips of sign, unit and key are named, and unusual hulls pass. */
class PlausibilityTest {
    /** Each slip multiplies the named keys and columns by a factor. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            drift          | X                | -1      | X is reversed
            drift sway yaw | X                | -1      | X is reversed
            drift rudder   | X                | -1      | X is reversed
            drift          | Y                | -1      | Y is probably reversed
            drift sway yaw | Y                | -1      | Y is probably reversed
            arm            | Y                | -1      | Is Y reversed
            arm            | model.mass model.yawInertia | 9.81 | weight
            drift sway yaw | N                | -1      | so N is probably reversed
            drift rudder   | N                | -1      | N is probably reversed
            drift rudder   | N rudder         | -1      | N is probably reversed
            drift arm      | N                | -1      | so N is probably reversed
            drift          | Y N              | -1      | both loads
            drift          | drift            | -1      | drift angle or y
            sway           | y                | -1      | drift angle or y
            drift sway     | y                | -1      | y is probably reversed
            drift sway yaw | y                | -1      | One of y and psi
            drift sway yaw | psi              | -1      | One of y and psi
            drift sway yaw | y psi            | -1      | y is probably reversed
            drift arm      | r                | -1      | the motion (r
            drift rudder   | rudder           | -1      | options.rudderPositive
            drift          | drift            | 0.01745 | drift angles are under 1°
            drift rudder   | drift rudder     | 0.01745 | rudder angles are under 1°
            drift rudder   | drift            | 0.01745 | drift angles are under 1°
            drift sway yaw | drift            | 0.01745 | [rad]
            drift arm      | r                | 0.01745 | [rad/s]
            yaw            | psi              | 0.01745 | [rad]
            drift          | drift            | 57.3    | marked as radians
            drift arm      | r                | 57.3    | units of r
            drift sway yaw | model.mass       | 9.81    | weight
            drift arm      | model.mass       | 9.81    | weight
            sway           | model.mass model.yawInertia | 9.81 | weight
            sway           | model.mass       | 2.205   | pounds
            drift sway     | model.mass       | 0.001   | tonnes
            drift sway     | model.mass       | 1000    | grams
            yaw            | model.yawInertia | 9.81    | model.yawInertia
            yaw            | model.yawInertia | 0.102   | model.yawInertia
            yaw            | model.yawInertia | 2.205   | model.yawInertia
            yaw            | model.xG         | 1000    | model.xG
            drift          | model.length     | 25      | model.length the ship's
            drift massless | model.length     | 25      | model.length the ship's
            rudder massless| model.length     | 25      | model.length the ship's
            drift sway yaw | model.length     | 1000    | in mm
            drift sway yaw | model.length     | 3.28    | feet
            drift          | water.density    | 0.102   | water.density
            drift          | water.density    | 0.001   | water.density
            sway           | y                | 1000    | in mm
            drift          | X Y N            | 0.102   | kgf
            drift sway yaw | X Y N            | 0.102   | kgf
            drift sway     | Y                | 0.102   | kgf
            yaw            | N                | 0.102   | kgf
            drift          | X Y N            | 0.001   | kN
            drift          | X Y N            | 102     | unit
            drift          | X                | 102     | gains of X
            drift          | N                | 1000    | N·mm
            drift          | speed            | 1.944   | knots
            drift sway yaw | speed            | 1.944   | knots
            drift          | speed            | 3.6     | speed
            drift          | speed            | 1000    | not in m/s
            """)
    void aSlipIsNamed(String programme, String slipped, double factor, String named) {
        SimulatedCampaign campaign = campaign(SimulatedHull.MODULUS, programme);
        assertThat(codes(campaign.analyse())).doesNotContain("implausible");
        for (String name : slipped.split(" ", -1)) {
            String[] path = name.split("\\.", -1);
            if (path.length == 1) {
                campaign.scale(name, factor);
            } else {
                ObjectNode group = campaign.keys.withObjectProperty(path[0]);
                group.put(path[1], factor * group.get(path[1]).asDouble());
            }
        }

        assertThat(messages(campaign.analyse(), "implausible")).contains(named);
    }

    /** The hulls are made up, with the proportions of their sort. Derivatives are in units of 10⁻⁴, and m′ is mass/13500. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            bare submarine     ; 240  ; Xuu -10 Yv -59 Yv|v| -250 Yvdot -133 Yr 18 Nv -128 Nr -16 Nrdot -7
            finned submarine   ; 245  ; Xuu -12 Yv -278 Yvdot -162 Yr 53 Nv -136 Nr -44 Nrdot -9
            catamaran          ; 45   ; Xuu -9 Yv -90 Yvdot -45 Nv -30 Nr -14
            shallow barge      ; 100  ; Xuu -14 Yv -45 Yv|v| -120 Yvdot -15 Nv -7 Nv|v| 0 Nr -5 Nrdot -1
            propelled barge    ; 100  ; Xuu -3 Yv -45 Yv|v| -120 Yvdot -15 Nv -7 Nv|v| 0 Nr -5 Nrdot -1
            planing boat       ; 200  ; Xuu -60 Yv -40 Yv|v| -100 Yvdot -20 Nv 3 Nv|v| 0 Nr -6
            racing shell       ; 5.4  ; Xuu -1.4 Yv -5 Yv|v| -80
            keel yacht         ; 200  ; Yv -1300 Yvdot -400 Nv -100
            tug with a skeg    ; 800  ; Yv -1500 Nv 100
            tanker in a canal  ; 260  ; Xuu -30 Yv -1500 Yvdot -900 Nv -400 Nr -100 Nrdot -30
            box                ; 9000 ; Xuu -4000 Yv -6000 Nv -1500
            propelled ship     ; 160  ; Xuu 0.5
            overloaded ship    ; 160  ; Xuu 30
            """)
    void anUnusualHullPasses(String sort, double mass, String derivatives) {
        SimulatedHull hull = SimulatedHull.MODULUS.but(mass, derivatives);

        for (String programme :
                new String[] {"drift rudder", "drift rudder massless", "drift sway yaw", "rudder arm"}) {
            assertThat(messages(campaign(hull, programme).analyse(), "implausible"))
                    .as("%s: %s", sort, programme)
                    .isEmpty();
        }
    }

    @Test
    void aPropellerThatPushesMoreAtLowSpeedIsNoReversedDrag() {
        SimulatedCampaign campaign = new SimulatedCampaign(SimulatedHull.MODULUS)
                .drifts(-10, 0, 5)
                .atSpeed(0.6)
                .drifts(-10, 0, 5);
        for (int i = 0; i < 6; i++) {
            campaign.changePoint(i, "X", x -> x + 15);
        }

        assertThat(codes(campaign.analyse())).doesNotContain("implausible");
    }

    @Test
    void radiansTooSmallToBeFittedAreWarnedOfAndNotRefused() {
        var campaign = new SimulatedCampaign(SimulatedHull.MODULUS);
        for (double drift : new double[] {-0.14, -0.07, 0, 0.07, 0.14}) {
            campaign.points.add(new Point(
                    "p" + drift,
                    Map.of("drift", Math.toRadians(drift), "Y'", 0.015 * drift, "N'", 0.006 * drift),
                    Map.of()));
        }

        Findings findings = campaign.analyse();

        assertThat(findings.values()).isEmpty();
        assertThat(findings.warnings()).singleElement().asString().contains("implausible", "radians");
    }

    @Test
    void anglesThatAreTrulySmallPass() {
        var campaign = new SimulatedCampaign(SimulatedHull.MODULUS).drifts(-0.9, -0.5, 0, 0.5, 0.9);

        assertThat(campaign.analyse().warnings()).isEmpty();
    }

    private static SimulatedCampaign campaign(SimulatedHull hull, String programme) {
        var campaign = new SimulatedCampaign(hull);
        for (String test : programme.split(" ", -1)) {
            switch (test) {
                case "drift" -> campaign.drifts(-16, -12, -8, -4, 0, 4, 8, 12, 16);
                case "rudder" -> campaign.rudders(-30, -20, -10, 0, 10, 20, 30);
                case "sway" -> campaign.with(sway(0.15), sway(0.3), sway(0.45));
                case "yaw" -> campaign.with(yaw(0.15, 0), yaw(0.3, 0), yaw(0.45, 0));
                case "arm" ->
                    campaign.point(0, -12, 0)
                            .point(0, -6, 0)
                            .point(0, 4, 0)
                            .point(0, 9, 0)
                            .point(0, 14, 0);
                default -> campaign.keys.withObjectProperty("model").remove("mass");
            }
        }
        // Without nominal keys, nothing but physics shows the slip.
        campaign.runs.forEach(run -> run.keys.removeAll());
        return campaign.noisy(new Random(1), hull.mass() / 5000, hull.mass() / 1000);
    }
}
