<!-- What was learned of a controller type's file. -->
<script lang="ts">
  import { call } from "../../lib/api";
  import type { ControllerType, SirenKind } from "../../lib/bindings";
  import { t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import { session } from "../../lib/session.svelte";
  import type { InputProps } from "../../planning/records/forms";
  import Layout from "../makers-file/Layout.svelte";
  import WriteAll from "../makers-file/WriteAll.svelte";

  const { id, record }: InputProps<ControllerType> = $props();
  const name = $derived(record.name ?? "");
  const layouts = live(() => (name ? call("file_layouts", { controller_type: name }) : undefined));

  function forget(kind: SirenKind): void {
    void session.act(call("forget_layout", { controller_type: name, kind }), () =>
      t("makers-file-change-forgotten", { name }),
    );
  }
</script>

<div class="stack tight" {id} tabindex="-1">
  {#if layouts.value?.length}
    <div class="row"><WriteAll controllerType={name} /></div>
    {#each layouts.value as layout (layout.kind)}
      <Layout {layout} />
      <div class="row">
        <button type="button" onclick={() => forget(layout.kind)}>{t("makers-file-forget")}</button>
      </div>
    {/each}
  {:else}
    <p class="muted">{t("makers-file-none-learned")}</p>
  {/if}
</div>
