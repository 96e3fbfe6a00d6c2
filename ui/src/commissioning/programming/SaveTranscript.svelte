<!-- Saves the last serial dialogue, for sending in. -->
<script lang="ts">
  import { call } from "../../lib/api";
  import { chooseTarget } from "../../lib/files";
  import { t } from "../../lib/i18n.svelte";
  import * as Icon from "../../lib/icons";
  import { session } from "../../lib/session.svelte";

  async function save(): Promise<void> {
    const path = await chooseTarget("alarmwart-transcript.txt");
    if (path) await session.act(call("save_transcript", { path }), () => t("transcript-saved", { path }));
  }
</script>

<button onclick={save}><Icon.Write />{t("transcript-save")}</button>
