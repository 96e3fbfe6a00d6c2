<!-- A pointer to the open faults for other screens; with `among`, only those of these sirens. -->
<script lang="ts">
  import Notice from "../components/Notice.svelte";
  import { call } from "../lib/api";
  import { keyOf } from "../lib/format";
  import { t } from "../lib/i18n.svelte";
  import { live } from "../lib/live.svelte";
  import { navigation } from "../lib/navigation.svelte";

  const MOST_NAMED = 4;
  interface Props {
    among?: string[];
    /** For a screen that names the faulty sirens itself. */
    bare?: boolean;
  }
  const { among, bare = false }: Props = $props();
  const all = live(() => call("open_faults", {}));
  const faults = $derived(
    all.value?.filter(({ kind, device }) => !among || (kind === "siren" && among.includes(device))) ?? [],
  );
  const keys = $derived([...new Map(faults.map(({ kind, device }) => [kind + device, keyOf(kind, device)])).values()]);
  const named = live(() => (keys.length && !bare ? call("chosen", { keys: keys.slice(0, MOST_NAMED) }) : undefined));
  const names = $derived([
    ...(named.value ?? []).map(({ label }) => label),
    ...(keys.length > MOST_NAMED ? ["…"] : []),
  ]);
</script>

{#if faults.length}
  <Notice tone="warning">
    <p>
      <button class="link" onclick={() => navigation.go("faults")}>{t("faults-open")} ({faults.length})</button>
      {#if named.value}· {t("faults-maybe-silent", { names: names.join("; ") })}{/if}
    </p>
  </Notice>
{/if}
