<!-- Asks which controller this is. Without a service port, nothing else can tell it from its successor. -->
<script lang="ts">
  import Notice from "../../components/Notice.svelte";
  import { call } from "../../lib/api";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import ControllerStatements from "../proof/ControllerStatements.svelte";

  const { siren }: { siren: string } = $props();
  const key = $derived({ kind: "siren", key: siren } as const);
  const view = live(() => call("record", { key }));
  const record = $derived(view.value?.record.kind === "siren" ? view.value.record.value : undefined);
  const serial = $derived(record?.site?.controller_serial ?? "");

  const save = (typed: string) =>
    session.act(call("edit", { keys: [key], patch: { site: { controller_serial: typed.trim() || null } } }));
</script>

{#if record && !serial}<Notice tone="warning">{t("proof-serial-first")}</Notice>{/if}
<div class="row bottom">
  <label class="labelled">
    <span>{t("proof-serial")}</span>
    <input value={serial} disabled={session.readOnly} onchange={(event) => save(event.currentTarget.value)} />
  </label>
  <ControllerStatements {siren} />
</div>
