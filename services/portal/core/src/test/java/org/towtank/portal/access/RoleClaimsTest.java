package org.towtank.portal.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jwt.JWTClaimsSet;
import java.text.ParseException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.towtank.schemas.TankId;

class RoleClaimsTest {
    @Test
    void findsRolesWhereProvidersPutThem() throws ParseException {
        JWTClaimsSet claims = JWTClaimsSet.parse("""
                {"sub": "17", "realm_access": {"roles": ["a:admin", "a:viewer", "admin", ":admin", "b:owner", 3]},
                 "https://idp.example/roles": "*:viewer b:operator"}""");

        assertThat(RoleClaims.identity(claims, "realm_access.roles").roles())
                .isEqualTo(Map.of(new TankId("a"), Role.ADMIN));
        assertThat(RoleClaims.identity(claims, "https://idp.example/roles").roles())
                .isEqualTo(Map.of(Identity.EVERY_TANK, Role.VIEWER, new TankId("b"), Role.OPERATOR));
        assertThat(RoleClaims.identity(claims, "sub.roles").roles()).isEmpty();
    }
}
