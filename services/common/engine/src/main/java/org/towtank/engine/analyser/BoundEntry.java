package org.towtank.engine.analyser;

import org.jspecify.annotations.Nullable;
import org.towtank.campaign.data.Binding;
import org.towtank.campaign.data.Point;
import org.towtank.campaign.keys.Settings;

/** An entry whose keys are checked and whose columns are tied to quantities. Making one reads no samples. */
record BoundEntry(
        Entry entry,
        Settings keys,
        Point constants,
        Binding binding,
        @Nullable Binding zeroBinding,
        @Nullable Binding zeroAfterBinding) {}
