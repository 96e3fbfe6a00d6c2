<!-- The system's ports as they come and go, the practice port, and any that is typed. -->
<script lang="ts">
  import { onMount } from "svelte";
  import Select from "../../components/Select.svelte";
  import { call } from "../../lib/api";
  import type { PortInfo } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { session } from "../../lib/session.svelte";
  import { PRACTICE } from "./line.svelte";

  let { port = $bindable() }: { port: string } = $props();
  const POLL_MS = 1500;
  let ports = $state.raw<PortInfo[]>();
  let typing = $state(false);
  const listed = $derived([
    ["", "–"],
    ...(ports ?? []).map(({ name, adapter }) => [name, adapter ? `${name} – ${adapter}` : name] as const),
    [PRACTICE, t("port-practice")],
  ] as const);
  const other = $derived(typing || (ports !== undefined && !listed.some(([name]) => name === port)));

  async function look(): Promise<void> {
    const found = await call("ports", {});
    const added = ports && found.find(({ name }) => !ports?.some((known) => known.name === name));
    if (added) session.message = { words: t("port-plugged", { port: added.name }) };
    if (added && !port) port = added.name;
    if (added || found.length !== ports?.length) ports = found;
  }

  function choose(name: string | null): void {
    typing = name === null;
    port = name ?? "";
  }

  onMount(() => {
    void look();
    const poll = setInterval(look, POLL_MS);
    return () => clearInterval(poll);
  });
</script>

<Select
  label={t("port-label")}
  bind:value={() => (other ? null : port), choose}
  options={[...listed, [null, t("port-other")]]}
/>
{#if other}<label class="labelled">
    <span>{t("port-name")}</span><input size="14" bind:value={port} oninput={() => (typing = true)} />
  </label>{/if}
