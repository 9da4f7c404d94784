package org.railproof.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class CampaignTest {
    @Test
    void aFaultGetsAMinuteOrTenTimesWhatTheSoundSystemTook() {
        assertThat(Campaign.defaultLimit(Duration.ofSeconds(2))).hasMinutes(1);
        assertThat(Campaign.defaultLimit(Duration.ofSeconds(18))).hasMinutes(3);
    }
}
