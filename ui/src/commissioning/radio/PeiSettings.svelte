<script lang="ts">
  import type { Snippet } from "svelte";
  import Select from "../../components/Select.svelte";
  import { t } from "../../lib/i18n.svelte";
  import { pei, PRACTICE } from "../programming/line.svelte";
  import PortPicker from "../programming/PortPicker.svelte";
  import SaveTranscript from "../programming/SaveTranscript.svelte";

  const { disabled, children }: { disabled: boolean; children?: Snippet } = $props();
</script>

<div class="row bottom">
  <fieldset class="row bottom" {disabled}>
    <PortPicker bind:port={pei.port} />
    <Select
      label={t("line-baud")}
      bind:value={pei.baud}
      options={[9600, 19200, 38400, 57600, 115200].map((baud) => [baud, String(baud)])}
    />
    <label class="check"><input type="checkbox" bind:checked={pei.hardware_flow} />RTS/CTS</label>
  </fieldset>
  {@render children?.()}
  {#if pei.port && pei.port !== PRACTICE && !disabled}<SaveTranscript />{/if}
</div>
