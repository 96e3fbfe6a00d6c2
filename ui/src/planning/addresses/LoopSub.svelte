<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import SubInput from "../../components/SubInput.svelte";
  import { call } from "../../lib/api";
  import { choices, type Loop, type Service } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { Task } from "../../lib/task.svelte";
  import type { InputProps } from "../records/forms";

  const { id, record, save }: InputProps<Loop> = $props();
  const task = new Task();
  const group = live(() =>
    record.gssi ? call("record_at_once", { key: { kind: "group", key: record.gssi } }) : undefined,
  );
  const statewide = $derived(group.value?.record.kind === "group" && group.value.record.value.use === "statewide");

  async function suggest(service: Service): Promise<void> {
    const free = record.gssi && (await task.run("next_free_loop", { gssi: record.gssi, service }));
    if (free) await save({ sub: free.dec });
  }
</script>

<SubInput {id} value={record.sub} onchange={(sub) => save({ sub })} />
<span class="row">
  {#each statewide ? choices.Service : choices.Service.slice(0, 1) as [service, label] (service)}
    <button type="button" class="link" disabled={!record.gssi} onclick={() => suggest(service)}>
      {t("loop-next-free")}{statewide ? ` (${t(label)})` : ""}
    </button>
  {/each}
</span>
<Failure error={task.error} />
