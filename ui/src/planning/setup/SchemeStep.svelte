<!-- Asks for the district's own address scheme, without which a list's addresses mean nothing. -->
<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import type { District, JsonValue } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { session } from "../../lib/session.svelte";
  import { Task } from "../../lib/task.svelte";
  import SchemeInput from "../addresses/SchemeInput.svelte";

  const { district, onskip }: { district: District; onskip: () => void } = $props();
  const id = $props.id();
  const task = new Task();

  async function save(patch: object): Promise<boolean> {
    const saved = await task.run("edit", { keys: [{ kind: "district" }], patch: patch as JsonValue });
    await session.refresh();
    return Boolean(saved);
  }
</script>

<p>{t("setup-scheme-first")}</p>
<SchemeInput {id} record={district} {save} startsOpen />
<Failure error={task.error} />
<div class="row"><button class="link" onclick={onskip}>{t("setup-scheme-later")}</button></div>
