<script lang="ts">
  import NamedLinks from "../../components/NamedLinks.svelte";
  import type { RecordKey, Users } from "../../lib/bindings";
  import { keyText } from "../../lib/format";
  import { t } from "../../lib/i18n.svelte";
  import { navigation } from "../../lib/navigation.svelte";

  const { key, users }: { key: RecordKey; users: Users[] } = $props();
</script>

{#if users.length}<h3>{t("ui-used-by")}</h3>{/if}
{#each users as { kind, count, some } (kind)}
  {#if kind !== "boundary" && kind !== "waiver"}
    <div class="row users">
      <span class="muted">{t(`tab-${kind}`)}:</span>
      <NamedLinks keys={some} />
      {#if count > some.length}
        <button onclick={() => navigation.go(kind, { label: t("ui-using", { name: keyText(key) }), using: key })}>
          {t("ui-all", { count })}
        </button>
      {/if}
    </div>
  {/if}
{/each}

<style>
  .users {
    gap: 0 16px;
  }
</style>
