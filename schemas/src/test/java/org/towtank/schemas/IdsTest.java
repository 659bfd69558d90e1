package org.towtank.schemas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.junit.jupiter.api.Test;
import org.towtank.events.ReplayRequested;

class IdsTest {
    record Ids(TankId tank, CampaignId campaign, ResultId result, JournalPosition position) {}

    @Test
    void areBareTextAndNumbersInJson() throws JsonProcessingException {
        var mapper = new ObjectMapper();
        var ids = new Ids(TankId.MAIN, new CampaignId("hull-3"), new ResultId("9f2c"), new JournalPosition(7));
        String json = "{\"tank\":\"main\",\"campaign\":\"hull-3\",\"result\":\"9f2c\",\"position\":7}";

        assertThat(mapper.writeValueAsString(ids)).isEqualTo(json);
        assertThat(mapper.readValue(json, Ids.class)).isEqualTo(ids);
    }

    @Test
    void aStoredIdIsReadEvenIfNoUserCouldGiveIt() {
        CampaignId stored = CampaignId.of(new ReplayRequested("a / b", "{}", "", 0L));

        assertThat(stored).hasToString("a / b");
        assertThatIllegalArgumentException().isThrownBy(stored::checked).withMessageContaining("\"a / b\"");
    }

    @Test
    void onlyASoundIdNamesATopic() {
        assertThat(Topic.JOURNAL.of(TankId.MAIN)).isEqualTo("towtank.main.journal");
        assertThat(Topic.JOURNAL.ownerOf("towtank.main.journal")).contains(TankId.MAIN);
        assertThat(Topic.RESULTS.ownerOf("towtank.main.journal")).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Topic.JOURNAL.of(new TankId("a.b")))
                .withMessageContaining("\"a.b\"");
    }
}
